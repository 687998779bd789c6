package ejsp.exact.milp;

import ejsp.bounds.Routes;
import ejsp.bounds.Ways;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One trip: its vehicle, its speed and both of its legs. */
final class TripRows {
  final int trip;
  final int emptyLeg;
  final Sum energy = new Sum();

  /** By kind of vehicle: 1 if it makes this trip, and the time that it then drives. */
  final Sum[] carriedBy;

  final Sum[] driving;

  /** By kind of vehicle: the time that it loads and unloads, at standby power. */
  final Sum[] handling;

  private final JobRows jobs;
  private final PlacementRows placement;
  private final LinearModel model;
  private final Routes routes;
  private final String name;

  /** By place where the vehicle may have been left: the empty legs that start there. */
  private final Map<Integer, Sum> startsAt = new TreeMap<>();

  /** By loaded leg, if there is a choice: the empty legs that lead to it. */
  private final Map<Ways.LoadedLeg, Sum> leadsTo = new LinkedHashMap<>();

  private final Sum empty = new Sum();
  private final Sum loaded = new Sum();

  TripRows(JobRows jobs, PlacementRows placement, int trip, List<Order.Arc> predecessors) {
    this.jobs = jobs;
    this.placement = placement;
    this.trip = trip;
    model = jobs.model;
    routes = jobs.routes;
    name = jobs.name(trip);
    carriedBy = Stream.generate(Sum::new).limit(jobs.scope.kinds.length).toArray(Sum[]::new);
    driving = Stream.generate(Sum::new).limit(jobs.scope.kinds.length).toArray(Sum[]::new);
    handling = Stream.generate(Sum::new).limit(jobs.scope.kinds.length).toArray(Sum[]::new);
    for (Order.Arc link : predecessors) {
      Arrays.stream(dropoffs(link)).forEach(place -> startsAt.putIfAbsent(place, new Sum()));
    }
    chooseVehicleAndSpeed();
    startWhereLeft(predecessors);
    leadsTo.forEach(
        (leg, ways) ->
            model.equal(
                "eq25_" + name + "_" + PlacementRows.name(leg),
                ways.minus(placement.goes(trip, leg)),
                0));
    emptyLeg =
        model.continuous(
            "timeEmpty_" + name, 0, empty.terms.values().stream().reduce(0.0, Math::max));
    takeTime();
  }

  /** A kind is named after its first vehicle. */
  static String kindName(Scope scope, int kind) {
    return "A" + (scope.kinds[kind][0] + 1);
  }

  /** Equations 20 and 23: a trip that is needed has one vehicle, and one speed of that vehicle. */
  private void chooseVehicleAndSpeed() {
    Sum options = placement.absent(Sequences.FLEET, trip);
    for (Scope.Gear gear : jobs.scope.gears()) {
      String label = name + "_" + kindName(jobs.scope, gear.kind()) + "_L" + (gear.level() + 1);
      int chosen = model.binary("drive_" + label);
      jobs.choices.add(choice(chosen, gear));
      options.plus(chosen);
      carriedBy[gear.kind()].plus(chosen);
      if (routes.ways.isSettled(trip)) {
        drive(loaded, gear, routes.ways.distance(routes.ways.legs(trip).get(0)), chosen);
      }
      chooseEmptyLeg(label, gear, chosen);
      handling[gear.kind()].plus(gear.handling(), chosen);
      loaded.plus(gear.handling(), chosen);
    }
    model.equal("eq20_" + name, options, 1);
  }

  private Choice choice(int variable, Scope.Gear gear) {
    int[] kind = jobs.scope.kinds[gear.kind()];
    return new Choice(
        variable,
        plan ->
            plan.isOn(Sequences.FLEET, trip)
                && Arrays.binarySearch(kind, plan.resource[trip]) >= 0
                && (!jobs.scope.hasEnergy || plan.level[trip] == gear.level()),
        plan -> {
          plan.resource[trip] = kind[0];
          plan.level[trip] = gear.level();
        });
  }

