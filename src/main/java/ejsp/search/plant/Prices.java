package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.plan.Levels;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.search.Weighting;
import ejsp.shop.Job;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A weighting as costs per unit of time. A resource is charged its standby for all open time until
 * it finishes, and each task what it costs on top of that.
 */
final class Prices {
  final InsertionTuning tuning;
  final double makespan;
  final double deadline;
  final double overrun;

  /** By job: the cost of each unit of time after its due time, and that time. */
  final double[] late;

  final double[] due;

  /** By resource: the cost of each unit of open time until it finishes. */
  final double[] finishing;

  /** Whether top speed everywhere is optimal. */
  final boolean topSpeeds;

  /** What one unit of time is typically worth: in lateness, in all else, and in all, above 0. */
  final double lateRate;

  final double otherRate;
  final double typicalRate;

  /** What a machine typically costs for one unit of time at work. */
  final double machineRate;

  private final Weighting weighting;
  private final Plant plant;

  /** By resource and level. */
  private final double[][] working;

  private final double[][] preparing;

  Prices(Plant plant, Weighting weighting) {
    this.plant = plant;
    tuning = InsertionTuning.of(weighting);
    List<Job> jobs = plant.shop.jobs;
    makespan = weighting.of(Objective.MAKESPAN);
    this.weighting = weighting;
    deadline = weighting.deadline;
    overrun = weighting.overrun;
    topSpeeds = weighting.favoursTopSpeed();
    late =
        jobs.stream()
            .mapToDouble(
                job -> job.due() == null ? 0 : job.weight() * weighting.of(Criteria.TARDINESS))
            .toArray();
    due =
        jobs.stream()
            .mapToDouble(job -> Objects.requireNonNullElse(job.due(), Timetable.NEVER))
            .toArray();
    finishing = new double[plant.resourceCount];
    working = new double[plant.resourceCount][];
    preparing = new double[plant.resourceCount][];
    for (int resource = 0; resource < plant.resourceCount; resource++) {
      price(resource, weighting.of(Objective.ENERGY), weighting.of(Objective.IDLE_TIME));
    }
    lateRate = Arrays.stream(late).average().orElseThrow();
    machineRate = machineRate();
    otherRate = PLANT.makespanShare() * makespan + machineRate;
    typicalRate = Math.max(1e-100, lateRate + otherRate);
  }

  /** The weighting's cost of a timetable, whose ends have to be up to date. */
  double total(Timetable table) {
    if (table.recharges != null && table.recharges.stranded > 0) {
      return table.recharges.stranded * Timetable.NEVER;
    }
    double cost = ofMakespan(table.makespan());
    for (int place = 0; place < table.size; place++) {
      cost += table.ownCost[table.order[place]];
    }
    for (int job = 0; job < late.length; job++) {
      cost += ofLateness(job, table.completion(job));
    }
    for (int each = 0; each < plant.resourceCount; each++) {
      cost += ofFinishing(each, table.finish(each));
    }
    return cost;
  }

  /** What a resource's open time costs if it finishes then. */
  double ofFinishing(int resource, double time) {
    return finishing[resource]
        * (plant.shifts[resource].openUntil(time) - plant.openBeforeReady[resource]);
  }

  /** What it adds if it finishes only at a later time. */
  double ofFinishing(int resource, double time, double later) {
    OpenTable open = plant.shifts[resource];
    return finishing[resource] * (open.openUntil(later) - open.openUntil(time));
  }

  /** What a task costs by itself. A vehicle's loading is standby, so it adds nothing. */
  double ofTask(int resource, int level, double preparation, double work) {
    return ofPreparation(resource, level, preparation)
        + (work - plant.handling[resource]) * working[resource][level];
  }

  double ofPreparation(int resource, int level, double time) {
    return time * preparing[resource][level];
  }

  double ofMakespan(double time) {
    return makespan * time + weighting.ofOverrun(time);
  }

  double ofLateness(int job, double complete) {
    return late[job] * Math.max(0, complete - due[job]);
  }

  /** The lowest level that is worth trying. A slower trip may save a charge. */
  int slowest(int resource) {
    return topSpeeds && (plant.isMachine(resource) || plant.shop.charging == null)
        ? plant.levels[resource].top()
        : 0;
  }

  /** The level nearest to the wanted one that the resource has, and that is worth trying. */
  int levelOn(int resource, int wanted) {
    return Math.max(slowest(resource), Math.min(wanted, plant.levels[resource].top()));
  }

  private void price(int resource, double energy, double idleTime) {
    Levels levels = plant.levels[resource];
    finishing[resource] = energy * levels.standbyPower + (plant.isMachine(resource) ? idleTime : 0);
    working[resource] =
        Arrays.stream(levels.power).map(power -> energy * power - finishing[resource]).toArray();
    preparing[resource] = working[resource].clone();
    if (plant.isMachine(resource)) {
      Arrays.fill(
          preparing[resource], energy * plant.shop.setupPower[resource] - finishing[resource]);
    }
  }

  private double machineRate() {
    return IntStream.range(0, plant.machineCount)
        .mapToDouble(
            machine ->
                finishing[machine] + Math.abs(working[machine][plant.levels[machine].top() / 2]))
        .average()
        .orElseThrow();
  }
}
