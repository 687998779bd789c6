package ejsp.exact.cpsat;

import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import ejsp.bounds.Routes;
import ejsp.exact.model.Sequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One machine: the speeds, setups and order of its operations, its idle time and its energy. */
final class MachineModel {
  private record SpeedChoice(int task, int level, Literal chosen) {}

  final LinearExprBuilder idleTime = LinearExpr.newBuilder();
  final LinearExprBuilder energy = LinearExpr.newBuilder();

  private final Timeline time;
  private final CpModel model;
  private final Routes routes;
  private final int machine;
  private final int[] tasks;
  private final List<SpeedChoice> speeds = new ArrayList<>();

  /** Empty where neither setups nor cycles depend on the immediate predecessor. */
  private final List<Link> links = new ArrayList<>();

  MachineModel(Timeline time, int machine) {
    this.time = time;
    this.machine = machine;
    model = time.model;
    routes = time.routes;
    tasks = routes.operations[machine];
    LinearExprBuilder[] busy = new LinearExprBuilder[tasks.length];
    Arrays.setAll(busy, index -> chooseSpeed(tasks[index]));
    if (time.needsRanks() || Arrays.stream(tasks).anyMatch(task -> routes.setups(task).sum() > 0)) {
      choosePredecessors(busy);
    }
    IntVar[] lengths = Arrays.stream(busy).map(time::timeOf).toArray(IntVar[]::new);
    forbidOverlap(lengths);
    if (time.scope.hasIdleTime) {
      measureIdleTime(lengths);
    }
  }

  void fix(Sequences plan, CpModel copy) {
    for (SpeedChoice speed : speeds) {
      copy.addEquality(speed.chosen, plan.level[speed.task] == speed.level ? 1 : 0);
    }
    if (links.isEmpty()) {
      time.fixOrder(tasks, plan, copy);
    }
    Link.fix(links, plan, copy);
  }

  void read(CpSolver solver, Sequences plan) {
    for (SpeedChoice speed : speeds) {
      if (solver.booleanValue(speed.chosen)) {
        plan.level[speed.task] = speed.level;
      }
    }
    if (links.isEmpty()) {
      plan.chain(time.inTime(tasks, solver));
    }
    Link.read(links, solver, plan);
  }

  /** Equations 4 and 22. Returns the processing time. */
  private LinearExprBuilder chooseSpeed(int task) {
    LinearExprBuilder work = LinearExpr.newBuilder();
    List<Literal> options = new ArrayList<>();
    for (int level : time.scope.machineLevels(machine)) {
      Literal chosen = time.newChoice();
      options.add(chosen);
      speeds.add(new SpeedChoice(task, level, chosen));
      occupy(
          work, chosen, routes.work(task, level), routes.shop.machineLevels[machine].power[level]);
    }
    model.addExactlyOne(options);
    return work;
  }

  /** Equations 5, 9, 18 and 19: a circuit through the operations and node 0, the start and end. */
  private void choosePredecessors(LinearExprBuilder[] busy) {
    CircuitConstraint circuit = model.addCircuit();
    for (int to = 0; to < tasks.length; to++) {
      time.budget.requireLeft();
      circuit.addArc(to + 1, 0, time.newChoice());
      for (int from = -1; from < tasks.length; from++) {
        int before = from < 0 ? Sequences.START : tasks[from];
        if (routes.mayPrecede(before, tasks[to])) {
          Literal chosen = time.newChoice();
          circuit.addArc(from + 1, to + 1, chosen);
          links.add(new Link(before, tasks[to], chosen));
          occupy(
              busy[to], chosen, routes.setup(before, tasks[to]), routes.shop.setupPower[machine]);
          if (from >= 0) {
            time.separate(before, tasks[to], LinearExpr.constant(0), chosen);
          }
        }
      }
    }
  }

  /** Equations 15 and 17: a setup and its operation hold the machine as one interval. */
  private void forbidOverlap(IntVar[] lengths) {
    List<IntervalVar> intervals = new ArrayList<>();
    for (int index = 0; index < tasks.length; index++) {
      int task = tasks[index];
      intervals.add(model.newIntervalVar(time.begin[task], lengths[index], time.end[task], ""));
    }
    model.addNoOverlap(intervals);
  }

  /** Equations 2 and 6. */
  private void measureIdleTime(IntVar[] lengths) {
    IntVar lastEnd = time.newTime();
    model.addMaxEquality(lastEnd, Arrays.stream(tasks).mapToObj(task -> time.end[task]).toList());
    IntVar idle =
        time.timeOf(LinearExpr.newBuilder().add(lastEnd).addTerm(LinearExpr.sum(lengths), -1));
    idleTime.add(idle);
    energy.addTerm(idle, time.grid.power(routes.shop.machineLevels[machine].standbyPower));
  }

  private void occupy(LinearExprBuilder busy, Literal chosen, double duration, double power) {
    long ticks = time.grid.time(duration);
    busy.addTerm(chosen, ticks);
    energy.addTerm(chosen, ticks * time.grid.power(power));
  }
}
