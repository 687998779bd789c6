package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;
import ejsp.bounds.Routes;
import ejsp.exact.model.Scope;
import ejsp.schedule.Levels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Equations 11 and 21 in pairs: of two trips on one vehicle, one comes first and leaves time to
 * reach the other. That time is the least over all chains of trips in between, so no schedule is
 * cut off. Where a chain beats the direct empty leg, this is only a relaxation.
 */
final class TripPairs {
  private final Timeline time;
  private final Fleet fleet;
  private final CpModel model;
  private final Routes routes;

  /** By gear, drop-off place and pickup place. */
  private final long[][][] gap;

  /** By drop-off place and trip. */
  private final Map<List<Integer>, LinearArgument> approaches = new HashMap<>();

  private TripPairs(Timeline time, Fleet fleet) {
    this.time = time;
    this.fleet = fleet;
    model = time.model;
    routes = time.routes;
    gap = fleet.gears.stream().map(this::gaps).toArray(long[][][]::new);
  }

  static void add(Timeline time, Fleet fleet) {
    TripPairs pairs = new TripPairs(time, fleet);
    for (int second = 0; second < time.routes.trips.length; second++) {
      time.budget.requireLeft();
      pairs.leaveSource(second);
      for (int first = 0; first < second; first++) {
        if (time.mayShareVehicle(time.routes.trips[first], time.routes.trips[second])) {
          pairs.order(first, second);
        }
      }
    }
  }

  private void leaveSource(int trip) {
    model.addGreaterOrEqual(time.begin[routes.trips[trip]], approach(routes.shop.source, trip));
  }

  private void order(int first, int second) {
    Literal forward = precede(first, second);
    Literal shared = forward;
    if (routes.mayPrecede(routes.trips[second], routes.trips[first])) {
      shared = time.newChoice();
      model.addExactlyOne(List.of(forward, precede(second, first), shared.not()));
    }
    for (int vehicle = 0; vehicle < routes.shop.vehicleCount; vehicle++) {
      Literal one = fleet.carrier[first][vehicle];
      Literal other = fleet.carrier[second][vehicle];
      model.addBoolOr(List.of(one.not(), other.not(), shared));
      model.addBoolOr(List.of(one.not(), other, shared.not()));
    }
  }

  private Literal precede(int first, int second) {
    int from = routes.trips[first];
    return time.precedence(from, routes.trips[second], approach(routes.target(from), second));
  }

  private LinearArgument approach(int place, int trip) {
    int origin = routes.origin(routes.trips[trip]);
    return approaches.computeIfAbsent(
        List.of(place, trip), unused -> fleet.byGear(trip, gear -> gap[gear][place][origin]));
  }

  /** Only the last empty leg is in the given gear: the trips in between may be at top speed. */
  private long[][] gaps(Scope.Gear gear) {
    Levels levels = routes.shop.vehicleLevels[time.scope.kinds[gear.kind()][0]];
    long[][] fastest = legs(levels.speed[levels.top()]);
    long[][] gaps = legs(gear.speed());
    boolean shortened = true;
    while (shortened) {
      time.budget.requireLeft();
      shortened = false;
      for (int trip : routes.trips) {
        shortened |= shorten(gaps, fastest, routes.origin(trip), routes.target(trip));
      }
    }
    return gaps;
  }

  private long[][] legs(double speed) {
    return Arrays.stream(routes.shop.distance)
        .map(
            row ->
                Arrays.stream(row)
                    .mapToLong(distance -> time.grid.time(distance / speed))
                    .toArray())
        .toArray(long[][]::new);
  }

  /** Puts a trip in front of each way, where that helps. */
  private static boolean shorten(long[][] gaps, long[][] fastest, int origin, int target) {
    boolean shortened = false;
    for (int from = 0; from < gaps.length; from++) {
      for (int to = 0; to < gaps.length; to++) {
        long via = fastest[from][origin] + fastest[origin][target] + gaps[target][to];
        shortened |= via < gaps[from][to];
        gaps[from][to] = Math.min(gaps[from][to], via);
      }
    }
    return shortened;
  }
}
