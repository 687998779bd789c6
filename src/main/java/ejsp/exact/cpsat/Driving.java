package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The time and the energy of both legs of every trip, and the vehicles' standby between them. */
final class Driving {
  /** A choice of where a trip's empty leg starts and of its ride. */
  record Outset(int place, Rides.Ride ride, Literal chosen) {}

  /** By trip: its outsets, of which one is chosen if it is needed. */
  final List<List<Outset>> outsets = new ArrayList<>();

  /** The energy, as standby power until each last drop-off plus what driving draws beyond it. */
  final LinearExprBuilder energy = LinearExpr.newBuilder();

  private final Timeline time;
  private final Placement placement;
  private final Fleet fleet;
  private final Bill bill;
  private final CpModel model;
  private final int[] trips;

  /** By gear: the time that is driven in it. */
  private final LinearExprBuilder[] driven;

  /**
   * By vehicle: its open time up to its last drop-off. It is empty unless energy is in the scope.
   */
  private final List<IntVar> lastDropoffs = new ArrayList<>();

  Driving(Timeline time, Placement placement, Fleet fleet, Bill bill) {
    this.bill = bill;
    this.time = time;
    this.placement = placement;
    this.fleet = fleet;
    model = time.model;
    trips = time.routes.trips;
    driven = new LinearExprBuilder[fleet.gears.size()];
    Arrays.setAll(driven, gear -> LinearExpr.newBuilder());
  }

  /**
   * Equations 7, 12 and 24: one choice for each pair of a starting place and a ride.
   *
   * @param trip a position in the list of trips; they come in order
   * @param leftAt by place, 1 if the empty leg starts there
   */
  void drive(int trip, Map<Integer, LinearExprBuilder> leftAt, IntVar emptyLeg) {
    List<Rides.Ride> rides = fleet.rides[trip].all;
    List<Outset> ways = new ArrayList<>();
    outsets.add(ways);
    ChosenNumber empty = new ChosenNumber();
    ChosenNumber extraEnergy = new ChosenNumber();
    LinearExprBuilder[] byRide = new LinearExprBuilder[rides.size()];
    Arrays.setAll(byRide, index -> LinearExpr.newBuilder());
    leftAt.forEach(
        (place, arrivals) -> {
          Literal[] starts = new Literal[rides.size()];
          for (int index = 0; index < starts.length; index++) {
            starts[index] = startAt(place, rides.get(index), empty, extraEnergy);
            byRide[index].add(starts[index]);
            ways.add(new Outset(place, rides.get(index), starts[index]));
          }
          model.addEquality(LinearExpr.sum(starts), arrivals);
        });
    for (int index = 0; index < byRide.length; index++) {
      model.addEquality(byRide[index], rides.get(index).chosen());
    }
    empty.unless(placement.needed(trips[trip]), 0);
    extraEnergy.unless(placement.needed(trips[trip]), 0);
    model.addEquality(emptyLeg, empty.in(model));
    if (time.scope.hasEnergy) {
      energy.add(extraEnergy.in(model));
    }
  }

  /** Counts a possible leg to a charger. */
  void driveToCharger(Literal chosen, int gear, long ticks) {
    driven[gear].addTerm(chosen, ticks);
    energy.addTerm(chosen, ticks * fleet.onTop(gear));
  }

  /** Prices both legs of a trip. The loaded one begins once the job is on the vehicle. */
  void price(int trip, IntVar emptyStart) {
    Bill.Draw empty = new Bill.Draw();
    for (Outset way : outsets.get(trip)) {
      int gear = way.ride.gear();
      empty.add(
          fleet.onTop(gear), way.chosen, fleet.emptyLeg(way.place, way.ride.leg().origin(), gear));
    }
    bill.addLeg(emptyStart, empty);
    Bill.Draw loaded = new Bill.Draw();
    LinearExprBuilder start = LinearExpr.newBuilder().add(time.begin[trips[trip]]);
    for (Rides.Ride ride : fleet.rides[trip].all) {
      int vehicle = time.scope.kinds[fleet.gears.get(ride.gear()).kind()][0];
      start.addTerm(
          ride.chosen(), time.grid.time(time.scope.shop.shop.vehicles().get(vehicle).loadTime()));
      loaded.add(fleet.onTop(ride.gear()), ride.chosen(), fleet.loadedLeg(ride.leg(), ride.gear()));
    }
    bill.addLeg(time.timeOf(start), loaded);
  }

