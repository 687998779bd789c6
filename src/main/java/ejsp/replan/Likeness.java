package ejsp.replan;

import ejsp.schedule.Objectives;
import ejsp.shop.State;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Whether two states are one, but for what a file does to numbers. A workbook keeps a time to the
 * millisecond and a charge in kWh, and neither comes back to the last digit.
 */
final class Likeness {
  /** A millisecond is no more than this in any unit. */
  private static final double SAME_TIME = 1e-3;

  private Likeness() {}

  static boolean holds(State one, State other) {
    return all(one.jobs(), other.jobs(), Likeness::ofJobs)
        && all(one.machines(), other.machines(), Likeness::ofMachines)
        && all(one.vehicles(), other.vehicles(), Likeness::ofVehicles)
        && all(one.chargers(), other.chargers(), (own, its) -> ofTimes(own.ready(), its.ready()));
  }

  private static boolean ofJobs(State.OfJob one, State.OfJob other) {
    return one.done() == other.done()
        && Objects.equals(one.location(), other.location())
        && ofTimes(one.ready(), other.ready());
  }

  private static boolean ofMachines(State.OfMachine one, State.OfMachine other) {
    return Objects.equals(one.setUpFor(), other.setUpFor()) && ofTimes(one.ready(), other.ready());
  }

  private static boolean ofVehicles(State.OfVehicle one, State.OfVehicle other) {
    return Objects.equals(one.location(), other.location())
        && ofTimes(one.ready(), other.ready())
        && ofCharges(one.charge(), other.charge());
  }

  private static boolean ofCharges(@Nullable Double one, @Nullable Double other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    return Objectives.same(one, other);
  }

  private static boolean ofTimes(double one, double other) {
    return Math.abs(one - other) <= SAME_TIME;
  }

  private static <T> boolean all(Map<String, T> one, Map<String, T> other, BiPredicate<T, T> test) {
    return one.keySet().equals(other.keySet())
        && one.entrySet().stream()
            .allMatch(
                each ->
                    test.test(each.getValue(), Objects.requireNonNull(other.get(each.getKey()))));
  }
}
