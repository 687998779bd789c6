package ejsp.replan;

import ejsp.schedule.Charge;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Layout;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of a schedule at a time. The schedule is rerun under today's shop. Each setup,
 * operation, empty leg, loaded trip and charge that then began before now runs to its end, and the
 * rest is free.
 */
final class Cut {
  private final Shop shop;
  private final Parts parts;
  private final Tasks planned;
  private final double now;
  private final Rerun rerun;

  /** Told only of what has begun. */
  private final Tally tally;

  private final Fallback fallback;
  private final Entries past = new Entries();
  private final Entries preparations = new Entries();

  /** The planned tasks that have begun. */
  private final Set<Object> begun = new HashSet<>();

  /** The jobs that have come to a task which today's shop cannot do as planned. */
  private final Set<String> stopped = new HashSet<>();

  private final Map<List<Object>, Processing> byStep = new HashMap<>();

  /** The machines of the planned tasks must exist. */
  Cut(History history, double now) {
    shop = history.shop();
    planned = history.planned();
    fallback = new Fallback(history.fallback());
    this.now = now;
    parts = new Parts(shop);
    rerun = new Rerun(shop, parts);
    tally = new Tally(shop, parts);
    planned.operations().forEach(entry -> byStep.put(List.of(entry.job(), entry.step()), entry));
    TaskOrder.visit(planned, this::process, this::carry, this::charge);
  }

  State state() {
    return tally.at(now);
  }

  State fallback() {
    return fallback.within(state());
  }

  /** What has begun, with its times in the rerun. */
  Tasks past() {
    return past.tasks();
  }

  /** The setups and empty legs that have begun without their work. */
  Tasks preparations() {
    return preparations.tasks();
  }

  /** What has not begun, as it was planned. */
  Tasks rest() {
    return new Tasks(
        planned.operations().stream().filter(entry -> !begun.contains(entry)).toList(),
        planned.transports().stream().filter(entry -> !begun.contains(entry)).toList(),
        planned.charges().stream().filter(entry -> !begun.contains(entry)).toList());
  }

  /** By vehicle: when it first began a leg for which today's battery does not last. */
  Map<String, Double> runOuts() {
    Map<String, Double> times = new LinkedHashMap<>(rerun.fleet.runOuts);
    times.values().removeIf(time -> !isBeforeNow(time));
    return times;
  }

  private void process(Processing entry) {
    if (parts.work(entry).isEmpty()) {
      requireNotBegun(entry);
      stopped.add(entry.job());
    }
    if (!isNext(entry.job(), entry.step())) {
      return;
    }
    Rerun.Timed timed = rerun.process(entry);
    Processing done = timed.entry();
    if (isBeforeNow(done.setupStart())) {
      fallback.machine(done.machine(), tally.machine(done.machine()).setUpFor());
    }
    if (isBeforeNow(done.start())) {
      fallback.job(done.job(), done.step() - 1, tally.placeOf(done));
      tally.process(done);
      past.add(done);
      begun.add(entry);
    } else if (isBeforeNow(done.setupStart())) {
      tally.setUp(done, timed.prepared());
      preparations.add(done.setupAlone(timed.prepared()));
    }
  }

  private void carry(Transport entry) {
    String target = target(entry);
    if (target == null || !isNext(entry.job(), entry.step())) {
      return;
    }
    String origin =
        Objects.requireNonNull(shop.layout()).orSource(rerun.tally.job(entry.job()).location());
    if (!origin.equals(target)) {
      rerun
          .fleet
          .carry(entry, origin, target)
          .ifPresentOrElse(timed -> keep(entry, timed), () -> stopped.add(entry.job()));
    }
  }

  private void keep(Transport entry, FleetRerun.Driven<Transport> timed) {
    Transport done = timed.entry();
    if (isBeforeNow(done.pickup())) {
      fallback.job(done.job(), done.step() - 1, timed.arrived().location());
      fallback.vehicle(done.vehicle(), timed.arrived());
      tally.deliver(done, timed.finished());
      past.add(done);
      begun.add(entry);
    } else if (isBeforeNow(done.emptyStart())) {
      driveEmpty(done.vehicle(), timed.arrived());
      preparations.add(done.emptyLegAlone(timed.arrived().ready()));
    }
  }

  /** A charge is its vehicle's and no job's, so it is made even if the trip after it is gone. */
  private void charge(Charge entry) {
    Optional<FleetRerun.Driven<Charge>> timed = rerun.fleet.charge(entry);
    if (timed.isPresent()) {
      keep(entry, timed.get());
    } else if (isBeforeNow(entry.start())) {
      // Its time is over, and the repair must not take it for a stop before a later trip.
      begun.add(entry);
    }
  }

  private void keep(Charge entry, FleetRerun.Driven<Charge> timed) {
    Charge done = timed.entry();
    if (isBeforeNow(done.start())) {
      fallback.vehicle(done.vehicle(), timed.arrived());
      tally.charge(done, timed.finished());
      past.add(done);
      begun.add(entry);
    } else if (isBeforeNow(done.emptyStart())) {
      driveEmpty(done.vehicle(), timed.arrived());
      preparations.add(done.emptyLegAlone(timed.arrived().ready()));
    }
  }

  private void driveEmpty(String vehicle, State.OfVehicle arrived) {
    fallback.vehicle(vehicle, tally.vehicle(vehicle));
    tally.park(vehicle, arrived);
  }

  /** Where the trip was to go. Null if today's shop has no such trip. */
  private @Nullable String target(Transport entry) {
    Layout layout = shop.layout();
    if (layout == null || shop.vehicles().isEmpty()) {
      return null;
    }
    Processing served = byStep.get(List.of(entry.job(), entry.step()));
    return served == null ? layout.sink() : tally.placeOf(served);
  }

  private boolean isNext(String job, int step) {
    return !stopped.contains(job) && rerun.tally.job(job).done() == step - 1;
  }

  /** If a route has changed in its past, the numbers of its steps no longer say what is done. */
  private void requireNotBegun(Processing entry) {
    if (isBeforeNow(Math.max(entry.start(), shop.standing().now()))) {
      throw new InvalidInputException(
          "job %s began step %s on %s at %s, but its route in the shop has no such step on that machine; change a route only in steps that have not begun, or give the shop a state"
              .formatted(
                  entry.job(), entry.step(), entry.machine(), shop.clock().moment(entry.start())));
    }
  }

  private boolean isBeforeNow(double time) {
    return !Objectives.atMost(now, time);
  }
}
