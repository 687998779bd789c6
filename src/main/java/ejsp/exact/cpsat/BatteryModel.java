package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import ejsp.bounds.Ways;
import ejsp.exact.model.Drain;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * The {@link Drain} of the batteries along each tour, and the chargers' queues. A vehicle without a
 * battery has a drain of 0 throughout.
 */
final class BatteryModel {
  private final Timeline time;
  private final Fleet fleet;
  private final CpModel model;

  /** By kind. */
  private final List<Optional<Drain>> drains;

  /** By task: the drain when the vehicle sets out for the trip, and at the drop-off. */
  private final IntVar[] before;

  private final IntVar[] after;

  private BatteryModel(Timeline time, Fleet fleet) {
    this.time = time;
    this.fleet = fleet;
    model = time.model;
    drains =
        Arrays.stream(time.scope.kinds).map(kind -> Drain.of(time.scope.shop, kind[0])).toList();
    before = new IntVar[time.scope.shop.taskCount];
    after = new IntVar[time.scope.shop.taskCount];
    for (int trip : time.routes.trips) {
      before[trip] = newDrain();
      after[trip] = newDrain();
    }
  }

  static void add(Timeline time, Fleet fleet, Tours tours) {
    BatteryModel batteries = new BatteryModel(time, fleet);
    for (int trip = 0; trip < tours.detours.size(); trip++) {
      time.budget.requireLeft();
      batteries.drain(trip, tours.detours.get(trip), tours.driving.outsets.get(trip));
    }
    tours.links.forEach(batteries::handOn);
    for (int each = 0; each < time.scope.shop.shop.chargers().size(); each++) {
      int charger = each;
      time.model.addNoOverlap(tours.detours.stream().map(detour -> detour.at(charger)).toList());
    }
  }

  /** A charge lasts as long as the drain on arrival, and leaves none. */
  private void drain(int trip, Detour detour, List<Driving.Outset> outsets) {
    int task = time.routes.trips[trip];
    IntVar kept = newDrain();
    LinearExprBuilder onArrival = LinearExpr.newBuilder().add(before[task]);
    for (Detour.Visit visit : detour.visits) {
      onArrival.addTerm(visit.chosen(), over(detour.distance(visit), visit.gear()));
      needSomethingToDo(detour, visit);
    }
    model.addEquality(onArrival, LinearExpr.newBuilder().add(kept).add(detour.length));
    model.addEquality(kept, 0).onlyEnforceIf(detour.isMade);
    model.addEquality(after[task], LinearExpr.newBuilder().add(kept).add(ofBothLegs(outsets)));
    LinearExpr full = byVehicle(trip, this::full);
    model.addLessOrEqual(detour.length, full);
    model.addLessOrEqual(after[task], full);
  }

  /** A charge that takes no time, its leg included, is none. A rounded length may hide some. */
  private void needSomethingToDo(Detour detour, Detour.Visit visit) {
    if (detour.distance(visit) == 0 && time.grid.hasExactTimes()) {
      model.addGreaterThan(detour.length, 0).onlyEnforceIf(visit.chosen());
    }
  }

  private IntVar ofBothLegs(List<Driving.Outset> outsets) {
    ChosenNumber drain = new ChosenNumber();
    for (Driving.Outset way : outsets) {
      Ways.LoadedLeg leg = way.ride().leg();
      int gear = way.ride().gear();
      drain.add(
          way.chosen(),
          over(time.scope.shop.distance[way.place()][leg.origin()], gear)
              + over(time.routes.ways.distance(leg), gear));
    }
    return drain.orZero(model);
  }

  private void handOn(Link link) {
    LinearArgument drain =
        link.before() == Sequences.START
            ? byVehicle(
                Arrays.binarySearch(time.routes.trips, link.task()),
                each -> time.grid.time(each.first()))
            : after[link.before()];
    model.addEquality(before[link.task()], drain).onlyEnforceIf(link.chosen());
  }

  private LinearExpr byVehicle(int trip, ToLongFunction<Drain> ticks) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int kind = 0; kind < drains.size(); kind++) {
      long value = drains.get(kind).map(ticks::applyAsLong).orElse(0L);
      Arrays.stream(time.scope.kinds[kind])
          .forEach(each -> sum.addTerm(fleet.carrier[trip][each], value));
    }
    return sum.build();
  }

  private long over(double distance, int gearIndex) {
    Scope.Gear gear = fleet.gears.get(gearIndex);
    return drains
        .get(gear.kind())
        .map(drain -> time.grid.time(drain.over(distance, gear.level())))
        .orElse(0L);
  }

  private long full(Drain drain) {
    return time.grid.upTo(drain.full());
  }

  private IntVar newDrain() {
    return model.newIntVar(
        0, drains.stream().flatMap(Optional::stream).mapToLong(this::full).max().orElse(0), "");
  }
}
