package ejsp.shop;

import ejsp.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The instance recipe of He et al. (2022), section 5.1. */
@Internal
public final class Recipe {
  private static final double[] MACHINE_SPEEDS = {1, 1.25, 1.5, 1.75, 2};
  private static final double[] VEHICLE_SPEEDS = {0.5, 0.75, 1};
  private static final double SPACING = 8;
  private static final double WAREHOUSE_GAP = 20;

  private Recipe() {}

  /** A random shop. One seed gives the same jobs and machines for every fleet size. */
  public static Shop generate(int jobCount, int machineCount, int vehicleCount, long seed) {
    checkSize(jobCount, machineCount, vehicleCount);
    // Random's algorithm is part of its specification, so a seed means the same shop on any JDK.
    Random random = new Random(seed);
    List<Job> jobs = new ArrayList<>();
    for (int j = 1; j <= jobCount; j++) {
      jobs.add(new Job("J" + j, 0, route(machineCount, random)));
    }
    List<Machine> machines = new ArrayList<>();
    for (int m = 1; m <= machineCount; m++) {
      machines.add(machine("M" + m, coefficient(5, 10, random), setups(jobCount, random)));
    }
    List<Vehicle> vehicles = new ArrayList<>();
    for (int a = 1; a <= vehicleCount; a++) {
      vehicles.add(vehicle("A" + a, coefficient(3, 5, random)));
    }
    String name = jobCount + "x" + machineCount + "x" + vehicleCount + "-seed" + seed;
    return new Shop(name, jobs, machines, vehicles, layout(distancesInU(machineCount)));
  }

  /** A machine whose powers follow from its coefficient, the paper's phi. */
  public static Machine machine(String id, double phi, Setups setups) {
    return new Machine(id, id, levels(MACHINE_SPEEDS, phi), phi / 4, phi / 2, setups);
  }

  /** A vehicle whose powers follow from its coefficient, the paper's epsilon. */
  public static Vehicle vehicle(String id, double epsilon) {
    return new Vehicle(id, levels(VEHICLE_SPEEDS, epsilon), epsilon / 2);
  }

  /** The five machine speeds, slowest first. */
  public static double[] machineSpeeds() {
    return MACHINE_SPEEDS.clone();
  }

  /** The layout of a distance table in the order MW, machines, PW. */
  public static Layout layout(Matrix distances) {
    List<String> locations = new ArrayList<>(List.of("MW"));
    IntStream.range(1, distances.size() - 1).forEach(m -> locations.add("M" + m));
    locations.add("PW");
    return new Layout(locations, distances, "MW", "PW");
  }

  private static void checkSize(int jobs, int machines, int vehicles) {
    if (jobs < 1 || machines < 1 || vehicles < 0) {
      throw new InvalidInputException(
          "a shop needs at least 1 job, 1 machine and 0 vehicles, not "
              + jobs
              + ", "
              + machines
              + " and "
              + vehicles);
    }
    Limits.require("jobs", jobs, Limits.JOBS);
    Limits.require("machines", machines, Limits.MACHINES);
    Limits.require("vehicles", vehicles, Limits.VEHICLES);
    Limits.require("operations", (long) jobs * machines, Limits.OPERATIONS);
    Limits.require("setup times", (long) jobs * jobs * machines, Limits.SETUP_ENTRIES);
  }

  private static List<Speed> levels(double[] speeds, double coefficient) {
    return Arrays.stream(speeds).mapToObj(v -> new Speed(v, coefficient * v * v)).toList();
  }

  /** A random coefficient with four decimals, like the published ones. */
  private static double coefficient(double low, double high, Random random) {
    return Math.round((low + (high - low) * random.nextDouble()) * 1e4) / 1e4;
  }

  private static double whole(int low, int high, Random random) {
    return low + random.nextInt(high - low + 1);
  }

  private static List<Operation> route(int machines, Random random) {
    List<Operation> route = new ArrayList<>();
    for (int m = 1; m <= machines; m++) {
      route.add(random.nextInt(m), Operation.on("M" + m, whole(10, 100, random)));
    }
    return route;
  }

  private static Setups setups(int jobs, Random random) {
    List<Double> first = new ArrayList<>();
    double[][] between = new double[jobs][jobs];
    for (int from = 0; from < jobs; from++) {
      first.add(whole(10, 50, random));
      for (int to = 0; to < jobs; to++) {
        between[from][to] = from == to ? 0 : whole(10, 50, random);
      }
    }
    return new Setups(first, Matrix.of(between));
  }

  /**
   * The rounded straight-line distances in a U. Machines stand along one arm going out, and along
   * the other coming back.
   */
  private static Matrix distancesInU(int machines) {
    double[] x = new double[machines + 2];
    double[] y = new double[machines + 2];
    int outward = (machines + 1) / 2;
    double shift = machines % 2 == 0 ? 0 : SPACING / 2;
    for (int m = 1; m <= machines; m++) {
      x[m] = WAREHOUSE_GAP + (m <= outward ? SPACING * (m - 1) : SPACING * (machines - m) + shift);
      y[m] = m <= outward ? 0 : SPACING;
    }
    y[machines + 1] = SPACING;
    double[][] distances = new double[x.length][x.length];
    for (int from = 0; from < x.length; from++) {
      for (int to = 0; to < x.length; to++) {
        distances[from][to] = Math.rint(Math.hypot(x[from] - x[to], y[from] - y[to]));
      }
    }
    return Matrix.of(distances);
  }
}
