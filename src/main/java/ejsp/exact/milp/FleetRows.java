package ejsp.exact.milp;

import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** The trips as tours: one per vehicle at most, each by one kind of vehicle. */
final class FleetRows {
  final Sum energy = new Sum();

  private final JobRows jobs;
  private final LinearModel model;
  private final Scope scope;
  private final Order order;
  private final Map<Integer, TripRows> trips = new LinkedHashMap<>();

  FleetRows(JobRows jobs, PlacementRows placement) {
    this.jobs = jobs;
    model = jobs.model;
    scope = jobs.scope;
    order = new Order(jobs, placement, Sequences.FLEET, jobs.routes.trips);
    for (int trip : jobs.routes.trips) {
      jobs.budget.requireLeft();
      trips.put(trip, new TripRows(jobs, placement, trip, order.into(trip)));
      energy.plus(1, trip(trip).energy);
    }
    chooseOrder();
    for (int kind = 0; kind < scope.kinds.length; kind++) {
      limitTours(kind);
      if (scope.kinds.length > 1) {
        keepVehicle(kind);
      }
      measureDriving(kind);
    }
  }

  private TripRows trip(int trip) {
    return Objects.requireNonNull(trips.get(trip));
  }

  /** Equations 11 and 21: trips form chains, and each waits for its vehicle and its empty leg. */
  private void chooseOrder() {
    order.onePredecessorEach("eq21_in_");
    order.atMostOneSuccessorEach("eq21_out_");
    IntFunction<Sum> emptyLeg = trip -> Sum.of(trip(trip).emptyLeg);
    if (scope.shop.vehicleCount == 1) {
      order.waitForAllEarlier("eq11_", emptyLeg);
    } else {
      order.waitForPredecessor("eq11_", emptyLeg);
    }
  }

  /** Equation 21: a kind opens no more tours than it has vehicles. */
  private void limitTours(int kind) {
    Sum tours = new Sum();
    for (TripRows trip : trips.values()) {
      String label = jobs.name(trip.trip) + "_" + TripRows.kindName(scope, kind);
      int opens = model.continuous("opens_" + label, 0, 1);
      model.atLeast(
          "eq21_opens_" + label,
          Sum.of(opens).minus(order.opens(trip.trip)).minus(trip.carriedBy[kind]),
          -1);
      tours.plus(opens);
    }
    model.atMost("eq21_" + TripRows.kindName(scope, kind), tours, scope.kinds[kind].length);
    if (kind == 0) {
      model.atMost("eq21_fleet", order.outOf(Sequences.START), scope.shop.vehicleCount);
    }
  }

  /** The paper's index h in equation 11: a trip has the vehicle of the trip before it. */
  private void keepVehicle(int kind) {
    order.forEachLink(
        (trip, link) ->
            model.atMost(
                "sameVehicle_"
                    + jobs.nameOn(Sequences.FLEET, link.before(), trip)
                    + "_"
                    + TripRows.kindName(scope, kind),
                Sum.of(link.variable())
                    .plus(1, trip(link.before()).carriedBy[kind])
                    .minus(trip(trip).carriedBy[kind]),
                1));
  }

  /**
   * A redundant row: the driving and loading of a kind, shared among its vehicles, fit into the
   * makespan.
   */
  private void measureDriving(int kind) {
    Sum driving = new Sum();
    trips.values().forEach(trip -> driving.plus(1, trip.driving[kind]));
    String name = TripRows.kindName(scope, kind);
    Sum room = new Sum().plus(scope.kinds[kind].length, jobs.makespan).minus(driving);
    trips.values().forEach(trip -> room.minus(trip.handling[kind]));
    model.atLeast("load_" + name, room, 0);
    if (scope.hasEnergy) {
      measureStandby(kind, name, driving);
    }
  }

  /**
   * Equation 8: standby is the last drop-off, counted from the ready time, less all driving. With
   * energy, a kind is one vehicle.
   */
  private void measureStandby(int kind, String name, Sum driving) {
    int lastDropoff = model.continuous("lastDropoff_" + name, 0, jobs.horizon);
    for (TripRows trip : trips.values()) {
      model.atMostIf(
          "lastDropoff_" + jobs.name(trip.trip) + "_" + name,
          trip.carriedBy[kind],
          Sum.of(jobs.end[trip.trip]).minus(lastDropoff),
          scope.kind(kind).ready());
    }
    int standby =
        model.define("standby_" + name, "eq08_" + name, Sum.of(lastDropoff).minus(driving));
    energy.plus(scope.shop.vehicleLevels[scope.kinds[kind][0]].standbyPower, standby);
  }
}
