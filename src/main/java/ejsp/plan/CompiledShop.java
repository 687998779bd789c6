package ejsp.plan;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.shop.State;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A shop as primitive arrays, for the hot loops. Internal; nobody writes to the arrays.
 *
 * <p>A job with k operations has 2k + 1 tasks with consecutive numbers: transport, operation, ...,
 * operation, transport. A transport has its number even if no vehicle has to make it, because with
 * a choice of machines that depends on the plan.
 *
 * <p>Of a shop with a state, only what is left is compiled. A job may then have no operation but
 * just its trip to the sink, and a job with nothing left has no number.
 */
public final class CompiledShop {
  public final Shop shop;

  /** The jobs that have something left. A job's number is its position here. */
  public final List<Job> jobs;

  public final int jobCount;
  public final int operationCount;
  public final int machineCount;
  public final int vehicleCount;
  public final int taskCount;

  /** Whether some operation has a choice of machines. */
  public final boolean isFlexible;

  /** The rules that the shop uses, and the criteria that its schedules have. */
  public final Set<ShopRule> rules;

  public final List<Criterion> criteria;

  public final Timing timing;

  /** By job, with {@code taskCount} as one more entry. */
  public final int[] firstTask;

  /** By job: from when it is ready, where it then lies, and how many of its steps are done. */
  public final double[] release;

  public final int[] jobStart;
  public final int[] stepsDone;

  /** Nothing starts before it. */
  public final double now;

  /** By resource, machines first: from when it is free. */
  public final double[] ready;

  /** By vehicle: where it then stands. */
  public final int[] vehicleStart;

  /** By task. */
  public final int[] jobOf;

  public final boolean[] isOperation;

  /** By task: the machines that can do it. Empty for a transport. */
  public final int[][] choices;

  /** By task and machine; NaN where the machine cannot do the task. Empty for a transport. */
  public final double[][] baseTime;

  public final Levels[] machineLevels;
  public final Levels[] vehicleLevels;
  public final double[] setupPower;

  /** By task: how long its job is not ready after it. */
  public final double[] lag;

  /** By job: what its setups depend on. Without families, each job is one by itself. */
  public final int[] family;

  public final int familyCount;

  /**
   * By machine, previous family and family. Row {@code familyCount} holds the setups from how the
   * machine stands at first.
   */
  public final double[][][] setup;

  /** By machine. Without vehicles everything is at location 0, so no job needs a trip. */
  public final int[] location;

  public final double[][] distance;

  /** -1 if there is no last trip. */
  public final int sink;

  /** Null without batteries. */
  public final @Nullable Charging charging;

  /** Null without a tariff. */
  public final @Nullable Pricing pricing;

  public CompiledShop(Shop shop) {
    this.shop = shop;
    State state = shop.standing();
    jobs = shop.openJobs();
    jobCount = jobs.size();
    stepsDone = jobs.stream().mapToInt(job -> state.of(job).done()).toArray();
    operationCount = shop.operationsLeft();
    machineCount = shop.machines().size();
    vehicleCount = shop.vehicles().size();
    taskCount = 2 * operationCount + jobCount;
    rules = ShopRule.usedBy(shop);
    criteria = Criteria.of(shop);
    timing = Timing.of(shop, rules);
    family = shop.openPositions().map(shop::setupIndex).toArray();
    familyCount = shop.setupNames().size();
    lag = new double[taskCount];
    firstTask = new int[jobCount + 1];
    jobOf = new int[taskCount];
    isOperation = new boolean[taskCount];
    choices = new int[taskCount][0];
    baseTime = new double[taskCount][0];
    release = jobs.stream().mapToDouble(job -> state.of(job).ready()).toArray();
    now = state.now();
    ready = shop.readyTimes();
    List<Machine> machines = shop.machines();
    machineLevels =
        machines.stream().map(m -> new Levels(m.speeds(), m.standbyPower())).toArray(Levels[]::new);
    vehicleLevels =
        shop.vehicles().stream()
            .map(v -> new Levels(v.speeds(), v.standbyPower()))
            .toArray(Levels[]::new);
    setupPower = machines.stream().mapToDouble(Machine::setupPower).toArray();
    setup =
        machines.stream()
            .map(m -> setupTable(m.setups(), familyCount, shop.setupIndex(m)))
            .toArray(double[][][]::new);

    Layout layout = shop.layout();
    if (layout == null || vehicleCount == 0) {
      location = new int[machineCount];
      distance = new double[1][1];
      jobStart = new int[jobCount];
      vehicleStart = new int[vehicleCount];
      sink = -1;
    } else {
      List<String> places = layout.locations();
      location = machines.stream().mapToInt(m -> places.indexOf(m.location())).toArray();
      distance =
          IntStream.range(0, places.size())
              .mapToObj(layout.distances()::row)
              .toArray(double[][]::new);
      jobStart =
          jobs.stream()
              .mapToInt(job -> places.indexOf(layout.orSource(state.of(job).location())))
              .toArray();
      vehicleStart =
          shop.vehicles().stream()
              .mapToInt(v -> places.indexOf(layout.orSource(state.of(v).location())))
              .toArray();
      sink = layout.sink() == null ? -1 : places.indexOf(layout.sink());
    }
    charging =
        rules.contains(ShopRule.BATTERIES) ? new Charging(shop, vehicleLevels, distance) : null;
    pricing = shop.tariff() == null ? null : new Pricing(shop, shop.tariff());
    numberTasks();
    isFlexible = Arrays.stream(choices).anyMatch(each -> each.length > 1);
  }

