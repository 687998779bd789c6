package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least that the tasks of a shop can come to, if each takes the machine and the speed that suit
 * it best. Energy counts with a weight for each machine and for the fleet, and time with a rent for
 * each of those and for each job. Arrays hold the machines, then the fleet, then the jobs.
 */
final class Outlay {
  /** A way to do an operation, with its shortest setup. */
  private record Option(int machine, double energy, double busy, double stay) {}

  /** The energy and the time of a unit of distance, or of loading and unloading once. */
  private record UnitOutlay(double energy, double time) {}

  final int fleet;
  final double[] weight;
  final double[] rent;

  /** What the choices of the last call of {@link #least} take. */
  final double[] energy;

  final double[] time;

  /** By machine: the least time of the setups of the operations that are tied to it. */
  final double[] setups;

  private final CompiledShop shop;
  private final Option[][] options;
  private final double[] idle;

  /** By machine: the part of {@link #setups} that is not in the options. */
  private final double[] furtherSetups;

  private final List<UnitOutlay> gears = new ArrayList<>();
  private final List<UnitOutlay> handlings = new ArrayList<>();

  /** By job: its least loaded distance, and the trips that it has to make. */
  private final double[] loaded;

  private final int[] trips;
  private final double empty;

  Outlay(Routes routes, IdleBound waits) {
    shop = routes.shop;
    fleet = shop.machineCount;
    weight = new double[fleet + 1];
    Arrays.fill(weight, 1);
    rent = new double[fleet + 1 + shop.jobCount];
    energy = new double[weight.length];
    time = new double[rent.length];
    options =
        IntStream.range(0, shop.taskCount)
            .mapToObj(task -> options(routes, task))
            .toArray(Option[][]::new);
    idle = IntStream.range(0, fleet).mapToDouble(waits::firstWait).toArray();
    setups = new double[fleet];
    furtherSetups = new double[fleet];
    for (int machine = 0; machine < fleet; machine++) {
      LeastSetups least = new LeastSetups(routes, machine);
      setups[machine] = least.together();
      furtherSetups[machine] = Math.max(0, setups[machine] - least.eachAlone());
    }
    IntStream.range(0, shop.vehicleCount).forEach(this::addPaces);
    loaded = new double[shop.jobCount];
    trips = new int[shop.jobCount];
    for (int trip : routes.trips) {
      loaded[shop.jobOf[trip]] += routes.ways.leastDistance(trip);
      trips[shop.jobOf[trip]] += routes.ways.isOptional(trip) ? 0 : 1;
    }
    empty = Math.max(0, FleetBound.leastDriving(routes, 0) - Arrays.stream(loaded).sum());
  }

  double least() {
    Arrays.fill(energy, 0);
    Arrays.fill(time, 0);
    for (int task = 0; task < options.length; task++) {
      chooseOption(options[task], fleet + 1 + shop.jobOf[task]);
    }
    for (int machine = 0; machine < fleet; machine++) {
      energy[machine] +=
          furtherSetups[machine] * shop.setupPower[machine]
              + idle[machine] * shop.machineLevels[machine].standbyPower;
      time[machine] += furtherSetups[machine] + idle[machine];
    }
    for (int job = 0; job < shop.jobCount; job++) {
      choosePace(gears, loaded[job], fleet + 1 + job);
      choosePace(handlings, trips[job], fleet + 1 + job);
    }
    choosePace(gears, empty, -1);
    return IntStream.range(0, weight.length).mapToDouble(at -> weight[at] * energy[at]).sum()
        + IntStream.range(0, rent.length).mapToDouble(at -> rent[at] * time[at]).sum();
  }

  private void chooseOption(Option[] all, int job) {
    Option best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Option each : all) {
      double value =
          weight[each.machine] * each.energy
              + rent[each.machine] * each.busy
              + rent[job] * each.stay;
      if (value < least) {
        least = value;
        best = each;
      }
    }
    if (best != null) {
      energy[best.machine] += best.energy;
      time[best.machine] += best.busy;
      time[job] += best.stay;
    }
  }

  /** The job is -1 for empty legs. */
  private void choosePace(List<UnitOutlay> all, double amount, int job) {
    if (amount == 0) {
      return;
    }
    double perTime = rent[fleet] + (job < 0 ? 0 : rent[job]);
    UnitOutlay best = all.get(0);
    for (UnitOutlay each : all) {
      double saved =
          weight[fleet] * (best.energy - each.energy) + perTime * (best.time - each.time);
      best = saved > 0 ? each : best;
    }
    energy[fleet] += amount * best.energy;
    time[fleet] += amount * best.time;
    if (job >= 0) {
      time[job] += amount * best.time;
    }
  }

  private void addPaces(int vehicle) {
    Levels levels = shop.vehicleLevels[vehicle];
    for (int level = 0; level < levels.count(); level++) {
      gears.add(new UnitOutlay(levels.power[level] / levels.speed[level], 1 / levels.speed[level]));
    }
    double handling = VehicleKind.of(shop, vehicle).handling();
    handlings.add(new UnitOutlay(handling * levels.standbyPower, handling));
  }

  private static Option[] options(Routes routes, int task) {
    CompiledShop shop = routes.shop;
    List<Option> options = new ArrayList<>();
    for (int machine : shop.choices[task]) {
      double setup = routes.leastSetup(task, machine);
      Levels levels = shop.machineLevels[machine];
      for (int level = 0; level < levels.count(); level++) {
        double work = routes.work(task, machine, level);
        options.add(
            new Option(
                machine,
                setup * shop.setupPower[machine] + work * levels.power[level],
                setup + work,
                routes.setsUpAhead(machine) ? work : setup + work));
      }
    }
    return options.toArray(Option[]::new);
  }
}
