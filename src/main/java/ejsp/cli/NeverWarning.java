package ejsp.cli;

import ejsp.bounds.Leap;
import ejsp.bounds.Routes;
import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import java.util.List;
import java.util.Optional;

/**
 * Warns of schedules that include a huge setup or trip, which the user probably typed to forbid it.
 */
final class NeverWarning {
  /** A shorter schedule cannot include such a time, so most shops need no further look. */
  private static final double LEAST_MAKESPAN = 100_000;

  private NeverWarning() {}

  static Optional<String> of(Shop shop, List<Objectives> points) {
    List<Double> makespans =
        points.stream().map(Objectives::makespan).filter(end -> end >= LEAST_MAKESPAN).toList();
    Optional<Leap> leap = makespans.isEmpty() ? Optional.empty() : leapIn(new CompiledShop(shop));
    long count = leap.map(found -> makespans.stream().filter(found::isPassedBy).count()).orElse(0L);
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "a time of %s or more, which seems to stand for \"never\", is in %s of %s; nothing forbids it, it only makes them long"
                .formatted(
                    Numbers.rounded(leap.orElseThrow().huge(), 0),
                    count,
                    Numbers.count(points.size(), "schedule")));
  }

  private static Optional<Leap> leapIn(CompiledShop shop) {
    return Method.HUGE_TIMES.takes(shop, List.of())
        ? Leap.toNever(new Routes(shop))
        : Optional.empty();
  }
}
