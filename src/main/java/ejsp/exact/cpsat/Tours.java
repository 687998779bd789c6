package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.MultipleCircuitConstraint;
import ejsp.bounds.Routes;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Each vehicle's tour, which gives every trip its true empty leg, and the fleet's energy. */
final class Tours {
  final List<Link> links = new ArrayList<>();

  /** Standby power until each last drop-off, plus what driving draws beyond that. */
  final LinearExprBuilder energy = LinearExpr.newBuilder();

  private final Timeline time;
  private final Fleet fleet;
  private final CpModel model;
  private final Routes routes;
  private final int[] trips;

  /** By trip. */
  private final IntVar[] emptyLeg;

  private final IntVar[] vehicle;

  /** By trip and vehicle: whether the trip opens that vehicle's tour; null if it cannot. */
  private final Literal[][] opens;

  /** By gear: the time that is driven in it. */
  private final LinearExprBuilder[] driving;

  /** By vehicle, with energy in the scope. */
  private final List<IntVar> lastDropoffs = new ArrayList<>();

  Tours(Timeline time, Fleet fleet) {
    this.time = time;
    this.fleet = fleet;
    model = time.model;
    routes = time.routes;
    trips = routes.trips;
    emptyLeg = new IntVar[trips.length];
    Arrays.setAll(emptyLeg, trip -> time.newTime());
    vehicle = new IntVar[trips.length];
    Arrays.setAll(vehicle, this::numberVehicle);
    opens = new Literal[trips.length][routes.shop.vehicleCount];
    driving = new LinearExprBuilder[fleet.gears.size()];
    Arrays.setAll(driving, gear -> LinearExpr.newBuilder());

    MultipleCircuitConstraint tours = model.addMultipleCircuit();
    for (int trip = 0; trip < trips.length; trip++) {
      time.budget.requireLeft();
      drive(trip, choosePredecessor(trip, tours));
    }
    openOneTourEach();
    IntStream.range(0, time.scope.kinds.length).forEach(this::measureStandby);
  }

  /** The energy of a vehicle's tour at these powers: one for each level, and then for standby. */
  LinearExpr cost(int vehicle, long[] powers) {
    long standby = powers[powers.length - 1];
    LinearExprBuilder cost = LinearExpr.newBuilder().addTerm(lastDropoffs.get(vehicle), standby);
    gearsOf(vehicle)
        .forEach(
            gear -> cost.addTerm(driving[gear], powers[fleet.gears.get(gear).level()] - standby));
    return cost.build();
  }

  private IntStream gearsOf(int kind) {
    return IntStream.range(0, driving.length).filter(gear -> fleet.gears.get(gear).kind() == kind);
  }

  private IntVar numberVehicle(int trip) {
    int count = routes.shop.vehicleCount;
    IntVar number = model.newIntVar(0, count - 1, "");
    for (int index = 0; index < count; index++) {
      model.addEquality(number, index).onlyEnforceIf(fleet.carrier[trip][index]);
      model.addDifferent(number, index).onlyEnforceIf(fleet.carrier[trip][index].not());
    }
    return number;
  }

  /** Equations 11, 12 and 21. Returns by place the choices that start the empty leg there. */
  private Map<Integer, LinearExprBuilder> choosePredecessor(
      int trip, MultipleCircuitConstraint tours) {
    Map<Integer, LinearExprBuilder> comesFrom = new TreeMap<>();
    tours.addArc(trip + 1, 0, time.newChoice());
    model.addGreaterOrEqual(time.begin[trips[trip]], emptyLeg[trip]);
    for (int from = -1; from < trips.length; from++) {
      int before = from < 0 ? Sequences.START : trips[from];
      if (time.mayLink(before, trips[trip])) {
        Literal chosen = time.newChoice();
        tours.addArc(from + 1, trip + 1, chosen);
        links.add(new Link(before, trips[trip], chosen));
        int place = from < 0 ? routes.shop.source : routes.target(before);
        comesFrom.computeIfAbsent(place, unused -> LinearExpr.newBuilder()).add(chosen);
        if (from < 0) {
          open(trip, chosen);
        } else {
          time.separate(before, trips[trip], emptyLeg[trip], chosen);
          model.addEquality(vehicle[from], vehicle[trip]).onlyEnforceIf(chosen);
        }
      }
    }
    return comesFrom;
  }

  private void open(int trip, Literal first) {
    for (int index = 0; index < opens[trip].length; index++) {
      opens[trip][index] = time.newChoice();
      model.addImplication(opens[trip][index], fleet.carrier[trip][index]);
    }
    model.addEquality(LinearExpr.sum(opens[trip]), first);
  }

  private void openOneTourEach() {
    for (int index = 0; index < routes.shop.vehicleCount; index++) {
      int column = index;
      model.addAtMostOne(
          Arrays.stream(opens).map(row -> row[column]).filter(Objects::nonNull).toList());
    }
  }

  /** Equations 7, 12 and 24: one choice for each pair of a starting place and a gear. */
  private void drive(int trip, Map<Integer, LinearExprBuilder> comesFrom) {
    int origin = routes.origin(trips[trip]);
    Selection empty = new Selection();
    Selection extraEnergy = new Selection();
    LinearExprBuilder[] inGear = new LinearExprBuilder[fleet.gears.size()];
    Arrays.setAll(inGear, index -> LinearExpr.newBuilder());
    comesFrom.forEach(
        (place, arrivals) -> {
          Literal[] legs = new Literal[inGear.length];
          for (int index = 0; index < legs.length; index++) {
            Scope.Gear gear = fleet.gears.get(index);
            long ticks = time.grid.time(routes.shop.distance[place][origin] / gear.speed());
            long bothLegs = ticks + fleet.loadedLeg(trip, index);
            legs[index] = time.newChoice();
            inGear[index].add(legs[index]);
            empty.add(legs[index], ticks);
            driving[index].addTerm(legs[index], bothLegs);
            extraEnergy.add(
                legs[index],
                bothLegs * (time.grid.power(gear.power()) - standbyPower(gear.kind())));
          }
          model.addEquality(LinearExpr.sum(legs), arrivals);
        });
    for (int index = 0; index < inGear.length; index++) {
      model.addEquality(inGear[index], fleet.gear[trip][index]);
    }
    model.addEquality(emptyLeg[trip], empty.in(model));
    if (time.scope.hasEnergy) {
      energy.add(extraEnergy.in(model));
    }
  }

  /** Equation 8. Without energy, all that is left of it is that the driving fits the makespan. */
  private void measureStandby(int kind) {
    int[] members = time.scope.kinds[kind];
    LinearExprBuilder driven = LinearExpr.newBuilder();
    gearsOf(kind).forEach(gear -> driven.add(driving[gear]));
    if (!time.scope.hasEnergy) {
      model.addLessOrEqual(driven, LinearExpr.term(time.makespan, members.length));
      return;
    }
    IntVar lastDropoff = time.newTime();
    lastDropoffs.add(lastDropoff);
    for (int trip = 0; trip < trips.length; trip++) {
      model
          .addGreaterOrEqual(lastDropoff, time.end[trips[trip]])
          .onlyEnforceIf(fleet.carrier[trip][members[0]]);
    }
    model.addLessOrEqual(driven, lastDropoff);
    energy.addTerm(lastDropoff, standbyPower(kind));
  }

  private long standbyPower(int kind) {
    return time.grid.power(routes.shop.vehicleLevels[time.scope.kinds[kind][0]].standbyPower);
  }
}
