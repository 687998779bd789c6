package ejsp.replan;

import ejsp.plan.OpenHours;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Replan;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import ejsp.shop.Shop;
import ejsp.shop.State;

/**
 * Looks again at what was running at the last replan. Its state has that as done, but an operation
 * may since have turned out longer, and a machine or vehicle may have broken down in mid-task.
 */
final class UnderWay {
  private final Shop shop;
  private final Parts parts;
  private final OpenHours[] hours;
  private final Tally tally;
  private final State fallback;

  private final Entries past = new Entries();
  private final Entries preparations = new Entries();
  private final Entries abandoned = new Entries();

  /** The shop has the last replan's state. */
  UnderWay(Shop shop, Replan earlier) {
    this.shop = shop;
    parts = new Parts(shop);
    hours = OpenHours.byResource(shop);
    tally = new Tally(shop, parts);
    fallback = shop.withStateWithin(earlier.fallback()).standing();
    Tasks prepared = parts.ofPresentJobs(earlier.preparations());
    prepared.operations().forEach(this::reviseSetup);
    prepared.transports().forEach(this::reviseEmptyLeg);
    Tasks begun = parts.ofPresentJobs(earlier.past());
    begun.operations().forEach(this::revise);
    begun.transports().forEach(this::revise);
  }

  State state() {
    return tally.at(shop.standing().now());
  }

  State fallback() {
    return fallback;
  }

  /** With the new ends, and without what is abandoned. */
  Tasks past() {
    return past.tasks();
  }

  Tasks preparations() {
    return preparations.tasks();
  }

  /** The tasks that have met an outage, and have to be done again. */
  Tasks abandoned() {
    return abandoned.tasks();
  }

  private void revise(Processing entry) {
    if (isOver(entry.end()) || parts.work(entry).isEmpty()) {
      past.add(entry);
      return;
    }
    double end =
        hours[parts.machine(entry.machine())].after(entry.start(), parts.work(entry).orElseThrow());
    Processing revised =
        new Processing(
            entry.job(),
            entry.step(),
            entry.machine(),
            entry.speed(),
            entry.setupStart(),
            entry.start(),
            end);
    if (meetsOutage(revised)) {
      tally.restoreJob(entry.job(), fallback);
      tally.restoreMachine(entry.machine(), fallback);
      abandoned.add(entry);
    } else {
      tally.process(revised);
      past.add(revised);
    }
  }

  private void revise(Transport entry) {
    if (meetsClosedTime(entry, entry.pickup())) {
      tally.restoreJob(entry.job(), fallback);
      tally.restoreVehicle(entry.vehicle(), fallback);
      preparations.add(entry.emptyLegAlone(entry.pickup()));
      abandoned.add(entry);
    } else {
      past.add(entry);
    }
  }

  private void reviseSetup(Processing setup) {
    if (!isOver(setup.end()) && parts.machine(setup.machine()) >= 0 && meetsOutage(setup)) {
      tally.restoreMachine(setup.machine(), fallback);
    } else {
      preparations.add(setup);
    }
  }

  private void reviseEmptyLeg(Transport leg) {
    if (meetsClosedTime(leg, leg.emptyStart())) {
      tally.restoreVehicle(leg.vehicle(), fallback);
    } else {
      preparations.add(leg);
    }
  }

  private boolean meetsOutage(Processing entry) {
    return !Double.isNaN(
        hours[parts.machine(entry.machine())].outageEndWithin(entry.setupStart(), entry.end()));
  }

  private boolean meetsClosedTime(Transport entry, double start) {
    int vehicle = parts.vehicle(entry.vehicle());
    return vehicle >= 0
        && !isOver(entry.dropoff())
        && hours[shop.machines().size() + vehicle].unbroken(start, entry.dropoff() - start) > start;
  }

  private boolean isOver(double end) {
    return Objectives.atMost(end, shop.standing().now());
  }
}
