package ejsp.io;

import static ejsp.io.GreekNames.EPSILON;
import static ejsp.io.GreekNames.PHI;

import ejsp.shop.Job;
import ejsp.shop.Limits;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Numbers;
import ejsp.shop.Operation;
import ejsp.shop.Recipe;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads an instance folder of He et al. (2022), and names each slip that it has to repair. */
final class HeFolderReader {
  /** The vehicles' coefficient if a folder states none. It is the middle of the recipe's range. */
  private static final double DEFAULT_EPSILON = 4;

  private final MatlabTables tables;
  private final Consumer<String> notes;
  private final int jobCount;
  private final int machineCount;

  private HeFolderReader(MatlabTables tables, Consumer<String> notes) {
    this.tables = tables;
    this.notes = notes;
    jobCount = tables.rows("Mach").length;
    machineCount = tables.rows("Mach")[0].length;
    Limits.require("jobs", jobCount, Limits.JOBS);
    Limits.require("machines", machineCount, Limits.MACHINES);
    Limits.require("operations", (long) jobCount * machineCount, Limits.OPERATIONS);
    Limits.require("setup times", (long) jobCount * jobCount * machineCount, Limits.SETUP_ENTRIES);
  }

  static Shop read(Path folder, String name, Consumer<String> notes) {
    HeFolderReader reader = new HeFolderReader(new MatlabTables(folder, notes), notes);
    return new Shop(
        name,
        reader.jobs(),
        reader.machines(),
        reader.vehicles(),
        Recipe.layout(reader.distances()));
  }

  private List<Job> jobs() {
    double[][] machines = tables.rows("Mach", jobCount, machineCount);
    double[][] times = tables.rows("t", jobCount, machineCount);
    List<Job> jobs = new ArrayList<>();
    for (int job = 0; job < jobCount; job++) {
      List<Operation> route = new ArrayList<>();
      for (int step = 0; step < machineCount; step++) {
        route.add(Operation.on(machineId(machines[job][step], job), times[job][step]));
      }
      jobs.add(new Job("J" + (job + 1), 0, route));
    }
    return jobs;
  }

  private String machineId(double number, int job) {
    if (number != Math.rint(number) || number < 1 || number > machineCount) {
      throw tables.error(
          "Mach",
          "has machine "
              + Numbers.exact(number)
              + " in row "
              + (job + 1)
              + "; expected 1 to "
              + machineCount);
    }
    return "M" + (int) number;
  }

  private List<Machine> machines() {
    double[][] first = firstSetups();
    if (tables.has("P1") && !tables.has(PHI)) {
      return IntStream.rangeClosed(1, machineCount)
          .mapToObj(m -> statedMachine(m, setups(m, first)))
          .toList();
    }
    double[] phi = phi();
    return IntStream.rangeClosed(1, machineCount)
        .mapToObj(m -> Recipe.machine("M" + m, phi[m - 1], setups(m, first)))
        .toList();
  }

  private double[] phi() {
    double[] phi = tables.values(PHI);
    if (phi.length < machineCount) {
      throw tables.error(PHI, "has " + phi.length + " values; expected " + machineCount);
    }
    if (phi.length > machineCount) {
      notes.accept(
          PHI
              + " lists "
              + phi.length
              + " values for "
              + machineCount
              + " machines; using the first "
              + machineCount);
    }
    return phi;
  }

  private Machine statedMachine(int number, Setups setups) {
    double[] speeds = Recipe.machineSpeeds();
    double[] powers = tables.rows("P" + number, 1, speeds.length)[0];
    List<Speed> levels =
        IntStream.range(0, speeds.length)
            .mapToObj(level -> new Speed(speeds[level], powers[level]))
            .toList();
    String id = "M" + number;
    return new Machine(
        id, id, levels, tables.scalar("PS" + number), tables.scalar("PST" + number), setups);
  }

  private double[][] firstSetups() {
    int rows = Math.max(jobCount, tables.rows("ST0").length);
    if (rows > jobCount) {
      notes.accept(
          "ST0 has " + rows + " rows for " + jobCount + " jobs; using the first " + jobCount);
    }
    return tables.rows("ST0", rows, machineCount);
  }

  private Setups setups(int number, double[][] first) {
    return new Setups(
        IntStream.range(0, jobCount).mapToObj(job -> first[job][number - 1]).toList(),
        Matrix.of(tables.rows("ST" + number, jobCount, jobCount)));
  }

  private List<Vehicle> vehicles() {
    // Only the folder that states its machines' powers lacks ϵ as published. Any other is damaged.
    boolean unstated = !tables.has(EPSILON) && !tables.has(PHI);
    if (unstated) {
      notes.accept(
          "no vehicle power is stated; using two vehicles with "
              + EPSILON
              + " = "
              + Numbers.exact(DEFAULT_EPSILON));
    }
    double[] epsilons =
        unstated ? new double[] {DEFAULT_EPSILON, DEFAULT_EPSILON} : tables.values(EPSILON);
    Limits.require("vehicles", epsilons.length, Limits.VEHICLES);
    return IntStream.range(0, epsilons.length)
        .mapToObj(index -> Recipe.vehicle("A" + (index + 1), epsilons[index]))
        .toList();
  }

  private Matrix distances() {
    int size = machineCount + 2;
    if (tables.rows("Distance").length != size - 1) {
      return Matrix.of(tables.rows("Distance", size, size));
    }
    notes.accept("Distance lacks the row of PW; using its column");
    double[][] rows = Arrays.copyOf(tables.rows("Distance", size - 1, size), size);
    rows[size - 1] =
        IntStream.range(0, size)
            .mapToDouble(to -> to == size - 1 ? 0 : rows[to][size - 1])
            .toArray();
    return Matrix.of(rows);
  }
}
