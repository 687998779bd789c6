package ejsp.replan;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.plan.OpenHours;
import ejsp.plan.Timing;
import ejsp.schedule.Processing;
import ejsp.shop.Shop;
import java.util.HashMap;
import java.util.Map;

/**
 * Times an old schedule's tasks under the shop as it is now: on the same resources, at the same
 * speeds, and nothing earlier than planned. They have to come in an order of {@link TaskOrder}.
 */
final class Rerun {
  /** An operation with its new times, and when its setup ends. */
  record Timed(Processing entry, double prepared) {}

  final Tally tally;
  final FleetRerun fleet;
  private final Shop shop;
  private final Parts parts;
  private final CompiledShop compiled;
  private final Timing timing;
  private final OpenHours[] hours;
  private final Map<String, Integer> setupRows = new HashMap<>();

  Rerun(Shop shop, Parts parts) {
    this.shop = shop;
    this.parts = parts;
    tally = new Tally(shop, parts);
    compiled = new CompiledShop(shop);
    timing = compiled.timing;
    fleet = new FleetRerun(compiled, parts, tally);
    hours = OpenHours.byResource(shop);
    shop.setupNames().forEach(name -> setupRows.put(name, setupRows.size()));
  }

  /** The operation has to be in today's route of its job. */
  Timed process(Processing planned) {
    int machine = parts.machine(planned.machine());
    Processing paced = atSpeed(planned, nearest(compiled.machineLevels[machine], planned.speed()));
    double setup = setup(machine, planned);
    double work = parts.work(paced).orElseThrow();
    double free = Math.max(tally.machine(planned.machine()).ready(), planned.setupStart());
    Processing timed;
    do {
      timed = timed(paced, machine, free, setup, work);
      // Waiting for the planned start may run into an outage that the earliest start would miss.
      free = hours[machine].outageEndWithin(timed.setupStart(), timed.end());
    } while (!Double.isNaN(free));
    tally.process(timed);
    return new Timed(timed, hours[machine].after(timed.setupStart(), setup));
  }

  private Processing timed(
      Processing planned, int machine, double free, double setup, double work) {
    double arrival = tally.job(planned.job()).ready();
    double earliest = Math.max(arrival, planned.start());
    double setupStart = timing.setupStart(machine, arrival, free, setup, work);
    double start =
        Math.max(earliest, timing.operationStart(machine, earliest, setupStart, setup, work));
    return new Processing(
        planned.job(),
        planned.step(),
        planned.machine(),
        planned.speed(),
        setupStart,
        start,
        timing.endFrom(machine, start, work));
  }

  private double setup(int machine, Processing entry) {
    int row =
        setupRows.getOrDefault(tally.machine(entry.machine()).setUpFor(), compiled.familyCount);
    return compiled.setup[machine][row][shop.setupIndex(parts.position(entry.job()))];
  }

  private static double nearest(Levels levels, double speed) {
    return levels.speed[levels.nearest(speed)];
  }

  private static Processing atSpeed(Processing entry, double speed) {
    return new Processing(
        entry.job(),
        entry.step(),
        entry.machine(),
        speed,
        entry.setupStart(),
        entry.start(),
        entry.end());
  }
}
