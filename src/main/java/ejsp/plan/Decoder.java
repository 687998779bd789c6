package ejsp.plan;

import ejsp.schedule.Energy;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Totals;
import ejsp.schedule.Transport;
import ejsp.shop.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Starts every task of a plan as early as possible, which is best for all three objectives.
 *
 * <p>{@code run} allocates nothing. A decoder keeps state, so each thread needs its own.
 */
public final class Decoder {
  private final CompiledShop shop;
  private final double[] jobReady;
  private final double[] machineFree;
  private final int[] lastJob;
  private final double[] vehicleFree;
  private final int[] vehicleAt;

  /** By task: when its setup or empty leg starts, when the task proper starts, and its end. */
  private final double[] preparation;

  private final double[] start;
  private final double[] end;

  private double makespan;
  private double idleTime;
  private double processingEnergy;
  private double setupEnergy;
  private double machineStandbyEnergy;
  private double drivingEnergy;
  private double vehicleStandbyEnergy;

  public Decoder(CompiledShop shop) {
    this.shop = shop;
    jobReady = new double[shop.jobCount];
    machineFree = new double[shop.machineCount];
    lastJob = new int[shop.machineCount];
    vehicleFree = new double[shop.vehicleCount];
    vehicleAt = new int[shop.vehicleCount];
    preparation = new double[shop.taskCount];
    start = new double[shop.taskCount];
    end = new double[shop.taskCount];
  }

  /** The plan's values. */
  public Objectives evaluate(Plan plan) {
    run(plan.order, plan.resource, plan.level);
    return objectives();
  }

  /** The plan's schedule. */
  public Schedule decode(Plan plan) {
    Objectives objectives = evaluate(plan);
    List<Processing> operations = new ArrayList<>();
    List<Transport> transports = new ArrayList<>();
    for (int task : plan.order) {
      if (shop.isOperation[task]) {
        operations.add(processing(task, plan.resource[task], plan.level[task]));
      } else if (shop.needsTrip(task, plan.resource)) {
        transports.add(transport(task, plan.resource[task], plan.level[task]));
      }
    }
    return new Schedule(objectives, energy(), operations, transports);
  }

  /** Decodes the three arrays of a {@link Plan}. {@link #objectives} then has the values. */
  public void run(int[] order, int[] resource, int[] level) {
    reset();
    for (int task : order) {
      if (shop.isOperation[task]) {
        process(task, resource[task], level[task]);
      } else {
        carry(task, resource, level[task]);
      }
    }
  }

  /** The values of the last run. */
  public Objectives objectives() {
    Totals totals =
        new Totals() {
          @Override
          public List<Job> jobs() {
            return shop.shop.jobs();
          }

          @Override
          public double ready(int job) {
            return jobReady[job];
          }

          @Override
          public double makespan() {
            return makespan;
          }

          @Override
          public double idleTime() {
            return idleTime;
          }

          @Override
          public double energy() {
            return Decoder.this.energy().total();
          }
        };
    return Objectives.of(shop.criteria, criterion -> criterion.measure(totals));
  }

  private Energy energy() {
    return new Energy(
        processingEnergy, setupEnergy, machineStandbyEnergy, drivingEnergy, vehicleStandbyEnergy);
  }

  private void reset() {
    System.arraycopy(shop.release, 0, jobReady, 0, jobReady.length);
    Arrays.fill(machineFree, 0);
    Arrays.fill(lastJob, shop.jobCount);
    Arrays.fill(vehicleFree, 0);
    Arrays.fill(vehicleAt, shop.source);
    makespan = 0;
    idleTime = 0;
    processingEnergy = 0;
    setupEnergy = 0;
    machineStandbyEnergy = 0;
    drivingEnergy = 0;
    vehicleStandbyEnergy = 0;
  }

  private void process(int task, int machine, int level) {
    int job = shop.jobOf[task];
    Levels levels = shop.machineLevels[machine];
    double setupStart = Math.max(jobReady[job], machineFree[machine]);
    double setup = shop.setup[machine][lastJob[machine]][job];
    double work = shop.baseTime[task][machine] / levels.speed[level];
    double waiting = setupStart - machineFree[machine];
    idleTime += waiting;
    machineStandbyEnergy += waiting * levels.standbyPower;
    setupEnergy += setup * shop.setupPower[machine];
    processingEnergy += work * levels.power[level];
    lastJob[machine] = job;
    machineFree[machine] = place(task, setupStart, setupStart + setup, work);
  }

  private void carry(int task, int[] resource, int level) {
    int origin = shop.origin(task, resource);
    int target = shop.target(task, resource);
    if (origin == target) {
      return;
    }
    int vehicle = resource[task];
    Levels levels = shop.vehicleLevels[vehicle];
    double emptyLeg = shop.distance[vehicleAt[vehicle]][origin] / levels.speed[level];
    double loadedLeg = shop.distance[origin][target] / levels.speed[level];
    double arrival = vehicleFree[vehicle] + emptyLeg;
    double pickup = Math.max(arrival, jobReady[shop.jobOf[task]]);
    vehicleStandbyEnergy += (pickup - arrival) * levels.standbyPower;
    drivingEnergy += (emptyLeg + loadedLeg) * levels.power[level];
    vehicleAt[vehicle] = target;
    vehicleFree[vehicle] = place(task, vehicleFree[vehicle], pickup, loadedLeg);
  }

  private double place(int task, double preparationStart, double taskStart, double length) {
    double finish = taskStart + length;
    preparation[task] = preparationStart;
    start[task] = taskStart;
    end[task] = finish;
    jobReady[shop.jobOf[task]] = finish;
    if (finish > makespan) {
      makespan = finish;
    }
    return finish;
  }

  private Processing processing(int task, int machine, int level) {
    return new Processing(
        jobId(task),
        shop.step(task),
        shop.shop.machines().get(machine).id(),
        shop.machineLevels[machine].speed[level],
        preparation[task],
        start[task],
        end[task]);
  }

  private Transport transport(int task, int vehicle, int level) {
    return new Transport(
        jobId(task),
        shop.step(task),
        shop.shop.vehicles().get(vehicle).id(),
        shop.vehicleLevels[vehicle].speed[level],
        preparation[task],
        start[task],
        end[task]);
  }

  private String jobId(int task) {
    return shop.shop.jobs().get(shop.jobOf[task]).id();
  }
}
