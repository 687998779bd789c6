package ejsp.replan;

import ejsp.schedule.Processing;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import ejsp.shop.InvalidInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Goes through tasks so that each comes after those before it in its job and on its resource. It
 * reads names and times alone, since the tasks need not fit today's shop.
 */
final class TaskOrder {
  private static final class Waiter {
    final String job;

    /** A transport comes before the operation of its step. */
    final long placeInJob;

    final Runnable visit;
    final List<Waiter> followers = new ArrayList<>(2);
    int waitsFor;

    Waiter(String job, long placeInJob, Runnable visit) {
      this.job = job;
      this.placeInJob = placeInJob;
      this.visit = visit;
    }
  }

  private final List<Waiter> entries = new ArrayList<>();

  /** By a kind of chain and its name. */
  private final Map<List<String>, Waiter> last = new HashMap<>();

  private TaskOrder() {}

  static void visit(Tasks tasks, Consumer<Processing> operations, Consumer<Transport> transports) {
    TaskOrder order = new TaskOrder();
    for (Processing each : tasks.operations().stream().sorted(Processing.IN_TIME).toList()) {
      Waiter entry = new Waiter(each.job(), 2L * each.step() + 1, () -> operations.accept(each));
      order.add("machine", each.machine(), entry);
    }
    for (Transport each : tasks.transports().stream().sorted(Transport.IN_TIME).toList()) {
      Waiter entry = new Waiter(each.job(), 2L * each.step(), () -> transports.accept(each));
      order.add("vehicle", each.vehicle(), entry);
    }
    order.chainJobs();
    order.run();
  }

  private void add(String kind, String resource, Waiter entry) {
    entries.add(entry);
    chain(kind, resource, entry);
  }

  private void chainJobs() {
    for (Waiter entry :
        entries.stream().sorted(Comparator.comparingLong(each -> each.placeInJob)).toList()) {
      Waiter before = last.get(List.of("job", entry.job));
      if (before != null && before.placeInJob == entry.placeInJob) {
        throw broken("it lists step " + entry.placeInJob / 2 + " of job " + entry.job + " twice");
      }
      chain("job", entry.job, entry);
    }
  }

  private void chain(String kind, String name, Waiter entry) {
    Waiter before = last.put(List.of(kind, name), entry);
    if (before != null) {
      before.followers.add(entry);
      entry.waitsFor++;
    }
  }

  private void run() {
    Deque<Waiter> free =
        new ArrayDeque<>(entries.stream().filter(each -> each.waitsFor == 0).toList());
    while (!free.isEmpty()) {
      Waiter entry = free.remove();
      entry.visit.run();
      for (Waiter follower : entry.followers) {
        if (--follower.waitsFor == 0) {
          free.add(follower);
        }
      }
    }
    for (Waiter entry : entries) {
      if (entry.waitsFor > 0) {
        throw broken("job " + entry.job + " waits for tasks that wait for each other");
      }
    }
  }

  private static InvalidInputException broken(String cause) {
    return new InvalidInputException(
        "the schedule cannot have run, since " + cause + "; 'ejsp check' names its faults");
  }
}
