package ejsp.exact.cpsat;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;
import ejsp.bounds.Ways;
import ejsp.exact.model.Scope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The ways to make one trip: each of its loaded legs in each gear. */
final class Rides {
  record Ride(Ways.LoadedLeg leg, int gear, Literal chosen) {}

  /** A time that depends on an end of the trip, or on both, and on the gear. */
  @FunctionalInterface
  interface Ticks<T> {
    long of(T ends, int gear);
  }

  /** One is chosen if the trip is needed, and else none. */
  final List<Ride> all = new ArrayList<>();

  private final Timeline time;
  private final Placement placement;
  private final int trip;
  private final int[] openGears;

  Rides(Timeline time, Placement placement, int trip, List<Scope.Gear> gears, Literal[] inGear) {
    this.time = time;
    this.placement = placement;
    this.trip = trip;
    openGears =
        IntStream.range(0, gears.size())
            .filter(gear -> time.mayDriveIn(trip, gears.get(gear)))
            .toArray();
    boolean settled = time.routes.ways.isSettled(trip);
    for (Ways.LoadedLeg leg : time.routes.ways.legs(trip)) {
      for (int gear = 0; gear < inGear.length; gear++) {
        all.add(new Ride(leg, gear, settled ? inGear[gear] : time.newChoice()));
      }
    }
    if (!settled) {
      agreeWithLegAndGear(inGear);
    }
  }

  /** A time that depends on the loaded leg and the gear. It must be 0 for a leg that is no trip. */
  LinearArgument byLeg(Ticks<Ways.LoadedLeg> ticks) {
    if (openGears.length == 1) {
      return placement.byLeg(trip, leg -> ticks.of(leg, openGears[0]));
    }
    ChosenNumber number = new ChosenNumber();
    all.forEach(ride -> number.add(ride.chosen, ticks.of(ride.leg, ride.gear)));
    number.unless(placement.needed(trip), 0);
    return number.in(time.model);
  }

  /**
   * A time that depends on the pickup place and the gear. It is arbitrary if the trip is not
   * needed.
   */
  LinearArgument byOrigin(Ticks<Integer> ticks) {
    return openGears.length == 1
        ? placement.byOrigin(trip, origin -> ticks.of(origin, openGears[0]))
        : byLeg((leg, gear) -> ticks.of(leg.origin(), gear));
  }

  private void agreeWithLegAndGear(Literal[] inGear) {
    Map<Ways.LoadedLeg, List<Literal>> byLeg = new LinkedHashMap<>();
    Map<Integer, List<Literal>> byGear = new TreeMap<>();
    for (Ride ride : all) {
      byLeg.computeIfAbsent(ride.leg, unused -> new ArrayList<>()).add(ride.chosen);
      byGear.computeIfAbsent(ride.gear, unused -> new ArrayList<>()).add(ride.chosen);
    }
    byLeg.forEach((leg, rides) -> placement.goes(trip, leg).exactlyOne(time.model, rides));
    byGear.forEach((gear, rides) -> new Condition(inGear[gear]).exactlyOne(time.model, rides));
  }
}
