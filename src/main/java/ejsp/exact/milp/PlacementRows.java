package ejsp.exact.milp;

import ejsp.bounds.Ways;
import ejsp.exact.model.Sequences;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The machine of each operation, and what follows from it: where trips go, and which are needed.
 * Most sums here are 1 if something is <em>not</em> so. Where routes are fixed they are empty, so
 * the rows that use them need no special case.
 */
final class PlacementRows {
  private final JobRows jobs;
  private final LinearModel model;
  private final Ways ways;

  /** By operation with a choice, and by machine: the variable for running there. */
  private final Map<Integer, Map<Integer, Integer>> machines = new HashMap<>();

  /** By trip with a choice of ends, and by those ends: the variable for having them. */
  private final Map<Integer, Map<Ways.LoadedLeg, Integer>> legs = new HashMap<>();

  PlacementRows(JobRows jobs) {
    this.jobs = jobs;
    model = jobs.model;
    ways = jobs.routes.ways;
    Arrays.stream(jobs.routes.tasks).filter(jobs.routes::hasChoice).forEach(this::chooseMachine);
    Arrays.stream(ways.trips).filter(trip -> !ways.isSettled(trip)).forEach(this::chooseLeg);
  }

  /** 1 if an operation with a choice is on this machine. */
  Sum on(int operation, int machine) {
    return sum(machines, operation, chosen -> chosen == machine);
  }

  /** 1 if the operation is on another machine, or with {@link Sequences#FLEET}, needs no trip. */
  Sum absent(int machine, int task) {
    return machine == Sequences.FLEET
        ? sum(legs, task, leg -> !leg.isTrip())
        : sum(machines, task, chosen -> chosen != machine);
  }

  /** 1 if the trip does not end at this one of its targets. */
  Sum endsElsewhere(int trip, int place) {
    return elsewhere(trip + 1, place);
  }

  /** The variable that is 1 if a trip with a choice of ends has these ends. */
  int goes(int trip, Ways.LoadedLeg leg) {
    return Objects.requireNonNull(Objects.requireNonNull(legs.get(trip)).get(leg));
  }

  static String name(int place) {
    return "P" + (place + 1);
  }

  static String name(Ways.LoadedLeg leg) {
    return name(leg.origin()) + "_" + name(leg.target());
  }

  /** Equation 16: an operation runs on exactly one of its machines. */
  private void chooseMachine(int task) {
    Map<Integer, Integer> options = new LinkedHashMap<>();
    for (int machine : jobs.scope.shop.choices[task]) {
      int chosen = model.binary("machine_" + jobs.nameOn(machine, task));
      jobs.choices.add(
          new Choice(
              chosen, plan -> plan.isOn(machine, task), plan -> plan.resource[task] = machine));
      options.put(machine, chosen);
    }
    machines.put(task, options);
    model.equal("eq16_" + jobs.name(task), sum(machines, task, machine -> true), 1);
  }

  /**
   * Equations 26 and 27: a loaded leg joins the places of the operations before and after it. Its
   * variables need not be binary, since those of the machines force them to 0 or 1.
   */
  private void chooseLeg(int trip) {
    jobs.budget.requireLeft();
    String name = jobs.name(trip) + "_";
    Map<Ways.LoadedLeg, Integer> options = new LinkedHashMap<>();
    ways.pairs(trip)
        .forEach(leg -> options.put(leg, model.continuous("leg_" + name + name(leg), 0, 1)));
    legs.put(trip, options);
    for (int place : ways.origins(trip)) {
      Sum leaving = sum(legs, trip, leg -> leg.origin() == place);
      model.equal("eq26_" + name + name(place), leaving.plus(1, elsewhere(trip - 1, place)), 1);
    }
    for (int place : ways.targets(trip)) {
      Sum arriving = sum(legs, trip, leg -> leg.target() == place);
      model.equal("eq27_" + name + name(place), arriving.plus(1, endsElsewhere(trip, place)), 1);
    }
  }

  private Sum elsewhere(int operation, int place) {
    return sum(machines, operation, machine -> jobs.scope.shop.location[machine] != place);
  }

  private static <T> Sum sum(Map<Integer, Map<T, Integer>> choices, int task, Predicate<T> wanted) {
    Sum sum = new Sum();
    choices.getOrDefault(task, Map.of()).entrySet().stream()
        .filter(option -> wanted.test(option.getKey()))
        .forEach(option -> sum.plus(option.getValue()));
    return sum;
  }
}
