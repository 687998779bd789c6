package ejsp.exact.cpsat;

import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import ejsp.bounds.Routes;
import ejsp.bounds.Ways;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import ejsp.plan.Levels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Equations 11 and 21 in pairs: of two trips on one vehicle, one comes first and leaves time to
 * reach the other. That time is the least over all chains of trips and chargers in between, so no
 * schedule is cut off. Where a chain beats the direct empty leg, this is only a relaxation.
 */
final class TripPairs {
  /** The way to a trip's pickup from the nearest of some places. */
  private record Approach(List<Integer> places, int trip) {}

  private final Timeline time;
  private final Placement placement;
  private final Fleet fleet;
  private final CpModel model;
  private final Routes routes;

  /** By gear, drop-off place and pickup place: the least time from the one to the other. */
  private final long[][][] gap;

  private final Map<Approach, LinearArgument> approaches = new HashMap<>();

  private TripPairs(Timeline time, Placement placement, Fleet fleet) {
    this.time = time;
    this.placement = placement;
    this.fleet = fleet;
    model = time.model;
    routes = time.routes;
    gap = fleet.gears.stream().map(this::gaps).toArray(long[][][]::new);
  }

  static void add(Timeline time, Placement placement, Fleet fleet) {
    TripPairs pairs = new TripPairs(time, placement, fleet);
    for (int second = 0; second < time.routes.trips.length; second++) {
      time.budget.requireLeft();
      pairs.setOut(second);
      for (int first = 0; first < second; first++) {
        if (time.mayShareVehicle(time.routes.trips[first], time.routes.trips[second])) {
          pairs.order(first, second);
        }
      }
    }
  }

  private void setOut(int trip) {
    for (Fleet.Depot depot : fleet.depots(trip)) {
      LinearExpr arrival = LinearExpr.affine(approach(trip, depot.place()), 1, depot.free());
      depot.drives().guard(model.addGreaterOrEqual(time.begin[routes.trips[trip]], arrival));
    }
  }

  private void order(int first, int second) {
    Literal forward = precede(first, second);
    Literal shared = forward;
    if (routes.mayPrecede(routes.trips[second], routes.trips[first])) {
      shared = time.newChoice();
      model.addExactlyOne(List.of(forward, precede(second, first), shared.not()));
    }
    placement.needed(routes.trips[first]).followsFrom(model, shared);
    placement.needed(routes.trips[second]).followsFrom(model, shared);
    for (int vehicle = 0; vehicle < routes.shop.vehicleCount; vehicle++) {
      Literal one = fleet.carrier[first][vehicle];
      Literal other = fleet.carrier[second][vehicle];
      model.addBoolOr(List.of(one.not(), other.not(), shared));
      model.addBoolOr(List.of(one.not(), other, shared.not()));
    }
  }

  /**
   * The choice that one trip precedes another. Until its target is chosen, the nearest one counts.
   */
  private Literal precede(int first, int second) {
    int from = routes.trips[first];
    int to = routes.trips[second];
    int[] targets = routes.ways.targets(from);
    Literal chosen = time.precedence(Sequences.FLEET, from, to, approach(second, targets));
    if (targets.length > 1) {
      for (int target : targets) {
        Constraint wait = time.waitFor(from, to, approach(second, target));
        wait.onlyEnforceIf(chosen);
        placement.endsAt(from, target).guard(wait);
      }
    }
    return chosen;
  }

  private LinearArgument approach(int trip, int... places) {
    return approaches.computeIfAbsent(
        new Approach(Arrays.stream(places).boxed().toList(), trip),
        unused -> fleet.rides[trip].byOrigin((origin, gear) -> nearest(places, origin, gear)));
  }

  private long nearest(int[] places, int origin, int gear) {
    return Arrays.stream(places).mapToLong(place -> gap[gear][place][origin]).min().orElseThrow();
  }

  /**
   * The least times between places. Only the last empty leg is in this gear, the rest at top speed.
   */
  private long[][] gaps(Scope.Gear gear) {
    Levels levels = routes.shop.vehicleLevels[time.scope.kinds[gear.kind()][0]];
    long[][] fastest = legs(levels.topSpeed());
    long[][] gaps = legs(gear.speed());
    int[] chargers = routes.shop.charging == null ? new int[0] : routes.shop.charging.location;
    List<Ways.LoadedLeg> loadedLegs =
        Arrays.stream(routes.trips)
            .boxed()
            .flatMap(trip -> routes.ways.legs(trip).stream())
            .distinct()
            .toList();
    boolean shortened = true;
    while (shortened) {
      shortened = false;
      for (Ways.LoadedLeg leg : loadedLegs) {
        time.budget.requireLeft();
        shortened |=
            shorten(gaps, fastest, leg.origin(), fastest[leg.origin()][leg.target()], leg.target());
      }
      for (int place : chargers) {
        shortened |= shorten(gaps, fastest, place, 0, place);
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

  /**
   * Shortens each gap that a detour over a loaded leg or a charger beats. Returns whether any
   * changed.
   */
  private static boolean shorten(
      long[][] gaps, long[][] fastest, int origin, long stay, int target) {
    boolean shortened = false;
    for (int from = 0; from < gaps.length; from++) {
      for (int to = 0; to < gaps.length; to++) {
        long via = fastest[from][origin] + stay + gaps[target][to];
        shortened |= via < gaps[from][to];
        gaps[from][to] = Math.min(gaps[from][to], via);
      }
    }
    return shortened;
  }
}
