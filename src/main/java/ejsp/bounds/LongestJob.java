package ejsp.bounds;

import java.util.stream.IntStream;

/** A makespan bound that gives each job the shop to itself. */
final class LongestJob {
  static final Argument ARGUMENT = Argument.onMakespan("longest job");

  private LongestJob() {}

  static double of(Routes routes) {
    return IntStream.range(0, routes.shop.jobCount)
        .mapToDouble(routes::earliestEnd)
        .max()
        .orElse(routes.shop.now);
  }
}
