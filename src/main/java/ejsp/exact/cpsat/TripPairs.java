package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import ejsp.bounds.Routes;
import java.util.Arrays;
import java.util.List;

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

  private TripPairs(Timeline time, Fleet fleet) {
    this.time = time;
    this.fleet = fleet;
    model = time.model;
    routes = time.routes;
    gap = fleet.gears.stream().map(gear -> gaps(gear.speed())).toArray(long[][][]::new);
  }

  static void add(Timeline time, Fleet fleet) {
    TripPairs pairs = new TripPairs(time, fleet);
    for (int second = 0; second < time.routes.trips.length; second++) {
      time.budget.requireLeft();
      pairs.leaveSource(second);
      for (int first = 0; first < second; first++) {
        pairs.order(first, second);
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
    Literal chosen = time.newChoice();
    int from = routes.trips[first];
    time.separate(from, routes.trips[second], approach(routes.target(from), second), chosen);
    return chosen;
  }

  private LinearExpr approach(int place, int trip) {
    int origin = routes.origin(routes.trips[trip]);
    return fleet.byGear(trip, gear -> gap[gear][place][origin]);
  }

  /** Starts from the direct legs, and puts trips in between for as long as that helps. */
  private long[][] gaps(double speed) {
    long[][] direct =
        Arrays.stream(routes.shop.distance)
            .map(row -> Arrays.stream(row).mapToLong(d -> time.grid.time(d / speed)).toArray())
            .toArray(long[][]::new);
    long[][] gaps = Arrays.stream(direct).map(long[]::clone).toArray(long[][]::new);
    boolean shortened = true;
    while (shortened) {
      time.budget.requireLeft();
      shortened = false;
      for (int trip : routes.trips) {
        shortened |= shorten(gaps, direct, routes.origin(trip), routes.target(trip));
      }
    }
    return gaps;
  }

  private static boolean shorten(long[][] gaps, long[][] direct, int origin, int target) {
    boolean shortened = false;
    for (long[] from : gaps) {
      for (int to = 0; to < from.length; to++) {
        long via = from[origin] + direct[origin][target] + direct[target][to];
        shortened |= via < from[to];
        from[to] = Math.min(from[to], via);
      }
    }
    return shortened;
  }
}
