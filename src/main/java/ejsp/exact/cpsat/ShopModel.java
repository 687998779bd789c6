package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import ejsp.exact.model.Sequences;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.ArrayList;
import java.util.List;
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

  private final Timeline time;
  private final Placement placement;
  private final List<MachineModel> machines = new ArrayList<>();
  private @Nullable Fleet fleet;
  private @Nullable Tours tours;

  ShopModel(Timeline time, Detail detail) {
    this.time = time;
    model = time.model;
    placement = new Placement(time);
    for (int machine = 0; machine < time.routes.operations.length; machine++) {
      if (time.routes.operations[machine].length > 0) {
        machines.add(new MachineModel(time, placement, machine));
      }
    }
    SharedLoad.add(time, placement);
    if (detail == Detail.TRAVEL_TIMES || time.routes.trips.length == 0) {
      travelUnhindered();
      return;
    }
    fleet = new Fleet(time, placement);
    TripPairs.add(time, placement, fleet);
    if (detail == Detail.TOURS) {
      tours = new Tours(time, placement, fleet);
    }
  }

  /** The objective in ticks. It must be in the scope, and energy needs tours. */
  LinearExpr expression(Criterion objective) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    switch ((Objective) objective) {
      case MAKESPAN -> sum.add(time.makespan);
      case IDLE_TIME -> machines.forEach(machine -> sum.add(machine.idleTime));
      case ENERGY -> {
        machines.forEach(machine -> sum.add(machine.energy));
        if (tours != null) {
          sum.add(tours.driving.energy);
        }
      }
    }
    return sum.build();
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
      }
    }
    return copy;
  }

  /** Empty unless energy tells vehicles apart. */
  Optional<CheapestFirst> cheapestFirst() {
    return tours != null && time.scope.hasEnergy && time.scope.kinds.length > 1
        ? Optional.of(new CheapestFirst(time, tours.driving))
        : Optional.empty();
  }

  /** The plan of a solution. A relaxation may have none. */
  Optional<Plan> read(CpSolver solver) {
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

  private void travelUnhindered() {
    for (int trip : time.routes.trips) {
      LinearArgument ticks = placement.byLeg(trip, leg -> time.grid.time(time.routes.least(leg)));
      model.addEquality(time.end[trip], LinearExpr.newBuilder().add(time.begin[trip]).add(ticks));
    }
  }
}
