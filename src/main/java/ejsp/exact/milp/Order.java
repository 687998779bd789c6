package ejsp.exact.milp;

import ejsp.exact.model.Sequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;

/**
 * The order of the tasks on one machine or on the whole fleet. Binaries say which task comes
 * straight after which. On a single resource others say which comes at any time before which, since
 * those are far better to branch on.
 */
final class Order {
  /** A binary that puts a task straight after another, or after the start. */
  record Arc(int before, int variable) {}

  private final JobRows jobs;
  private final PlacementRows placement;
  private final LinearModel model;
  private final int machine;
  private final int[] tasks;
  private final Map<Integer, List<Arc>> into = new HashMap<>();
  private final Map<Integer, Sum> outOf = new HashMap<>();

  /** Orders the tasks that a machine, or with {@link Sequences#FLEET} the fleet, may get. */
  Order(JobRows jobs, PlacementRows placement, int machine, int[] tasks) {
    this.jobs = jobs;
    this.placement = placement;
    this.machine = machine;
    this.tasks = tasks;
    model = jobs.model;
    for (int task : tasks) {
      jobs.budget.requireLeft();
      link(Sequences.START, task);
      Arrays.stream(tasks)
          .filter(before -> jobs.routes.mayPrecede(before, task))
          .forEach(before -> link(before, task));
    }
  }

  /** The links into a task. The first is the one from the start. */
  List<Arc> into(int task) {
    return into.computeIfAbsent(task, unused -> new ArrayList<>());
  }

  /** 1 if the task, or the start, has a successor. */
  Sum outOf(int task) {
    return outOf.computeIfAbsent(task, unused -> new Sum());
  }

  int opens(int task) {
    return into(task).get(0).variable;
  }

  void onePredecessorEach(String row) {
    for (int task : tasks) {
      Sum predecessors = new Sum();
      into(task).forEach(link -> predecessors.plus(link.variable));
      model.equal(row + jobs.nameOn(machine, task), predecessors.plus(1, absent(task)), 1);
    }
  }

  void atMostOneSuccessorEach(String row) {
    for (int task : tasks) {
      if (!outOf(task).terms.isEmpty()) {
        model.atMost(row + jobs.nameOn(machine, task), absent(task).plus(1, outOf(task)), 1);
      }
    }
  }

  /** A task begins no earlier than its predecessor's end plus its own lead time. */
  void waitForPredecessor(String row, IntFunction<Sum> lead) {
    forEachLink((task, link) -> waitIf(row, link.variable, link.before, task, lead.apply(task)));
  }

  /**
   * A task waits for every earlier one. That needs a single resource, where every pair has an
   * order.
   */
  void waitForAllEarlier(String row, IntFunction<Sum> lead) {
    Map<List<Integer>, Integer> earlier = new HashMap<>();
    forEachLink(
        (task, link) -> {
          String pair = jobs.nameOn(machine, link.before, task);
          int before = model.binary("before_" + pair);
          jobs.choices.add(
              new Choice(before, plan -> plan.precedes(machine, link.before, task), plan -> {}));
          earlier.put(List.of(link.before, task), before);
          waitIf(row, before, link.before, task, lead.apply(task));
          model.atLeast("nextIsBefore_" + pair, Sum.of(before).minus(link.variable), 0);
          Integer after = earlier.get(List.of(task, link.before));
          if (after != null) {
            oneOrder(pair, Sum.of(before).plus(after), link.before, task);
          } else if (!jobs.routes.mayPrecede(task, link.before)) {
            oneOrder(pair, Sum.of(before), link.before, task);
          }
        });
  }

  /** Visits each link between two tasks, with the task that it leads to. */
  void forEachLink(BiConsumer<Integer, Arc> action) {
    for (int task : tasks) {
      jobs.budget.requireLeft();
      into(task).stream().skip(1).forEach(link -> action.accept(task, link));
    }
  }

  /** Two tasks have one of these orders if both are here, and else none. */
  private void oneOrder(String pair, Sum orders, int first, int second) {
    Sum eitherAbsent = absent(first).plus(1, absent(second));
    if (eitherAbsent.terms.isEmpty()) {
      model.equal("oneOrder_" + pair, orders, 1);
      return;
    }
    model.atLeast("oneOrder_" + pair, eitherAbsent.plus(1, orders), 1);
    model.atMost("firstIsHere_" + pair, absent(first).plus(1, orders), 1);
    model.atMost("secondIsHere_" + pair, absent(second).plus(1, orders), 1);
  }

  private Sum absent(int task) {
    return placement.absent(machine, task);
  }

  private void waitIf(String row, int condition, int before, int task, Sum lead) {
    Sum overlap = Sum.of(jobs.end[before]).plus(1, lead).minus(jobs.begin[task]);
    model.atMostIf(row + jobs.nameOn(machine, before, task), Sum.of(condition), overlap, 0);
  }

  private void link(int before, int task) {
    int variable = jobs.link(machine, before, task);
    into(task).add(new Arc(before, variable));
    outOf(before).plus(variable);
  }
}
