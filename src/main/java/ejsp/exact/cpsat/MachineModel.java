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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One machine: the speeds, setups and order of its operations, its idle time and its energy. */
final class MachineModel {
  private record SpeedChoice(int task, int level, Literal chosen) {}

  final LinearExprBuilder idleTime = LinearExpr.newBuilder();

  /** Standby power until the last end, plus what setups and processing draw beyond that. */
  final LinearExprBuilder energy = LinearExpr.newBuilder();

  private final Timeline time;
  private final CpModel model;
  private final Routes routes;
  private final int machine;
  private final int[] tasks;
  private final long standbyPower;
  private final List<SpeedChoice> speeds = new ArrayList<>();

  /** Empty where neither setups nor cycles depend on the immediate predecessor. */
  private final List<Link> links = new ArrayList<>();

  MachineModel(Timeline time, int machine) {
    this.time = time;
    this.machine = machine;
    model = time.model;
    routes = time.routes;
    tasks = routes.operations[machine];
    standbyPower = time.grid.power(routes.shop.machineLevels[machine].standbyPower);
    LinearExprBuilder[] busy = new LinearExprBuilder[tasks.length];
    Arrays.setAll(busy, index -> LinearExpr.newBuilder().add(chooseSpeed(tasks[index])));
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
  private IntVar chooseSpeed(int task) {
    Selection work = new Selection();
    Selection extraEnergy = new Selection();
    List<Literal> options = new ArrayList<>();
    for (int level : time.scope.machineLevels(machine)) {
      Literal chosen = time.newChoice();
      long ticks = time.grid.time(routes.work(task, level));
      options.add(chosen);
      speeds.add(new SpeedChoice(task, level, chosen));
      work.add(chosen, ticks);
      extraEnergy.add(
          chosen,
          ticks
              * (time.grid.power(routes.shop.machineLevels[machine].power[level]) - standbyPower));
    }
    model.addExactlyOne(options);
    if (time.scope.hasEnergy) {
      energy.add(extraEnergy.in(model));
    }
    return work.in(model);
  }

  /** Equations 5, 18 and 19: a circuit through the operations and node 0, the start and end. */
  private void choosePredecessors(LinearExprBuilder[] busy) {
    CircuitConstraint circuit = model.addCircuit();
    Literal[][] earlier = orderPairs();
    for (int to = 0; to < tasks.length; to++) {
      time.budget.requireLeft();
      Selection setups = new Selection();
      Literal first = link(Sequences.START, tasks[to], setups);
      Literal last = time.newChoice();
      circuit.addArc(0, to + 1, first);
      circuit.addArc(to + 1, 0, last);
      for (int from = 0; from < tasks.length; from++) {
        if (from != to) {
          model.addImplication(first, earlier[to][from]);
          model.addImplication(last, earlier[from][to]);
        }
        if (routes.mayPrecede(tasks[from], tasks[to])) {
          Literal next = link(tasks[from], tasks[to], setups);
          circuit.addArc(from + 1, to + 1, next);
          model.addImplication(next, earlier[from][to]);
        }
      }
      IntVar setup = setups.in(model);
      busy[to].add(setup);
      energy.addTerm(setup, time.grid.power(routes.shop.setupPower[machine]) - standbyPower);
    }
  }

  private Literal link(int before, int task, Selection setups) {
    Literal chosen = time.newChoice();
    links.add(new Link(before, task, chosen));
    setups.add(chosen, time.grid.time(routes.setup(before, task)));
    return chosen;
  }

  /** Equation 9. By position: whether one operation comes at any time before another. */
  private Literal[][] orderPairs() {
    Literal[][] earlier = new Literal[tasks.length][tasks.length];
    for (int second = 0; second < tasks.length; second++) {
      time.budget.requireLeft();
      for (int first = 0; first < second; first++) {
        earlier[first][second] =
            time.precedence(tasks[first], tasks[second], LinearExpr.constant(0));
        earlier[second][first] = earlier[first][second].not();
        time.separate(tasks[second], tasks[first], LinearExpr.constant(0), earlier[second][first]);
      }
    }
    return earlier;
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
    boundByWaits(idle);
    energy.addTerm(lastEnd, standbyPower);
  }

  /** Redundant, but these bounds on idle time do not hang on speeds that are still open. */
  private void boundByWaits(IntVar idle) {
    IntVar firstBegin = time.newTime();
    model.addMinEquality(
        firstBegin, Arrays.stream(tasks).mapToObj(task -> time.begin[task]).toList());
    model.addGreaterOrEqual(idle, firstBegin);
    if (!links.isEmpty()) {
      model.addEquality(idle, waits());
    }
  }

  private LinearExpr waits() {
    Map<Integer, IntVar> waits = new LinkedHashMap<>();
    for (Link link : links) {
      LinearExprBuilder begin =
          LinearExpr.newBuilder().add(waits.computeIfAbsent(link.task(), unused -> time.newTime()));
      if (link.before() != Sequences.START) {
        begin.add(time.end[link.before()]);
      }
      model.addEquality(time.begin[link.task()], begin).onlyEnforceIf(link.chosen());
    }
    return LinearExpr.sum(waits.values().toArray(IntVar[]::new));
  }
}
