package ejsp.replan;

import ejsp.plan.CompiledShop;
import ejsp.plan.OpenHours;
import ejsp.schedule.Charge;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Replan;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import ejsp.shop.Shop;
import ejsp.shop.State;

/**
 * Looks again at what was running at the last replan. Its state has that as done, but an operation
 * or a charge may since have turned out longer, and a machine or vehicle may have broken down in
 * mid-task.
 */
final class UnderWay {
  private final Shop shop;
  private final Parts parts;
  private final OpenHours[] hours;
  private final Tally tally;
  private final FleetRerun fleet;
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
    fleet = new FleetRerun(new CompiledShop(shop), parts, tally);
    fallback = shop.withStateWithin(earlier.fallback()).standing();
    Tasks prepared = parts.present(earlier.preparations());
    prepared.operations().forEach(this::reviseSetup);
    prepared.transports().forEach(this::reviseEmptyLeg);
    prepared.charges().forEach(this::reviseLegToCharger);
    Tasks begun = parts.present(earlier.past());
    begun.operations().forEach(this::revise);
    begun.transports().forEach(this::revise);
    parts.atPresentChargers(begun).charges().forEach(this::revise);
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
    if (meetsClosedTime(entry.vehicle(), entry.pickup(), entry.dropoff())) {
      tally.restoreJob(entry.job(), fallback);
      tally.restoreVehicle(entry.vehicle(), fallback);
      preparations.add(entry.emptyLegAlone(entry.pickup()));
      abandoned.add(entry);
    } else {
      past.add(entry);
    }
  }

  /** Charging goes on through an outage of its vehicle, but the battery may be another by now. */
  private void revise(Charge entry) {
    State.OfVehicle arrived = fallback.vehicles().get(entry.vehicle());
    if (isOver(entry.end()) || arrived == null) {
      past.add(entry);
      return;
    }
    FleetRerun.Driven<Charge> revised = fleet.filled(entry, arrived);
    tally.charge(revised.entry(), revised.finished());
    past.add(revised.entry());
  }

  private void reviseSetup(Processing setup) {
    if (!isOver(setup.end()) && parts.machine(setup.machine()) >= 0 && meetsOutage(setup)) {
      tally.restoreMachine(setup.machine(), fallback);
    } else {
      preparations.add(setup);
    }
  }

  private void reviseEmptyLeg(Transport leg) {
    if (meetsClosedTime(leg.vehicle(), leg.emptyStart(), leg.dropoff())) {
      tally.restoreVehicle(leg.vehicle(), fallback);
    } else {
      preparations.add(leg);
    }
  }

  private void reviseLegToCharger(Charge leg) {
    if (meetsClosedTime(leg.vehicle(), leg.emptyStart(), leg.end())) {
      tally.restoreVehicle(leg.vehicle(), fallback);
    } else {
      preparations.add(leg);
    }
  }

  private boolean meetsOutage(Processing entry) {
    return !Double.isNaN(
        hours[parts.machine(entry.machine())].outageEndWithin(entry.setupStart(), entry.end()));
  }

  private boolean meetsClosedTime(String id, double start, double end) {
    int vehicle = parts.vehicle(id);
    return vehicle >= 0
        && !isOver(end)
        && hours[shop.machines().size() + vehicle].unbroken(start, end - start) > start;
  }

  private boolean isOver(double end) {
    return Objectives.atMost(end, shop.standing().now());
  }
}
