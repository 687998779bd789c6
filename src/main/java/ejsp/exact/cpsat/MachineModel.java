package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import ejsp.bounds.Routes;
import ejsp.exact.model.Sequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One machine: the speeds, setups and order of its operations, its idle time, energy and cost. */
final class MachineModel {
  private record SpeedChoice(int task, int level, Literal chosen) {}

  final LinearExprBuilder idleTime = LinearExpr.newBuilder();

  /**
   * The energy, as standby power until the last end plus what setups and processing draw beyond it.
   */
  final LinearExprBuilder energy = LinearExpr.newBuilder();

  /** The open time between the setups and their work. */
  private final LinearExprBuilder holds = LinearExpr.newBuilder();

  private final Timeline time;
  private final Bill bill;
  private final CpModel model;
  private final Routes routes;
  private final int machine;
  private final OpenClock clock;
  private final long standbyPower;
  private final List<SpeedChoice> speeds = new ArrayList<>();

  /** The operations that the machine can do, and for each the condition that it runs here. */
  private final int[] tasks;

  private final Condition[] here;

  /** Null where neither setups nor cycles depend on the immediate predecessor. */
  private @Nullable MachineOrder order;

  MachineModel(Timeline time, Placement placement, Bill bill, int machine) {
    this.bill = bill;
    this.time = time;
    this.machine = machine;
    model = time.model;
    routes = time.routes;
    tasks = routes.operations[machine];
    here = Arrays.stream(tasks).mapToObj(t -> placement.on(t, machine)).toArray(Condition[]::new);
    standbyPower = time.grid.power(routes.shop.machineLevels[machine].standbyPower);
    clock = time.clock(routes.shop.shop.machines().get(machine).availability());
    IntVar[] work =
        IntStream.range(0, tasks.length).mapToObj(this::chooseSpeed).toArray(IntVar[]::new);
    LinearExprBuilder[] busy = new LinearExprBuilder[tasks.length];
    Arrays.setAll(busy, index -> LinearExpr.newBuilder().add(work[index]));
    if (time.needsRanks()
        || Arrays.stream(tasks).anyMatch(task -> routes.setups(task, machine).sum() > 0)) {
      order = new MachineOrder(time, machine, here);
      addSetups(order.setups, busy);
    }
    IntVar[] lengths = Arrays.stream(busy).map(time::timeOf).toArray(IntVar[]::new);
    occupy(lengths, work);
    if (time.scope.hasIdleTime) {
      measureIdleTime(lengths);
    }
  }

  void fix(Sequences plan, CpModel copy) {
    for (SpeedChoice speed : speeds) {
      boolean chosen = plan.isOn(machine, speed.task) && plan.level[speed.task] == speed.level;
      copy.addEquality(speed.chosen, chosen ? 1 : 0);
    }
    if (order == null) {
      time.fixOrder(plan.on(machine, tasks), plan, copy);
    } else {
      Link.fix(order.links, plan, copy);
    }
  }

  /** Reads the speeds and the order into a plan whose machines are already set. */
  void read(CpSolver solver, Sequences plan) {
    for (SpeedChoice speed : speeds) {
      if (solver.booleanValue(speed.chosen)) {
        plan.level[speed.task] = speed.level;
      }
    }
    if (order == null) {
      plan.chain(time.inTime(plan.on(machine, tasks), solver));
    } else {
      Link.read(order.links, solver, plan);
    }
  }

  /** Equations 4 and 22: an operation has one speed, which sets its energy. Returns its time. */
  private IntVar chooseSpeed(int index) {
    ChosenNumber work = new ChosenNumber();
    ChosenNumber extraEnergy = new ChosenNumber();
    Bill.Draw draw = new Bill.Draw();
    List<Literal> options = new ArrayList<>();
    for (int level : time.scope.machineLevels(machine)) {
      Literal chosen = time.newChoice();
      long ticks = time.grid.time(routes.work(tasks[index], machine, level));
      long power = time.grid.power(routes.shop.machineLevels[machine].power[level]);
      options.add(chosen);
      speeds.add(new SpeedChoice(tasks[index], level, chosen));
      work.add(chosen, ticks);
      extraEnergy.add(chosen, ticks * (power - standbyPower));
      draw.add(power - standbyPower, chosen, ticks);
    }
    here[index].exactlyOne(model, options);
    work.unless(here[index], lengthIfAbsent(index));
    extraEnergy.unless(here[index], 0);
    if (time.scope.hasEnergy) {
      energy.add(extraEnergy.in(model));
    }
    if (time.scope.waits) {
      bill.add(clock, clock.at(time.workStart[tasks[index]]), draw);
    }
    return work.in(model);
  }

