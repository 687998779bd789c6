package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import ejsp.plan.Charging;
import ejsp.plan.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The charge that may come before one trip: where, how fast and when. */
final class Detour {
  /** A leg from a parking place to a charger, in a gear. */
  record Visit(int place, int charger, int gear, long ticks, Literal chosen) {}

  final List<Visit> visits = new ArrayList<>();

  /** By place: 1 if the trip's own empty leg starts there. */
  final Map<Integer, LinearExprBuilder> leftAt = new TreeMap<>();

  final Literal isMade;

  /** Without a charge, all three times are one. */
  final IntVar legStart;

  final IntVar start;
  final IntVar end;

  /** That of the charging. */
  final IntVar length;

  private final Timeline time;
  private final Fleet fleet;
  private final CpModel model;
  private final Charging charging;
  private final int trip;

  /**
   * Lets the vehicle go by a charger, or straight on.
   *
   * @param trip a position in the list of trips
   * @param parked by place, 1 if the vehicle is there after its last trip
   */
  Detour(
      Timeline time,
      Fleet fleet,
      int trip,
      Map<Integer, LinearExprBuilder> parked,
      IntVar legStart) {
    this.time = time;
    this.fleet = fleet;
    this.trip = trip;
    model = time.model;
    charging = Objects.requireNonNull(time.scope.shop.charging);
    parked.forEach(this::leave);
    isMade = anyOf(visit -> true);
    IntStream.range(0, time.scope.kinds.length).forEach(this::keepToVehicle);
    this.legStart = legStart;
    start = time.newTime();
    end = time.newTime();
    length = time.newTime();
    driveAndCharge();
  }

  /** The time for which it takes a charger, which has to be ready. */
  IntervalVar at(int charger) {
    Literal there = anyOf(visit -> visit.charger == charger);
    model.addGreaterOrEqual(start, time.grid.time(charging.ready[charger])).onlyEnforceIf(there);
    return model.newOptionalIntervalVar(start, length, end, there, "");
  }

  /** The distance of a visit's leg. */
  double distance(Visit visit) {
    return time.scope.shop.distance[visit.place][charging.location[visit.charger]];
  }

  void price(Bill bill) {
    Bill.Draw draw = new Bill.Draw();
    visits.forEach(visit -> draw.add(fleet.onTop(visit.gear), visit.chosen, visit.ticks));
    bill.addLeg(legStart, draw);
  }

  void fix(Stop stop, CpModel copy) {
    copy.addEquality(isMade, stop.charges() ? 1 : 0);
    for (Visit visit : visits) {
      if (visit.charger != stop.charger() || level(visit) != stop.level()) {
        copy.addEquality(visit.chosen, 0);
      }
    }
  }

  /** The stop of a solution, with the given times. */
  Stop read(CpSolver solver, double legFrom, double chargeFrom) {
    return visits.stream()
        .filter(visit -> solver.booleanValue(visit.chosen))
        .map(visit -> new Stop(visit.charger, level(visit), legFrom, chargeFrom))
        .findFirst()
        .orElse(Stop.NONE);
  }

  private void leave(int place, LinearExprBuilder isThere) {
    LinearExprBuilder ways = LinearExpr.newBuilder().add(goOnFrom(place));
    for (int gear = 0; gear < fleet.gears.size(); gear++) {
      if (charging.hasBattery(time.scope.kinds[fleet.gears.get(gear).kind()][0])) {
        for (int charger = 0; charger < charging.chargerCount(); charger++) {
          int location = charging.location[charger];
          Literal chosen = goOnFrom(location);
          visits.add(
              new Visit(place, charger, gear, fleet.emptyLeg(place, location, gear), chosen));
          ways.add(chosen);
        }
      }
    }
    model.addEquality(ways, isThere);
  }

  private Literal goOnFrom(int place) {
    Literal chosen = time.newChoice();
    leftAt.computeIfAbsent(place, unused -> LinearExpr.newBuilder()).add(chosen);
    return chosen;
  }

  /** The leg may have another speed than the trip, but it is the same vehicle. */
  private void keepToVehicle(int kind) {
    Literal inKind = anyOf(visit -> fleet.gears.get(visit.gear).kind() == kind);
    model
        .addBoolOr(
            Arrays.stream(time.scope.kinds[kind])
                .mapToObj(each -> fleet.carrier[trip][each])
                .toList())
        .onlyEnforceIf(inKind);
  }

  /** The leg needs open time. The charging does not, and may wait for the charger. */
  private void driveAndCharge() {
    ChosenNumber leg = new ChosenNumber();
    visits.forEach(visit -> leg.add(visit.chosen, visit.ticks));
    leg.unless(new Condition(isMade), 0);
    IntVar arrival = time.timeOf(LinearExpr.newBuilder().add(legStart).add(leg.in(model)));
    fleet.stayOpen(trip, legStart, arrival);
    model.addLessOrEqual(arrival, start);
    model.addEquality(end, LinearExpr.newBuilder().add(start).add(length));
    model.addEquality(length, 0).onlyEnforceIf(isMade.not());
    model.addEquality(legStart, start).onlyEnforceIf(isMade.not());
  }

  private Literal anyOf(Predicate<Visit> wanted) {
    Literal any = time.newChoice();
    new Condition(any)
        .exactlyOne(model, visits.stream().filter(wanted).map(Visit::chosen).toList());
    return any;
  }

  private int level(Visit visit) {
    return fleet.gears.get(visit.gear).level();
  }
}
