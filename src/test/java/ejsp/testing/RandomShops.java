package ejsp.testing;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Recipe;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Awkward shops for property tests: jobs of unequal length, revisits, times of 0, release times,
 * mixed fleets, shared locations, no sink or no vehicles, and no triangle inequality.
 */
public final class RandomShops {
  private static final List<Double> SPEEDS = List.of(0.5, 1.0, 1.25, 2.0);

  /** The most that a shop may have of each. */
  public record Size(int jobs, int steps, int machines, int vehicles, int levels) {
    public static final Size MEDIUM = new Size(7, 5, 4, 4, 3);
  }

  private final SplittableRandom random;
  private final Size size;
  private final boolean flexible;

  private RandomShops(long seed, Size size, boolean flexible) {
    this.random = new SplittableRandom(seed);
    this.size = size;
    this.flexible = flexible;
  }

  public static Shop fixedRoutes(long seed, Size size) {
    return new RandomShops(seed, size, false).shop("random-" + seed);
  }

  public static Shop flexible(long seed, Size size) {
    return new RandomShops(seed, size, true).shop("flexible-" + seed);
  }

  /** Flexible for about half of the seeds, whatever else a test derives from them. */
  public static Shop any(long seed, Size size) {
    return Long.bitCount(seed) % 2 == 0 ? fixedRoutes(seed, size) : flexible(seed, size);
  }

  /**
   * The same shop with due times, most of them tight. The first job has one; another may have none,
   * one before time 0, a fraction, or a weight of 0.
   */
  public static Shop withDueDates(Shop shop, long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Job> jobs = new ArrayList<>();
    for (Job job : shop.jobs()) {
      double due = random.nextInt(50 * job.operations().size()) / 2.0 - 3;
      double weight = List.of(0.0, 0.5, 1.0, 1.0, 2.0, 3.0, 4.0).get(random.nextInt(7));
      jobs.add(jobs.isEmpty() || random.nextInt(5) > 0 ? job.withDue(due, weight) : job);
    }
    return shop.withParts(jobs, shop.machines(), shop.vehicles());
  }

  /** Any valid plan. */
  public static Plan plan(CompiledShop shop, long seed) {
    Random random = new Random(seed);
    List<Integer> jobs = new ArrayList<>(Arrays.stream(shop.jobOf).boxed().toList());
    Collections.shuffle(jobs, random);
    int[] next = shop.firstTask.clone();
    int[] resource = new int[shop.taskCount];
    int[] level = new int[shop.taskCount];
    for (int task = 0; task < shop.taskCount; task++) {
      if (shop.isOperation[task]) {
        resource[task] = shop.choices[task][random.nextInt(shop.choices[task].length)];
        level[task] = random.nextInt(shop.machineLevels[resource[task]].count());
      } else if (shop.vehicleCount > 0) {
        resource[task] = random.nextInt(shop.vehicleCount);
        level[task] = random.nextInt(shop.vehicleLevels[resource[task]].count());
      }
    }
    return new Plan(jobs.stream().mapToInt(job -> next[job]++).toArray(), resource, level);
  }

  private Shop shop(String name) {
    int jobCount = upTo(size.jobs);
    int machineCount = upTo(size.machines);
    int vehicleCount = size.vehicles == 0 || chance(0.15) ? 0 : upTo(size.vehicles);
    List<Job> jobs = many(jobCount, job -> job("J" + job, machineCount));
    List<Machine> machines = many(machineCount, machine -> machine("M" + machine, jobCount));
    List<Speed> common = speeds();
    List<Vehicle> vehicles =
        many(
            vehicleCount,
            vehicle -> new Vehicle("A" + vehicle, chance(0.5) ? common : speeds(), amount(4)));
    Layout layout = Recipe.layout(matrix(machineCount + 2, 12));
    String sink = chance(0.25) ? null : chance(0.2) ? "M1" : "PW";
    return new Shop(
        name,
        jobs,
        machines,
        vehicles,
        new Layout(layout.locations(), layout.distances(), "MW", sink));
  }

  private Job job(String id, int machines) {
    return new Job(
        id, chance(0.25) ? amount(20) : 0, many(upTo(size.steps), step -> operation(machines)));
  }

  private Operation operation(int machines) {
    Map<String, Double> times = new LinkedHashMap<>();
    for (int left = flexible ? upTo(3) : 1; left > 0; left--) {
      times.put("M" + upTo(machines), amount(20));
    }
    return new Operation(times);
  }

  private Machine machine(String id, int jobs) {
    Setups setups =
        chance(0.2) ? Setups.NONE : new Setups(many(jobs, job -> amount(9)), matrix(jobs, 15));
    String location = chance(0.1) ? (chance(0.5) ? "MW" : "M1") : id;
    return new Machine(id, location, speeds(), amount(4), amount(6), setups);
  }

  private List<Speed> speeds() {
    int first = random.nextInt(SPEEDS.size());
    return many(
        upTo(size.levels),
        level -> new Speed(SPEEDS.get((first + level) % SPEEDS.size()), amount(20)));
  }

  private Matrix matrix(int rows, int most) {
    boolean zeroDiagonal = chance(0.8);
    double[][] values = new double[rows][rows];
    for (int from = 0; from < rows; from++) {
      for (int to = 0; to < rows; to++) {
        values[from][to] = from == to && zeroDiagonal ? 0 : amount(most);
      }
    }
    return Matrix.of(values);
  }

  private double amount(int most) {
    return chance(0.15) ? 0 : upTo(most);
  }

  private int upTo(int most) {
    // The larger of two draws, because the smallest shops show the least.
    return 1 + Math.max(random.nextInt(most), chance(0.5) ? random.nextInt(most) : 0);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private static <T> List<T> many(int count, IntFunction<T> maker) {
    return IntStream.rangeClosed(1, count).mapToObj(maker).toList();
  }
}