  /**
   * Equation 8: standby lasts from the ready time until the last drop-off. Driving and loading have
   * to fit into open time.
   */
  void measureStandby(int kind) {
    int[] members = time.scope.kinds[kind];
    LinearExprBuilder total = LinearExpr.newBuilder();
    gearsOf(kind).forEach(gear -> total.add(driven[gear]).add(handling(gear)));
    if (!time.scope.hasEnergy) {
      model.addLessOrEqual(
          total, LinearExpr.term(fleet.clock(kind).at(time.makespan), members.length));
      return;
    }
    IntVar lastDropoff = time.newTime();
    IntVar open = fleet.clock(kind).at(lastDropoff);
    lastDropoffs.add(open);
    for (int trip = 0; trip < trips.length; trip++) {
      model
          .addGreaterOrEqual(lastDropoff, time.end[trips[trip]])
          .onlyEnforceIf(fleet.carrier[trip][members[0]]);
    }
    LinearArgument ready =
        time.firstReading(time.scope.shop.machineCount + members[0], fleet.clock(kind));
    model.addLessOrEqual(total.add(ready), open);
    energy.addTerm(open, fleet.standbyPower(kind)).addTerm(ready, -fleet.standbyPower(kind));
    if (time.scope.waits) {
      priceStandby(members[0], lastDropoff);
    }
  }

  /** At a negative price standby earns money, so it must not outlast the last drop-off. */
  private void priceStandby(int vehicle, IntVar lastDropoff) {
    int resource = time.scope.shop.machineCount + vehicle;
    IntVar ready = time.freeWithinHorizon(resource);
    model.addMaxEquality(
        lastDropoff,
        IntStream.range(0, trips.length)
            .mapToObj(
                trip ->
                    new Condition(fleet.carrier[trip][vehicle])
                        .choose(time, time.end[trips[trip]], ready))
            .toList());
    OpenClock clock = fleet.clock(vehicle);
    bill.addStandby(resource, clock, fleet.standbyPower(vehicle), clock.at(lastDropoff));
  }

  /** The energy of a vehicle's tour at these powers: one for each level, and then for standby. */
  LinearExpr cost(int vehicle, long[] powers) {
    long standby = powers[powers.length - 1];
    LinearExprBuilder cost = LinearExpr.newBuilder().addTerm(lastDropoffs.get(vehicle), standby);
    gearsOf(vehicle)
        .forEach(
            gear -> cost.addTerm(driven[gear], powers[fleet.gears.get(gear).level()] - standby));
    return cost.build();
  }

  private Literal startAt(
      int place, Rides.Ride ride, ChosenNumber empty, ChosenNumber extraEnergy) {
    long ticks = fleet.emptyLeg(place, ride.leg().origin(), ride.gear());
    long bothLegs = ticks + fleet.loadedLeg(ride.leg(), ride.gear());
    Literal chosen = time.newChoice();
    empty.add(chosen, ticks);
    driven[ride.gear()].addTerm(chosen, bothLegs);
    extraEnergy.add(chosen, bothLegs * fleet.onTop(ride.gear()));
    return chosen;
  }

  private LinearExpr handling(int gear) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    long ticks = fleet.handling(gear);
    Arrays.stream(fleet.rides)
        .flatMap(rides -> rides.all.stream())
        .filter(ride -> ticks > 0 && ride.gear() == gear)
        .forEach(ride -> sum.addTerm(ride.chosen(), ticks));
    return sum.build();
  }

  private IntStream gearsOf(int kind) {
    return IntStream.range(0, driven.length).filter(gear -> fleet.gears.get(gear).kind() == kind);
  }
}
