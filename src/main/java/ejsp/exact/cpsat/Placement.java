package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import ejsp.bounds.Ways;
import ejsp.exact.model.Sequences;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The machine of each operation, and what follows from it: where trips go, and which are needed.
 */
final class Placement {
  private final Timeline time;
  private final CpModel model;
  private final Ways ways;

  /** By operation with a choice, and by machine: whether it runs there. */
  private final Map<Integer, Map<Integer, Literal>> machines = new TreeMap<>();

  /** By operation with a choice of places, and by place: whether it runs there. */
  private final Map<Integer, Map<Integer, Literal>> places = new HashMap<>();

  /** By trip with a choice of ends, and by those ends: whether it has them. */
  private final Map<Integer, Map<Ways.LoadedLeg, Literal>> legs = new HashMap<>();

  /** By trip that a choice can make unnecessary: whether it is needed. */
  private final Map<Integer, Literal> needed = new HashMap<>();

  Placement(Timeline time) {
    this.time = time;
    model = time.model;
    ways = time.routes.ways;
    Arrays.stream(time.routes.tasks).filter(time.routes::hasChoice).forEach(this::chooseMachine);
    Arrays.stream(ways.trips).filter(trip -> !ways.isSettled(trip)).forEach(this::chooseLeg);
  }

  Condition on(int operation, int machine) {
    return find(machines, operation, machine);
  }

  Condition endsAt(int trip, int place) {
    return find(places, trip + 1, place);
  }

  Condition goes(int trip, Ways.LoadedLeg leg) {
    return find(legs, trip, leg);
  }

  Condition needed(int trip) {
    return new Condition(needed.get(trip));
  }

  /** A number that depends on the operation's machine. */
  LinearArgument byMachine(int operation, IntToLongFunction value) {
    int first = time.scope.shop.choices[operation][0];
    return select(machines.get(operation), first, value::applyAsLong);
  }

  /** A number that depends on where the trip picks its job up. */
  LinearArgument byOrigin(int trip, IntToLongFunction value) {
    return select(places.get(trip - 1), ways.origins(trip)[0], value::applyAsLong);
  }

  /** A number that depends on both ends of the trip. They are equal if the trip is not needed. */
  LinearArgument byLeg(int trip, ToLongFunction<Ways.LoadedLeg> value) {
    return select(legs.get(trip), ways.legs(trip).get(0), value);
  }

  void fix(Sequences plan, CpModel copy) {
    machines.forEach((task, options) -> copy.addEquality(options.get(plan.resource[task]), 1));
  }

  void read(CpSolver solver, Sequences plan) {
    machines.forEach(
        (task, options) ->
            options.forEach(
                (machine, chosen) -> {
                  if (solver.booleanValue(chosen)) {
                    plan.resource[task] = machine;
                  }
                }));
  }

  /** Equation 16: an operation runs on exactly one of its machines. */
  private void chooseMachine(int operation) {
    Map<Integer, Literal> options = new LinkedHashMap<>();
    for (int machine : time.scope.shop.choices[operation]) {
      options.put(machine, time.newChoice());
    }
    model.addExactlyOne(options.values());
    machines.put(operation, options);
    if (ways.targets(operation - 1).length > 1) {
      Map<Integer, Literal> at = new LinkedHashMap<>();
      for (int place : ways.targets(operation - 1)) {
        at.put(place, anyOf(options, machine -> time.scope.shop.location[machine] == place));
      }
      places.put(operation, at);
    }
  }

  /** Equations 26 and 27: a loaded leg joins the places of the operations before and after it. */
  private void chooseLeg(int trip) {
    time.budget.requireLeft();
    Map<Ways.LoadedLeg, Literal> options = new LinkedHashMap<>();
    ways.pairs(trip).forEach(leg -> options.put(leg, time.newChoice()));
    legs.put(trip, options);
    for (int place : ways.origins(trip)) {
      find(places, trip - 1, place).exactlyOne(model, those(options, leg -> leg.origin() == place));
    }
    for (int place : ways.targets(trip)) {
      endsAt(trip, place).exactlyOne(model, those(options, leg -> leg.target() == place));
    }
    if (ways.isOptional(trip)) {
      needed.put(trip, anyOf(options, Ways.LoadedLeg::isTrip));
    }
  }

  private <T> Literal anyOf(Map<T, Literal> options, Predicate<T> wanted) {
    Literal any = time.newChoice();
    new Condition(any).exactlyOne(model, those(options, wanted));
    return any;
  }

  private <T> LinearArgument select(
      @Nullable Map<T, Literal> options, T settled, ToLongFunction<T> value) {
    if (options == null) {
      return LinearExpr.constant(value.applyAsLong(settled));
    }
    ChosenNumber number = new ChosenNumber();
    options.forEach((option, chosen) -> number.add(chosen, value.applyAsLong(option)));
    return number.in(model);
  }

  private static <T> List<Literal> those(Map<T, Literal> options, Predicate<T> wanted) {
    return options.entrySet().stream()
        .filter(option -> wanted.test(option.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static <T> Condition find(Map<Integer, Map<T, Literal>> choices, int task, T option) {
    Map<T, Literal> options = choices.get(task);
    return options == null
        ? Condition.ALWAYS
        : new Condition(Objects.requireNonNull(options.get(option)));
  }
}
