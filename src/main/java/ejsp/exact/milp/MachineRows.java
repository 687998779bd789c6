package ejsp.exact.milp;

import ejsp.bounds.Routes;
import ejsp.exact.model.Sequences;
import java.util.Arrays;

/** One machine: the speeds, setups and order of its operations, its idle time and its energy. */
final class MachineRows {
  final Sum idleTime = new Sum();
  final Sum energy = new Sum();

  private final JobRows jobs;
  private final PlacementRows placement;
  private final LinearModel model;
  private final Routes routes;
  private final int machine;
  private final String name;
  private final double ready;
  private final int[] tasks;
  private final Order order;
  private final Sum busy = new Sum();

  MachineRows(JobRows jobs, PlacementRows placement, int machine) {
    this.jobs = jobs;
    this.placement = placement;
    this.machine = machine;
    model = jobs.model;
    routes = jobs.routes;
    name = "M" + (machine + 1);
    ready = routes.shop.ready[machine];
    tasks = routes.operations[machine];
    order = new Order(jobs, placement, machine, tasks);
    chooseOrder();
    Arrays.stream(tasks).forEach(this::takeTime);
    if (jobs.scope.hasIdleTime) {
      measureIdleTime();
    }
    boundByLoad();
  }

  /** Equations 9, 17, 18 and 19: the operations form one chain, and do not overlap. */
  private void chooseOrder() {
    order.onePredecessorEach("eq18_");
    order.atMostOneSuccessorEach("eq19_");
    if (routes.tiedTo(machine).length > 0) {
      model.equal("eq19_" + name, order.outOf(Sequences.START), 1);
    } else {
      model.atMost("eq19_" + name, order.outOf(Sequences.START), 1);
    }
    order.waitForAllEarlier("eq09_", task -> new Sum());
  }

  private void takeTime(int task) {
    Sum setup = setup(task);
    Sum work = work(task);
    jobs.addLength(task, machine, setup, work);
    busy.plus(1, setup).plus(1, work);
    if (ready > 0) {
      Sum begin = Sum.of(jobs.begin[task]).plus(ready, placement.absent(machine, task));
      model.atLeast("ready_" + jobs.nameOn(machine, task), begin, ready);
    }
  }

  /** Equation 5: the predecessor sets the setup's time and energy. Returns the time. */
  private Sum setup(int task) {
    Sum setup = new Sum();
    order
        .into(task)
        .forEach(link -> setup.plus(routes.setup(link.before(), task, machine), link.variable()));
    energy.plus(routes.shop.setupPower[machine], setup);
    return setup;
  }

  /** Equations 4 and 22: an operation has one speed, which sets its energy. Returns its time. */
  private Sum work(int task) {
    Sum work = new Sum();
    Sum options = placement.absent(machine, task);
    for (int level : jobs.scope.machineLevels(machine)) {
      int speed = model.binary("speed_" + jobs.nameOn(machine, task) + "_L" + (level + 1));
      jobs.choices.add(
          new Choice(
              speed,
              plan -> plan.isOn(machine, task) && plan.level[task] == level,
              plan -> plan.level[task] = level));
      options.plus(speed);
      double time = routes.work(task, machine, level);
      work.plus(time, speed);
      energy.plus(time * routes.shop.machineLevels[machine].power[level], speed);
    }
    model.equal("eq22_" + jobs.nameOn(machine, task), options, 1);
    return work;
  }

  /**
   * Equations 2 and 6: idle time is the last end, counted from the ready time, less all work. The
   * row {@code firstWait} is redundant, and only tightens the relaxation.
   */
  private void measureIdleTime() {
    int lastEnd = model.continuous("lastEnd_" + name, 0, jobs.horizon);
    for (int task : tasks) {
      String row = "lastEnd_" + jobs.nameOn(machine, task);
      if (routes.hasChoice(task)) {
        model.atMostIf(
            row, placement.on(task, machine), Sum.of(jobs.end[task]).minus(lastEnd), ready);
      } else {
        model.atLeast(row, Sum.of(lastEnd).minus(jobs.end[task]), 0 - ready);
      }
    }
    int idle = model.define("idle_" + name, "eq02_" + name, Sum.of(lastEnd).minus(busy));
    model.atLeast("firstWait_" + name, Sum.of(idle).minus(firstHead(ready)), 0);
    idleTime.plus(idle);
    energy.plus(routes.shop.machineLevels[machine].standbyPower, idle);
  }

  /**
   * A redundant row: the makespan holds the first operation's head, all work, and the last's tail.
   */
  private void boundByLoad() {
    Sum room = Sum.of(jobs.makespan).minus(firstHead(0)).minus(busy);
    for (int task : tasks) {
      room.plus(
          routes.tail(task, machine), placement.absent(machine, task).plus(1, order.outOf(task)));
    }
    double tails = Arrays.stream(tasks).mapToDouble(task -> routes.tail(task, machine)).sum();
    model.atLeast("load_" + name, room, tails);
  }

  private Sum firstHead(double since) {
    Sum head = new Sum();
    Arrays.stream(tasks)
        .forEach(task -> head.plus(routes.firstHead(task, machine) - since, order.opens(task)));
    return head;
  }
}