  /** Equation 24, per gear: these variables are the paper's product of place, vehicle and speed. */
  private void chooseEmptyLeg(String label, Scope.Gear gear, int chosen) {
    Sum ways = new Sum();
    for (Ways.LoadedLeg leg : routes.ways.legs(trip)) {
      startsAt.forEach(
          (place, starts) -> {
            int way = driveFrom(label, gear, place, leg);
            ways.plus(way);
            starts.plus(way);
          });
    }
    model.equal("eq24_" + label, ways.minus(chosen), 0);
  }

  /**
   * The variable for starting at this place in this gear. With a choice of ends it is also for one
   * loaded leg, and so carries that leg's time and energy too.
   */
  private int driveFrom(String label, Scope.Gear gear, int place, Ways.LoadedLeg leg) {
    boolean settled = routes.ways.isSettled(trip);
    String stops = PlacementRows.name(place) + (settled ? "" : "_" + PlacementRows.name(leg));
    int way = model.continuous("from_" + label + "_" + stops, 0, 1);
    drive(empty, gear, routes.shop.distance[place][leg.origin()], way);
    if (!settled) {
      drive(loaded, gear, routes.ways.distance(leg), way);
      leadsTo.computeIfAbsent(leg, unused -> new Sum()).plus(way);
    }
    return way;
  }

  /**
   * The empty leg starts where the vehicle dropped its last job. The paper lacks this constraint.
   */
  private void startWhereLeft(List<Order.Arc> predecessors) {
    boolean linksTell = predecessors.stream().allMatch(link -> dropoffs(link).length == 1);
    startsAt.forEach(
        (place, starts) -> {
          String row = "leftAt_" + name + "_" + PlacementRows.name(place);
          Sum unexplained = new Sum().plus(1, starts);
          for (Order.Arc link : predecessors) {
            if (Arrays.equals(dropoffs(link), new int[] {place})) {
              unexplained.minus(link.variable());
            } else if (Arrays.binarySearch(dropoffs(link), place) >= 0) {
              Sum startsOrNot = leavesElsewhere(link, place).plus(1, starts);
              model.atLeast(
                  row + "_" + jobs.name(link.before()), startsOrNot.minus(link.variable()), 0);
            }
          }
          if (linksTell) {
            model.equal(row, unexplained, 0);
          } else {
            model.atLeast(row, unexplained, 0);
          }
        });
  }

  /** 1 if the link leaves the vehicle at another of its places. */
  private Sum leavesElsewhere(Order.Arc link, int place) {
    if (link.before() != Sequences.START) {
      return placement.endsElsewhere(link.before(), place);
    }
    Sum elsewhere = new Sum();
    for (int kind = 0; kind < carriedBy.length; kind++) {
      if (jobs.scope.kind(kind).start() != place) {
        elsewhere.plus(1, carriedBy[kind]);
      }
    }
    return elsewhere;
  }

  private int[] dropoffs(Order.Arc link) {
    return routes.ways.parkingPlacesAfter(link.before());
  }

  /** Equations 12, 13 and 14: both legs take their time, and the pickup follows the empty leg. */
  private void takeTime() {
    model.equal("eq12_" + name, Sum.of(emptyLeg).minus(empty), 0);
    model.equal("eq13_" + name, Sum.of(jobs.end[trip]).minus(jobs.begin[trip]).minus(loaded), 0);
    Sum setsOut = Sum.of(jobs.begin[trip]).minus(emptyLeg);
    for (int kind = 0; kind < carriedBy.length; kind++) {
      setsOut.plus(-jobs.scope.kind(kind).ready(), carriedBy[kind]);
    }
    model.atLeast("eq14_empty_" + name, setsOut, 0);
  }

  /** Equation 7: adds the time and the energy of driving this distance, if the variable is 1. */
  private void drive(Sum leg, Scope.Gear gear, double distance, int variable) {
    double time = distance / gear.speed();
    leg.plus(time, variable);
    driving[gear.kind()].plus(time, variable);
    energy.plus(time * gear.power(), variable);
  }
}
