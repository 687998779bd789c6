package ejsp.command;

import ejsp.bounds.Leap;
import ejsp.bounds.Routes;
import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.schedule.Schedule;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * Warns of schedules that include a huge setup or trip, which the user probably typed to forbid it.
 */
final class NeverWarning {
  /** A shorter schedule cannot include such a time, so most shops need no further look. */
  private static final double LEAST_MAKESPAN = 100_000;

  /**
   * A setup is taken for "never" from this length on, and this many times the longest operation.
   */
  private static final double LEAST_SETUP = 9_999;

  private static final double LEAST_RATIO = 10;

  private NeverWarning() {}

  static Optional<String> of(Shop shop, List<Schedule> schedules) {
    if (schedules.stream().allMatch(each -> each.objectives().makespan() < LEAST_SETUP)) {
      return Optional.empty();
    }
    CompiledShop compiled = new CompiledShop(shop);
    boolean makespanTells = Method.HUGE_TIMES.takes(compiled, List.of());
    Optional<String> byMakespan =
        makespanTells ? byMakespan(compiled, schedules) : Optional.empty();
    return makespanTells && shop.families().isEmpty()
        ? byMakespan
        : byMakespan.or(() -> bySetups(compiled, schedules));
  }

  private static Optional<String> byMakespan(CompiledShop shop, List<Schedule> schedules) {
    List<Double> makespans =
        schedules.stream()
            .map(each -> each.objectives().makespan())
            .filter(end -> end >= LEAST_MAKESPAN)
            .toList();
    Optional<Leap> leap = makespans.isEmpty() ? Optional.empty() : Leap.toNever(new Routes(shop));
    return leap.flatMap(
        found ->
            warning(
                shop.shop,
                found.huge(),
                makespans.stream().filter(found::isPassedBy).count(),
                schedules));
  }

  /** Where the plant closes, a long makespan may be due to nights alone, so the setups are read. */
  private static Optional<String> bySetups(CompiledShop shop, List<Schedule> schedules) {
    double longestWork =
        Arrays.stream(shop.baseTime)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double least = Math.max(LEAST_SETUP, LEAST_RATIO * longestWork);
    if (Arrays.stream(shop.setup)
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .allMatch(setup -> setup < least)) {
      return Optional.empty();
    }
    DoubleSummaryStatistics huge =
        schedules.stream()
            .mapToDouble(each -> longestSetup(shop, Plan.of(shop, each)))
            .filter(setup -> setup >= least)
            .summaryStatistics();
    return warning(shop.shop, huge.getMin(), huge.getCount(), schedules);
  }

  private static double longestSetup(CompiledShop shop, Plan plan) {
    int[] previous = new int[shop.machineCount];
    Arrays.fill(previous, shop.jobCount);
    int[] resources = plan.resources();
    double longest = 0;
    for (int task : plan.order()) {
      if (shop.isOperation[task]) {
        int machine = resources[task];
        longest =
            Math.max(longest, shop.setupBetween(machine, previous[machine], shop.jobOf[task]));
        previous[machine] = shop.jobOf[task];
      }
    }
    return longest;
  }

  private static Optional<String> warning(
      Shop shop, double huge, long count, List<Schedule> schedules) {
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "a time of %s%s or more, which seems to stand for \"never\", is in %s of %s; nothing forbids it, it only makes them long"
                .formatted(
                    Numbers.rounded(huge, 0),
                    shop.start() == null ? "" : " " + shop.clock().unit(),
                    count,
                    Numbers.count(schedules.size(), "schedule")));
  }
}