  /**
   * The length of an operation that runs elsewhere. With 0, CP-SAT would see late that it cannot
   * fit.
   */
  private long lengthIfAbsent(int index) {
    return Math.min(time.horizon, time.grid.time(routes.leastWork(tasks[index], machine)));
  }

  /** Equation 5: a setup adds to its operation's length, and draws setup power. */
  private void addSetups(IntVar[] setups, LinearExprBuilder[] busy) {
    long onTop = time.grid.power(routes.shop.setupPower[machine]) - standbyPower;
    for (int index = 0; index < tasks.length; index++) {
      busy[index].add(setups[index]);
      energy.addTerm(setups[index], onTop);
      if (time.scope.waits) {
        bill.add(
            clock,
            clock.at(time.begin[tasks[index]]),
            new Bill.Draw().add(onTop, setups[index], 1));
      }
    }
  }

  private void occupy(IntVar[] lengths, IntVar[] work) {
    Occupancy occupancy = new Occupancy(time, machine, clock);
    for (int index = 0; index < tasks.length; index++) {
      IntVar length = time.scope.waits ? withHold(index, lengths[index]) : lengths[index];
      occupancy.add(tasks[index], here[index], length, work[index]);
    }
    occupancy.forbidOverlap();
  }

  /** The work may wait for a lower price after its setup, and holds the machine meanwhile. */
  private IntVar withHold(int index, IntVar length) {
    IntVar hold = time.newTime();
    here[index].ifOpen(present -> model.addEquality(hold, 0).onlyEnforceIf(present.not()));
    holds.add(hold);
    return time.timeOf(LinearExpr.newBuilder().add(length).add(hold));
  }

  /**
   * Equations 2 and 6: idle time is the open time from the ready time to the last end, less all
   * work. An unused machine ends when it is ready.
   */
  private void measureIdleTime(IntVar[] lengths) {
    IntVar lastEnd = time.newTime();
    LinearArgument ready = time.firstReading(machine, clock);
    model.addMaxEquality(lastEnd, timesHere(time.end, ready));
    LinearExprBuilder rest = LinearExpr.newBuilder().add(lastEnd).addTerm(ready, -1);
    for (int index = 0; index < tasks.length; index++) {
      long unspent = lengthIfAbsent(index);
      rest.addTerm(lengths[index], -1);
      here[index].ifOpen(present -> rest.addTerm(present.not(), unspent));
    }
    IntVar idle = time.timeOf(rest);
    idleTime.add(idle);
    boundByWaits(idle, lastEnd, ready);
    energy.addTerm(lastEnd, standbyPower).addTerm(ready, -standbyPower);
    if (time.scope.waits) {
      bill.addStandby(machine, clock, standbyPower, lastEnd);
    }
  }

  /** These constraints are redundant, but bound idle time before the speeds are chosen. */
  private void boundByWaits(IntVar idle, IntVar lastEnd, LinearArgument ready) {
    IntVar firstBegin = time.newTime();
    model.addMinEquality(firstBegin, timesHere(time.begin, lastEnd));
    model.addGreaterOrEqual(LinearExpr.newBuilder().add(idle).add(ready), firstBegin);
    if (order != null) {
      model.addEquality(idle, LinearExpr.newBuilder().add(order.waits(clock)).add(holds));
    }
  }

  private List<IntVar> timesHere(IntVar[] byTask, LinearArgument ifAbsent) {
    return IntStream.range(0, tasks.length)
        .mapToObj(index -> here[index].choose(time, clock.at(byTask[tasks[index]]), ifAbsent))
        .toList();
  }
}
