package ejsp.replan;

import ejsp.schedule.Charge;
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
 * Goes through tasks so that each comes after those before it in its job, on its resource and at
 * its charger. It reads names and times alone, since the tasks need not fit today's shop.
 */
final class TaskOrder {
  private static final class Waiter {
    /** What a message calls it. */
    final String name;

    final Runnable visit;
    final List<Waiter> followers = new ArrayList<>(2);
    int waitsFor;

    Waiter(String name, Runnable visit) {
      this.name = name;
      this.visit = visit;
    }
  }

  /** A task of a job. A transport has its place before the operation of its step. */
  private record PlaceInJob(String job, long place, Waiter waiter) {}

  /** A trip or a charge. */
  private record Outing(String vehicle, double setsOff, double ends, Waiter waiter) {}

  private final List<Waiter> entries = new ArrayList<>();
  private final List<PlaceInJob> ofJobs = new ArrayList<>();
  private final List<Outing> outings = new ArrayList<>();

  /** By a kind of chain and its name. */
  private final Map<List<String>, Waiter> last = new HashMap<>();

  private TaskOrder() {}

  static void visit(
      Tasks tasks,
      Consumer<Processing> operations,
      Consumer<Transport> transports,
      Consumer<Charge> charges) {
    TaskOrder order = new TaskOrder();
    for (Processing each : tasks.operations().stream().sorted(Processing.IN_TIME).toList()) {
      Waiter entry = order.add(each.job(), 2L * each.step() + 1, () -> operations.accept(each));
      order.chain("machine", each.machine(), entry);
    }
    for (Charge each : tasks.charges().stream().sorted(Charge.IN_TIME).toList()) {
      order.add(each, () -> charges.accept(each));
    }
    for (Transport each : tasks.transports().stream().sorted(Transport.IN_TIME).toList()) {
      Waiter entry = order.add(each.job(), 2L * each.step(), () -> transports.accept(each));
      order.outings.add(new Outing(each.vehicle(), each.emptyStart(), each.dropoff(), entry));
    }
    order.chainVehicles();
    order.chainJobs();
    order.run();
  }

  private Waiter add(String job, long place, Runnable visit) {
    Waiter entry = new Waiter("job " + job, visit);
    entries.add(entry);
    ofJobs.add(new PlaceInJob(job, place, entry));
    return entry;
  }

  private void add(Charge charge, Runnable visit) {
    Waiter entry = new Waiter("a charge of " + charge.vehicle(), visit);
    entries.add(entry);
    outings.add(new Outing(charge.vehicle(), charge.emptyStart(), charge.end(), entry));
    chain("charger", charge.charger(), entry);
  }

  /** The sort is stable, so a charge stands before a trip with the same times. */
  private void chainVehicles() {
    outings.sort(Comparator.comparingDouble(Outing::setsOff).thenComparingDouble(Outing::ends));
    outings.forEach(each -> chain("vehicle", each.vehicle, each.waiter));
  }

  private void chainJobs() {
    Map<String, Long> places = new HashMap<>();
    ofJobs.sort(Comparator.comparingLong(PlaceInJob::place));
    for (PlaceInJob each : ofJobs) {
      Long before = places.put(each.job, each.place);
      if (before != null && before == each.place) {
        throw broken("it lists step " + each.place / 2 + " of job " + each.job + " twice");
      }
      chain("job", each.job, each.waiter);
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
        throw broken(entry.name + " waits for tasks that wait for each other");
      }
    }
  }

  private static InvalidInputException broken(String cause) {
    return new InvalidInputException(
        "the schedule cannot have run, since " + cause + "; 'ejsp check' names its faults");
  }
}
