package ejsp.exact.milp;

import ejsp.bounds.Routes;
import ejsp.exact.model.Budget;
import ejsp.exact.model.DueJob;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import ejsp.plan.CompiledShop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The times of all tasks, and the order within jobs. The other parts of the model build on it. */
final class JobRows {
  /**
   * SCIP cannot tell a task that is shorter than this share of the horizon from one of length 0.
   */
  private static final double INSTANT = 1e-5;

  final LinearModel model = new LinearModel();
  final List<Choice> choices = new ArrayList<>();
  final Scope scope;
  final Routes routes;
  final Budget budget;
  final double horizon;

  /** By task: the start of the setup, or the pickup. */
  final int[] begin;

  final int[] end;
  final int makespan;

  private final Map<Integer, Integer> ranks = new HashMap<>();
  private final Map<Integer, Sum> lengths = new HashMap<>();

  /**
   * By operation: from when it needs its job. That is its begin, plus a setup that is done ahead.
   */
  private final Map<Integer, Sum> jobNeeded = new HashMap<>();

  JobRows(Scope scope, double horizon, Budget budget) {
    this.scope = scope;
    this.routes = scope.routes;
    this.horizon = horizon;
    this.budget = budget;
    begin = new int[scope.shop.taskCount];
    end = new int[scope.shop.taskCount];
    makespan = model.continuous("makespan", 0, horizon);
    Arrays.stream(routes.tasks).forEach(this::addTimes);
    rankInstantTasks();
    Arrays.stream(routes.tasks).forEach(this::followJob);
  }

  /** O2.3 is the third operation of the second job, and T2.3 the transport to it. */
  String name(int task) {
    if (task == Sequences.START) {
      return "start";
    }
    CompiledShop shop = scope.shop;
    return (shop.isOperation[task] ? "O" : "T") + (shop.jobOf[task] + 1) + "." + shop.step(task);
  }

  /** The name, with the machine if the task has a choice of them. */
  String nameOn(int machine, int task) {
    return name(task) + (routes.hasChoice(task) ? "_M" + (machine + 1) : "");
  }

  String nameOn(int machine, int first, int second) {
    return name(first) + "_" + nameOn(machine, second);
  }

  /** A new binary for "straight after". Between tasks of length 0 it also demands a higher rank. */
  int link(int machine, int before, int task) {
    String pair = nameOn(machine, before, task);
    int link = model.binary("next_" + pair);
    choices.add(Choice.link(link, machine, before, task));
    rankDrop(before, task)
        .ifPresent(drop -> model.atMostIf("acyclic_" + pair, Sum.of(link), drop, -1));
    return link;
  }

  /**
   * An operation ends after its setup and its processing, as in equations 9, 10 and 15. Each of its
   * machines calls this with its setup and work there, which are 0 unless that machine is chosen.
   * The call for the last machine writes the rows.
   */
  void addLength(int task, int machine, Sum setup, Sum work) {
    Sum rest = lengths.computeIfAbsent(task, unused -> Sum.of(end[task]).minus(begin[task]));
    rest.minus(setup).minus(work);
    Sum needed = jobNeeded.computeIfAbsent(task, unused -> Sum.of(begin[task]));
    if (routes.setsUpAhead(machine)) {
      needed.plus(1, setup);
    }
    int[] machines = scope.shop.choices[task];
    if (machine == machines[machines.length - 1]) {
      model.equal("length_" + name(task), rest, 0);
      if (routes.maySetUpAhead(task)) {
        waitForJob("setupAhead_", task, needed);
      }
    }
  }

  /**
   * A job is late by at least its completion minus its due time. Returns the variable of the sum.
   */
  int measureTardiness() {
    Sum tardiness = new Sum();
    for (DueJob job : DueJob.allIn(scope)) {
      String name = "J" + (job.job() + 1);
      int late = model.continuous("late_" + name, 0, horizon - job.due());
      model.atMost(
          "due_" + name,
          Sum.of(end[job.lastTask()]).minus(late),
          job.due() - scope.shop.lag[job.lastTask()]);
      tardiness.plus(job.weight(), late);
    }
    return model.define("tardiness", "weightedLateness", tardiness);
  }

  private void addTimes(int task) {
    boolean operation = scope.shop.isOperation[task];
    double latestEnd = horizon - routes.tail(task);
    begin[task] =
        model.continuous(
            (operation ? "setupStart_" : "pickup_") + name(task),
            routes.maySetUpAhead(task) ? 0 : routes.head(task),
            latestEnd - routes.least(task));
    end[task] =
        model.continuous(
            (operation ? "finish_" : "dropoff_") + name(task),
            routes.head(task) + routes.least(task),
            latestEnd);
  }

  /** Equations 10, 14 and 15: a task waits for its job. Equation 1: the makespan waits for all. */
  private void followJob(int task) {
    int previous = routes.previous(task);
    if (previous >= 0) {
      String equation =
          !scope.shop.isOperation[task]
              ? "eq14_"
              : scope.shop.isOperation[previous] ? "eq10_" : "eq15_";
      if (!routes.maySetUpAhead(task)) {
        waitForJob(equation, task, Sum.of(begin[task]));
      }
      rankDrop(previous, task).ifPresent(drop -> model.atMost("acyclic_" + name(task), drop, -1));
    }
    double lag = scope.shop.lag[task];
    if (routes.tail(task) == lag) {
      model.atLeast("eq01_" + name(task), Sum.of(makespan).minus(end[task]), lag);
    }
  }

  /** The job is ready at its release, or once the lag of its previous task is over. */
  private void waitForJob(String row, int task, Sum needed) {
    int previous = routes.previous(task);
    if (previous < 0) {
      model.atLeast(row + name(task), needed, scope.shop.release[scope.shop.jobOf[task]]);
    } else {
      model.atLeast(row + name(task), needed.minus(end[previous]), scope.shop.lag[previous]);
    }
  }

  /** Times alone would allow a cycle among tasks of length 0. */
  private void rankInstantTasks() {
    int[] instant =
        Arrays.stream(routes.tasks)
            .filter(task -> routes.leastStay(task) <= INSTANT * horizon)
            .toArray();
    for (int task : instant) {
      ranks.put(task, model.continuous("rank_" + name(task), 0, instant.length));
    }
  }

  /** The first task's rank minus the second's, if both have one. */
  private Optional<Sum> rankDrop(int first, int second) {
    Integer earlier = ranks.get(first);
    Integer later = ranks.get(second);
    return earlier == null || later == null
        ? Optional.empty()
        : Optional.of(Sum.of(earlier).minus(later));
  }
}
