package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import ejsp.exact.model.DueJob;
import ejsp.exact.model.Goal;
import ejsp.exact.model.Sequences;
import ejsp.exact.model.TardinessGrid;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parts of the CP-SAT model, put together for one scope. */
final class ShopModel {
  /** How much of the fleet a model has. Each is a relaxation of the next. */
  enum Detail {
    /** Trips take their least time, and a vehicle is always at hand. */
    TRAVEL_TIMES,
    PAIRS,
    TOURS
  }

  final CpModel model;

  final Timeline time;
  final StartTimes starts;
  private final Placement placement;
  private final Bill bill;
  private final List<MachineModel> machines = new ArrayList<>();
  private final Map<Goal, LinearExpr> expressions = new EnumMap<>(Goal.class);
  private @Nullable Fleet fleet;
  private @Nullable Tours tours;

  ShopModel(Timeline time, Detail detail) {
    this.time = time;
    model = time.model;
    placement = new Placement(time);
    bill = new Bill(time);
    for (int machine = 0; machine < time.routes.operations.length; machine++) {
      if (time.routes.operations[machine].length > 0) {
        machines.add(new MachineModel(time, placement, bill, machine));
      }
    }
    SharedLoad.add(time, placement);
    if (detail == Detail.TRAVEL_TIMES || time.routes.trips.length == 0) {
      travelUnhindered();
    } else {
      fleet = new Fleet(time, placement);
      TripPairs.add(time, placement, fleet);
      tours = detail == Detail.TOURS ? new Tours(time, placement, fleet, bill) : null;
      if (tours != null && time.scope.shop.charging != null) {
        BatteryModel.add(time, fleet, tours);
      }
    }
    starts = new StartTimes(time, tours);
    time.scope.goals.forEach(goal -> expressions.put(goal, measure(goal)));
  }

  /** The criterion in ticks. It must be in the scope, and energy and cost need tours. */
  LinearExpr expression(Criterion criterion) {
    return Objects.requireNonNull(expressions.get(Goal.of(criterion)));
  }

  /** A copy of the model with the plan's choices fixed. The plan must be within the scope. */
  CpModel fixedTo(Plan plan) {
    Sequences sequences = Sequences.of(time.scope.shop, plan);
    CpModel copy = model.getClone();
    placement.fix(sequences, copy);
    time.fixPrecedences(sequences, copy);
    machines.forEach(machine -> machine.fix(sequences, copy));
    if (fleet != null) {
      fleet.fix(sequences, copy);
      if (tours != null) {
        Link.fix(tours.links, sequences, copy);
        starts.fixStops(plan, copy);
      }
    }
    return copy;
  }

  /** Empty unless energy alone tells vehicles apart. A swap would change charges and prices. */
  Optional<CheapestFirst> cheapestFirst() {
    boolean maySwap = !time.scope.waits && time.scope.shop.charging == null;
    return tours != null && maySwap && time.scope.hasEnergy && time.scope.kinds.length > 1
        ? Optional.of(new CheapestFirst(time, tours.driving))
        : Optional.empty();
  }

  /** The plan of a solution. A relaxation may have none. */
  Optional<Plan> read(CpSolver solver) {
    return readChoices(solver).map(plan -> starts.addTo(plan, solver));
  }

  private Optional<Plan> readChoices(CpSolver solver) {
    Sequences sequences = new Sequences(time.scope.shop);
    placement.read(solver, sequences);
    machines.forEach(machine -> machine.read(solver, sequences));
    if (fleet == null) {
      return time.routes.trips.length == 0 ? sequences.toPlan() : Optional.empty();
    }
    fleet.read(solver, sequences);
    if (tours != null) {
      Link.read(tours.links, solver, sequences);
    } else {
      sequences.chain(time.inTime(sequences.on(Sequences.FLEET, time.routes.trips), solver));
    }
    return sequences.toPlan();
  }

  private LinearExpr measure(Goal goal) {
    return switch (goal) {
      case MAKESPAN -> time.makespan.build();
      case IDLE_TIME -> idleTime();
      case ENERGY -> energy();
      case TARDINESS -> tardiness();
      case COST -> bill.total.build();
    };
  }

  private LinearExpr idleTime() {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    machines.forEach(machine -> sum.add(machine.idleTime));
    return sum.build();
  }

  private LinearExpr energy() {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    machines.forEach(machine -> sum.add(machine.energy));
    if (tours != null) {
      sum.add(tours.driving.energy);
    }
    return sum.build();
  }

  /** A job is late by its end minus its due time, or by 0. */
  private LinearExpr tardiness() {
    TardinessGrid grid = new TardinessGrid(time.grid);
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (DueJob job : grid.jobs) {
      IntVar late = model.newIntVar(0, grid.parts() * time.horizon, "");
      LinearExpr beyond =
          LinearExpr.affine(time.ready(job.lastTask()), grid.parts(), -grid.due(job));
      model.addMaxEquality(late, List.of(beyond, LinearExpr.constant(0)));
      sum.addTerm(late, grid.weight(job));
    }
    return sum.build();
  }

  private void travelUnhindered() {
    for (int trip : time.routes.trips) {
      LinearArgument ticks = placement.byLeg(trip, leg -> time.grid.time(time.routes.least(leg)));
      model.addEquality(time.end[trip], LinearExpr.newBuilder().add(time.begin[trip]).add(ticks));
    }
  }
}
