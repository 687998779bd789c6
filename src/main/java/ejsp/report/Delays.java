package ejsp.report;

import ejsp.plan.CompiledShop;
import ejsp.plan.Timing;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The stretches of one schedule in which a machine or vehicle is not itself to blame for a wait: it
 * charges, waits for a charger, or puts off a task that could start. That holds up every job in its
 * queue, and not only the next.
 */
final class Delays {

  /** The holder is a position among the {@link Holders}. */
  record Spell(double from, double to, int holder) {}

  private final Shop shop;
  private final Timing timing;
  private final Holders holders;
  private final int laterStart;

  /** By resource, and then by their ends. */
  private final Map<Integer, NavigableMap<Double, Spell>> delays = new HashMap<>();

  /** Takes the tasks of each job in the order of its route. */
  Delays(CompiledShop compiled, Schedule schedule, Collection<List<TimedTask>> routes) {
    shop = compiled.shop;
    timing = compiled.timing;
    holders = new Holders(shop);
    laterStart =
        holders.laterStart(
            Saving.of(compiled, schedule).filter(each -> each.amount() > 0).isPresent());
    routes.forEach(this::addAlong);
  }

  /** The resource's delays between two times, in order and cut to them. */
  List<Spell> of(int resource, double from, double to) {
    NavigableMap<Double, Spell> own = delays.get(resource);
    if (own == null) {
      return List.of();
    }
    return own.tailMap(from, false).values().stream()
        .takeWhile(each -> each.from < to)
        .map(each -> new Spell(Math.max(from, each.from), Math.min(to, each.to), each.holder))
        .toList();
  }

  /**
   * When a machine could take a job that is ready, if it put nothing off. Infinite without a
   * tariff.
   */
  double earliestClear(TimedTask operation, double ready) {
    if (shop.tariff() == null) {
      return Double.POSITIVE_INFINITY;
    }
    double start = earliestSetup(operation, ready);
    boolean isAhead = shop.machines().get(operation.resource()).setupAhead();
    return isAhead ? timing.endFrom(operation.resource(), start, setupOf(operation)) : start;
  }

  private void addAlong(List<TimedTask> route) {
    double ready = shop.standing().of(shop.jobs().get(route.get(0).job())).ready();
    for (TimedTask task : route) {
      TimedCharge charge = task.charge();
      if (charge != null) {
        addCharge(task.resource(), charge);
      }
      if (task.isTransport()) {
        putOff(task.resource(), earliestPickup(task, ready), task.start());
      } else {
        // A setup ahead that is put off delays nothing as long as the job is far off.
        double needed = Math.max(earliestSetup(task, ready), ready - setupOf(task));
        putOff(task.resource(), needed, task.leadStart());
        putOff(task.resource(), Math.max(ready, task.leadEnd()), task.start());
      }
      ready = task.jobReadyAfter(shop);
    }
  }

  /** A vehicle waits for its turn just as well if it sets off later. So its leg is put first. */
  private void addCharge(int vehicle, TimedCharge charge) {
    double leg = charge.legEnd() - charge.legStart();
    double legStart = Math.min(charge.legStart(), timing.emptyStart(vehicle, charge.free(), leg));
    double arrival = legStart + leg;
    add(vehicle, charge.free(), arrival, holders.chargingOf(vehicle));
    add(vehicle, arrival, charge.turn(), holders.charger(charge.charger()));
    putOff(vehicle, Math.max(arrival, charge.turn()), charge.start());
    add(vehicle, charge.start(), charge.end(), holders.chargingOf(vehicle));
  }

  private double earliestSetup(TimedTask operation, double ready) {
    int machine = operation.resource();
    double work = timing.openTime(machine, operation.start(), operation.end());
    return timing.setupStart(machine, ready, operation.free(), setupOf(operation), work);
  }

  private double setupOf(TimedTask operation) {
    return timing.openTime(operation.resource(), operation.leadStart(), operation.leadEnd());
  }

  private double earliestPickup(TimedTask trip, double ready) {
    Vehicle vehicle = shop.vehicles().get(trip.resource() - shop.machines().size());
    double emptyLeg = trip.leadEnd() - trip.leadStart();
    double loadedLeg =
        Math.max(0, trip.end() - trip.start() - vehicle.loadTime() - vehicle.unloadTime());
    double emptyStart = timing.emptyStart(trip.resource(), trip.free(), emptyLeg);
    return timing.pickup(trip.resource(), ready, emptyStart, emptyLeg, loadedLeg);
  }

  /** Only a tariff gives a reason to start later than is possible. */
  private void putOff(int resource, double from, double to) {
    if (shop.tariff() != null) {
      add(resource, from, to, laterStart);
    }
  }

  private void add(int resource, double from, double to, int holder) {
    if (to - from >= Waits.SHORTEST) {
      delays
          .computeIfAbsent(resource, unused -> new TreeMap<>())
          .put(to, new Spell(from, to, holder));
    }
  }
}
