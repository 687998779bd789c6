package ejsp.exact.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Goal;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of the MILP, put together for one scope. Each objective is a variable. */
final class ShopProgram {
  private final Scope scope;
  private final List<Choice> choices;
  private final Map<Goal, Integer> variables = new EnumMap<>(Goal.class);
  private final MPModelProto rows;

  ShopProgram(Scope scope, double horizon, Budget budget) {
    this.scope = scope;
    JobRows jobs = new JobRows(scope, horizon, budget);
    PlacementRows placement = new PlacementRows(jobs);
    Sum idleTime = new Sum();
    Sum energy = new Sum();
    for (int machine = 0; machine < scope.shop.machineCount; machine++) {
      if (scope.routes.operations[machine].length > 0) {
        MachineRows part = new MachineRows(jobs, placement, machine);
        idleTime.plus(1, part.idleTime);
        energy.plus(1, part.energy);
      }
    }
    if (scope.routes.trips.length > 0) {
      energy.plus(1, new FleetRows(jobs, placement).energy);
    }
    for (Goal goal : scope.goals) {
      variables.put(
          goal,
          switch (goal) {
            case MAKESPAN -> jobs.makespan;
            case IDLE_TIME -> jobs.model.define("idleTime", "eq02", idleTime);
            // Not "energy": in an LP file, a name that starts with e may be read as an exponent.
            case ENERGY -> jobs.model.define("totalEnergy", "eq03", energy);
            case TARDINESS -> jobs.measureTardiness();
            case COST -> throw new IllegalArgumentException("the MILP does not know cost");
          });
    }
    choices = jobs.choices;
    rows = jobs.model.build();
  }

  /** The objective's variable. It must be in the scope. */
  int variable(Criterion objective) {
    return Objects.requireNonNull(variables.get(Goal.of(objective)));
  }

  /** The model, with the sum of these objectives as its goal. */
  MPModelProto.Builder minimising(List<Criterion> goal) {
    MPModelProto.Builder model = rows.toBuilder();
    goal.forEach(
        objective -> model.getVariableBuilder(variable(objective)).setObjectiveCoefficient(1));
    return model;
  }

  /** A copy of the model with the plan's choices fixed. The plan must be within the scope. */
  MPModelProto fix(MPModelProto model, Plan plan) {
    Sequences sequences = Sequences.of(scope.shop, plan);
    MPModelProto.Builder copy = model.toBuilder();
    for (Choice choice : choices) {
      double value = choice.holds().test(sequences) ? 1 : 0;
      copy.getVariableBuilder(choice.variable()).setLowerBound(value).setUpperBound(value);
    }
    // Most rows now hold whatever the times are, and loading them would take longer than solving.
    MPModelProto fixed = copy.clearConstraint().build();
    return copy.addAllConstraint(
            model.getConstraintList().stream().filter(row -> mayBind(row, fixed)).toList())
        .build();
  }

  private static boolean mayBind(MPConstraintProto row, MPModelProto model) {
    if (Double.isFinite(row.getLowerBound())) {
      return true;
    }
    double highest = 0;
    for (int index = 0; index < row.getVarIndexCount(); index++) {
      highest +=
          LinearModel.highest(row.getCoefficient(index), model.getVariable(row.getVarIndex(index)));
    }
    return !Objectives.atMost(highest - row.getUpperBound(), 0);
  }

  /** The plan of a solution. Empty if the engine's tolerance let a cycle through. */
  Optional<Plan> read(List<Double> solution) {
    Sequences sequences = new Sequences(scope.shop);
    made(solution).forEach(choice -> choice.make().accept(sequences));
    if (!scope.hasEnergy) {
      dealOutTours(sequences);
    }
    return sequences.toPlan();
  }

  /** A row that rules out exactly the choices of this solution. */
  MPConstraintProto excluding(List<Double> solution) {
    MPConstraintProto.Builder row = MPConstraintProto.newBuilder();
    made(solution).forEach(choice -> row.addVarIndex(choice.variable()).addCoefficient(1));
    return row.setUpperBound(row.getVarIndexCount() - 1).build();
  }

  private Stream<Choice> made(List<Double> solution) {
    return choices.stream().filter(choice -> solution.get(choice.variable()) > 0.5);
  }

  /** The model only names a tour's kind, so each tour now gets a vehicle of that kind. */
  private void dealOutTours(Sequences plan) {
    int[] next = new int[scope.shop.taskCount];
    Arrays.fill(next, -1);
    int[] trips = plan.on(Sequences.FLEET, scope.routes.trips);
    Arrays.stream(trips)
        .filter(trip -> plan.before[trip] >= 0)
        .forEach(trip -> next[plan.before[trip]] = trip);
    for (int[] kind : scope.kinds) {
      int[] firsts =
          Arrays.stream(trips)
              .filter(
                  trip -> plan.before[trip] == Sequences.START && plan.resource[trip] == kind[0])
              .toArray();
      for (int tour = 0; tour < firsts.length; tour++) {
        for (int trip = firsts[tour]; trip >= 0; trip = next[trip]) {
          plan.resource[trip] = kind[tour];
          plan.level[trip] = scope.shop.vehicleLevels[kind[tour]].top();
        }
      }
    }
  }
}
