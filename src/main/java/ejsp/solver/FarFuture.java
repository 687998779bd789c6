package ejsp.solver;

import ejsp.check.Rule;
import ejsp.check.Verdict;
import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import ejsp.schedule.Schedule;
import ejsp.shop.Availability;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a closure or a setup lasts all but for ever, the times after it have too few digits left to
 * tell open from closed. The checker then rejects a schedule, and the shop is the cause.
 */
final class FarFuture {
  private static final double BEGINS = 1e9;

  private FarFuture() {}

  static boolean explains(Verdict verdict, Schedule schedule, CompiledShop shop) {
    return !verdict.isValid()
        && schedule.objectives().makespan() >= BEGINS
        && Times.hasClosedTime(shop)
        && verdict.violations().stream().allMatch(each -> each.rule() == Rule.WRONG_VALUE);
  }

  static String cause(Shop shop) {
    List<String> ids =
        Stream.concat(
                shop.machines().stream().map(Machine::id),
                shop.vehicles().stream().map(Vehicle::id))
            .toList();
    List<Availability> availabilities = shop.availabilities();
    return "schedules run past the time 1e9, where open and closed time cannot be told apart exactly; "
        + IntStream.range(0, ids.size())
            .filter(resource -> isClosedUntilThen(availabilities.get(resource)))
            .mapToObj(
                resource ->
                    "%s is closed until then, so give that an earlier end, or take it and the work that needs it out of the shop"
                        .formatted(ids.get(resource)))
            .findFirst()
            .orElse("shorten the times that stand for \"never\", or use a larger unit of time");
  }

  private static boolean isClosedUntilThen(Availability availability) {
    return Stream.concat(availability.breaks().stream(), availability.outages().stream())
        .anyMatch(stretch -> stretch.length() >= BEGINS / 2);
  }
}
