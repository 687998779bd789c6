package ejsp.exact.milp;

import ejsp.bounds.Routes;
import ejsp.exact.model.Sequences;
import java.util.Arrays;

/** One machine: the speeds, setups and order of its operations, its idle time and its energy. */
final class MachineRows {
  final Sum idleTime = new Sum();
  final Sum energy = new Sum();

  private final JobRows jobs;
  private final LinearModel model;
  private final Routes routes;
  private final int machine;
  private final String name;
  private final int[] tasks;
  private final Order order;
  private final Sum busy = new Sum();

  MachineRows(JobRows jobs, int machine) {
    this.jobs = jobs;
    this.machine = machine;
    model = jobs.model;
    routes = jobs.routes;
    name = "M" + (machine + 1);
    tasks = routes.operations[machine];
    order = new Order(jobs, tasks);
    chooseOrder();
    Arrays.stream(tasks).forEach(this::takeTime);
    if (jobs.scope.hasIdleTime) {
      measureIdleTime();
    }
    boundByLoad();
  }

  /** Equations 9, 17, 18 and 19. */
  private void chooseOrder() {
    order.onePredecessorEach("eq18_");
    order.atMostOneSuccessorEach("eq19_");
    model.equal("eq19_" + name, order.outOf(Sequences.START), 1);
    order.waitForAllEarlier("eq09_", task -> new Sum());
  }

  /** What equations 9, 10 and 15 share: an operation ends after its setup and its processing. */
  private void takeTime(int task) {
    Sum length = setup(task).plus(1, work(task));
    model.equal(
        "length_" + jobs.name(task),
        Sum.of(jobs.end[task]).minus(jobs.begin[task]).minus(length),
        0);
    busy.plus(1, length);
  }

  /** Equation 5. */
  private Sum setup(int task) {
    Sum setup = new Sum();
    order
        .into(task)
        .forEach(link -> setup.plus(routes.setup(link.before(), task), link.variable()));
    energy.plus(routes.shop.setupPower[machine], setup);
    return setup;
  }

  /** Equations 4 and 22. */
  private Sum work(int task) {
    Sum work = new Sum();
    Sum options = new Sum();
    for (int level : jobs.scope.machineLevels(machine)) {
      int speed = model.binary("speed_" + jobs.name(task) + "_L" + (level + 1));
      jobs.choices.add(
          new Choice(speed, plan -> plan.level[task] == level, plan -> plan.level[task] = level));
      options.plus(speed);
      work.plus(routes.work(task, level), speed);
      energy.plus(
          routes.work(task, level) * routes.shop.machineLevels[machine].power[level], speed);
    }
    model.equal("eq22_" + jobs.name(task), options, 1);
    return work;
  }

  /** Equations 2 and 6. The wait for the first job is a cut: it only helps the relaxation. */
  private void measureIdleTime() {
    int lastEnd = model.continuous("lastEnd_" + name, 0, jobs.horizon);
    for (int task : tasks) {
      model.atLeast("lastEnd_" + jobs.name(task), Sum.of(lastEnd).minus(jobs.end[task]), 0);
    }
    int idle = model.define("idle_" + name, "eq02_" + name, Sum.of(lastEnd).minus(busy));
    model.atLeast("firstWait_" + name, Sum.of(idle).minus(firstHead()), 0);
    idleTime.plus(idle);
    energy.plus(routes.shop.machineLevels[machine].standbyPower, idle);
  }

  /** A cut: the makespan holds the first head, all work, and the tail of the one left over. */
  private void boundByLoad() {
    Sum room = Sum.of(jobs.makespan).minus(firstHead()).minus(busy);
    Arrays.stream(tasks).forEach(task -> room.plus(routes.tail(task), order.outOf(task)));
    model.atLeast("load_" + name, room, Arrays.stream(tasks).mapToDouble(routes::tail).sum());
  }

  private Sum firstHead() {
    Sum head = new Sum();
    Arrays.stream(tasks).forEach(task -> head.plus(routes.head(task), order.opens(task)));
    return head;
  }
}