  public boolean canDo(int operation, int machine) {
    return !Double.isNaN(baseTime[operation][machine]);
  }

  /** The setup for a job after another one, or with {@code jobCount} for that, the first setup. */
  public double setupBetween(int machine, int previousJob, int job) {
    return setup[machine][previousJob == jobCount ? familyCount : family[previousJob]][family[job]];
  }

  /** The job's trip to the sink, needed or not. */
  public int lastTask(int job) {
    return firstTask[job + 1] - 1;
  }

  /** How many operations the job has left. */
  public int operationsOf(int job) {
    return (lastTask(job) - firstTask[job]) / 2;
  }

  /** The task's step within its job, from 1, as schedules state it. */
  public int step(int task) {
    return (task - firstTask[jobOf[task]]) / 2 + 1 + stepsDone[jobOf[task]];
  }

  /** The transport of a step. The step's operation is the next task. */
  public int transportTask(int job, int step) {
    return firstTask[job] + 2 * (step - 1 - stepsDone[job]);
  }

  /** Where a transport picks its job up, given the machine of each operation by task. */
  public int origin(int transport, int[] resource) {
    int job = jobOf[transport];
    return transport == firstTask[job] ? jobStart[job] : location[resource[transport - 1]];
  }

  /** Where a transport drops its job. It is the origin exactly if no trip is needed. */
  public int target(int transport, int[] resource) {
    if (transport != lastTask(jobOf[transport])) {
      return location[resource[transport + 1]];
    }
    return sink < 0 ? origin(transport, resource) : sink;
  }

  /** Whether a vehicle has to make this transport. */
  public boolean needsTrip(int transport, int[] resource) {
    return origin(transport, resource) != target(transport, resource);
  }

  /** Whether its plans have waits or stops. */
  public boolean hasExtras() {
    return charging != null || pricing != null;
  }

  /** Whether a machine or vehicle has to do the task. */
  public boolean isNeeded(int task, int[] resource) {
    return isOperation[task] || needsTrip(task, resource);
  }

  /** A new array by task: each operation's first machine, and vehicle 0 for each transport. */
  public int[] firstChoices() {
    return IntStream.range(0, taskCount)
        .map(task -> isOperation[task] ? choices[task][0] : 0)
        .toArray();
  }

  /** A new array by task: the highest level of the given resource. */
  public int[] topLevels(int[] resource) {
    int[] levels = new int[taskCount];
    for (int task = 0; task < taskCount; task++) {
      if (isOperation[task] || vehicleCount > 0) {
        levels[task] = (isOperation[task] ? machineLevels : vehicleLevels)[resource[task]].top();
      }
    }
    return levels;
  }

  private void numberTasks() {
    Map<String, Integer> machineIndex = Ids.index(shop.machines(), Machine::id);
    for (int job = 0; job < jobCount; job++) {
      List<Operation> operations = jobs.get(job).operations();
      firstTask[job + 1] = firstTask[job] + 2 * (operations.size() - stepsDone[job]) + 1;
      Arrays.fill(jobOf, firstTask[job], firstTask[job + 1], job);
      for (int step = stepsDone[job] + 1; step <= operations.size(); step++) {
        int task = transportTask(job, step) + 1;
        Map<String, Double> times = operations.get(step - 1).times();
        isOperation[task] = true;
        lag[task] = operations.get(step - 1).lag();
        choices[task] =
            times.keySet().stream().mapToInt(id -> Ids.find(machineIndex, id)).sorted().toArray();
        baseTime[task] = new double[machineCount];
        Arrays.fill(baseTime[task], Double.NaN);
        times.forEach((id, time) -> baseTime[task][Ids.find(machineIndex, id)] = time);
      }
    }
  }

  private static double[][] setupTable(Setups setups, int families, int setUpFor) {
    double[][] table = new double[families + 1][];
    double[] none = new double[families];
    Arrays.setAll(
        table, from -> from < setups.between().size() ? setups.between().row(from) : none);
    table[families] =
        setUpFor >= 0
            ? table[setUpFor]
            : IntStream.range(0, families).mapToDouble(setups::before).toArray();
    return table;
  }
}
