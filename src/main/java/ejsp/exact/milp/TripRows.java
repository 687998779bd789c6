package ejsp.exact.milp;

import ejsp.bounds.Routes;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private final JobRows jobs;
  private final LinearModel model;
  private final Routes routes;
  private final String name;

  /** By place: 1 if the vehicle was left there, and the legs that start there. */
  private final Map<Integer, Sum> leftAt = new TreeMap<>();

  private final Map<Integer, Sum> startsAt = new TreeMap<>();
  private final Sum empty = new Sum();
  private final Sum loaded = new Sum();

  TripRows(JobRows jobs, int trip, List<Order.Link> predecessors) {
    this.jobs = jobs;
    this.trip = trip;
    model = jobs.model;
    routes = jobs.routes;
    name = jobs.name(trip);
    carriedBy = Stream.generate(Sum::new).limit(jobs.scope.kinds.length).toArray(Sum[]::new);
    driving = Stream.generate(Sum::new).limit(jobs.scope.kinds.length).toArray(Sum[]::new);
    for (Order.Link link : predecessors) {
      int place =
          link.before() == Sequences.START ? routes.shop.source : routes.target(link.before());
      leftAt.computeIfAbsent(place, unused -> new Sum()).plus(link.variable());
    }
    chooseVehicleAndSpeed();
    startWhereLeft();
    emptyLeg =
        model.continuous(
            "timeEmpty_" + name, 0, empty.terms.values().stream().reduce(0.0, Math::max));
    takeTime();
  }

  /** A kind is named after its first vehicle. */
  static String kindName(Scope scope, int kind) {
    return "A" + (scope.kinds[kind][0] + 1);
  }

  /** Equations 20 and 23. */
  private void chooseVehicleAndSpeed() {
    Sum options = new Sum();
    for (Scope.Gear gear : jobs.scope.gears()) {
      String label = name + "_" + kindName(jobs.scope, gear.kind()) + "_L" + (gear.level() + 1);
      int chosen = model.binary("drive_" + label);
      jobs.choices.add(choice(chosen, gear));
      options.plus(chosen);
      carriedBy[gear.kind()].plus(chosen);
      drive(loaded, gear, routes.distance(trip), chosen);
      chooseEmptyLeg(label, gear, chosen);
    }
    model.equal("eq20_" + name, options, 1);
  }

  private Choice choice(int variable, Scope.Gear gear) {
    int[] kind = jobs.scope.kinds[gear.kind()];
    return new Choice(
        variable,
        plan ->
            Arrays.binarySearch(kind, plan.resource[trip]) >= 0
                && (!jobs.scope.hasEnergy || plan.level[trip] == gear.level()),
        plan -> {
          plan.resource[trip] = kind[0];
          plan.level[trip] = gear.level();
        });
  }

  /** Equation 24, per gear: these variables are the paper's product of place, vehicle and speed. */
  private void chooseEmptyLeg(String label, Scope.Gear gear, int chosen) {
    Sum legs = new Sum();
    for (int place : leftAt.keySet()) {
      int leg = model.continuous("from_" + label + "_P" + (place + 1), 0, 1);
      legs.plus(leg);
      startsAt.computeIfAbsent(place, unused -> new Sum()).plus(leg);
      drive(empty, gear, routes.shop.distance[place][routes.origin(trip)], leg);
    }
    model.equal("eq24_" + label, legs.minus(chosen), 0);
  }

  /** Missing in the paper: the empty leg starts where the vehicle dropped its last job. */
  private void startWhereLeft() {
    startsAt.forEach(
        (place, legs) ->
            model.equal(
                "leftAt_" + name + "_P" + (place + 1),
                legs.minus(Objects.requireNonNull(leftAt.get(place))),
                0));
  }

  /** Equations 12, 13 and 14. */
  private void takeTime() {
    model.equal("eq12_" + name, Sum.of(emptyLeg).minus(empty), 0);
    model.equal("eq13_" + name, Sum.of(jobs.end[trip]).minus(jobs.begin[trip]).minus(loaded), 0);
    model.atLeast("eq14_empty_" + name, Sum.of(jobs.begin[trip]).minus(emptyLeg), 0);
  }

  /** Equation 7. */
  private void drive(Sum leg, Scope.Gear gear, double distance, int variable) {
    double time = distance / gear.speed();
    leg.plus(time, variable);
    driving[gear.kind()].plus(time, variable);
    energy.plus(time * gear.power(), variable);
  }
}
