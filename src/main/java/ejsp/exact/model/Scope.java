package ejsp.exact.model;

import ejsp.bounds.Leap;
import ejsp.bounds.Routes;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Levels;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The choices that a model leaves open for some criteria, as their {@link Goal.Need}s say. Whatever
 * none of them can gain from is fixed at top speed, which makes the model far smaller.
 */
public final class Scope {
  public final Routes routes;
  public final CompiledShop shop;

  /** What a model measures: the criteria asked for, and those that it needs on the way. */
  public final Set<Goal> goals = EnumSet.of(Goal.MAKESPAN);

  /** Whether all speeds are open and all vehicles are told apart. */
  public final boolean hasEnergy;

  /** Whether the machines' speeds are open. */
  public final boolean hasIdleTime;

  /** The groups of interchangeable vehicles. With energy, each vehicle is a group of its own. */
  public final int[][] kinds;

  public Scope(Routes routes, Collection<Criterion> objectives) {
    this.routes = routes;
    shop = routes.shop;
    objectives.forEach(objective -> goals.add(Goal.of(objective)));
    hasEnergy = needs(Goal.Need.ALL_CHOICES);
    hasIdleTime = hasEnergy || needs(Goal.Need.MACHINE_SPEEDS);
    if (hasIdleTime) {
      goals.add(Goal.IDLE_TIME);
    }
    Map<Double, List<Integer>> groups = new LinkedHashMap<>();
    for (int vehicle = 0; vehicle < shop.vehicleCount; vehicle++) {
      Levels levels = shop.vehicleLevels[vehicle];
      double key = hasEnergy ? vehicle : levels.topSpeed();
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(vehicle);
    }
    kinds =
        groups.values().stream()
            .map(group -> group.stream().mapToInt(vehicle -> vehicle).toArray())
            .toArray(int[][]::new);
  }

  /** The scope that leaves every choice open, and so holds every plan. */
  public static Scope ofAllPlans(Routes routes) {
    return new Scope(routes, List.of(Objective.ENERGY));
  }

  private boolean needs(Goal.Need need) {
    return goals.stream().anyMatch(goal -> goal.need == need);
  }

  /** A speed at which the vehicles of one kind may drive. */
  public record Gear(int kind, int level, double speed, double power) {}

  public List<Gear> gears() {
    List<Gear> gears = new ArrayList<>();
    for (int kind = 0; kind < kinds.length; kind++) {
      Levels levels = shop.vehicleLevels[kinds[kind][0]];
      for (int level = hasEnergy ? 0 : levels.top(); level <= levels.top(); level++) {
        gears.add(new Gear(kind, level, levels.speed[level], levels.power[level]));
      }
    }
    return gears;
  }

  public int[] machineLevels(int machine) {
    int top = shop.machineLevels[machine].top();
    return IntStream.rangeClosed(hasIdleTime ? 0 : top, top).toArray();
  }

  /** The length of all tasks in a row, each at its longest. No decoded plan ends later. */
  public double longestMakespan() {
    double slowest = gears().stream().mapToDouble(Gear::speed).min().orElse(1);
    int[] places = routes.ways.parkingPlaces();
    double total = Arrays.stream(shop.release).max().orElse(0);
    for (int task : routes.tasks) {
      if (shop.isOperation[task]) {
        total += highest(shop.choices[task], k -> routes.setups(task, k).max().orElseThrow());
        total += highest(shop.choices[task], k -> routes.work(task, k, machineLevels(k)[0]));
      } else {
        total += longestDrive(task, places) / slowest;
      }
    }
    return total;
  }

  private double longestDrive(int trip, int[] parkingPlaces) {
    return highest(
        routes.ways.origins(trip),
        origin ->
            highest(parkingPlaces, place -> shop.distance[place][origin])
                + highest(routes.ways.targets(trip), target -> shop.distance[origin][target]));
  }

  private static double highest(int[] options, IntToDoubleFunction value) {
    return Arrays.stream(options).mapToDouble(value).max().orElseThrow();
  }

  /**
   * The length of a typical task, which a model has to resolve. It is the median of the tasks'
   * least times, leaving out those of 0, and never a huge time. It is infinite if all least times
   * are 0 and the shop has no huge times.
   */
  public double typicalTime() {
    double[] times =
        Arrays.stream(routes.tasks)
            .mapToDouble(routes::least)
            .filter(t -> t > 0)
            .sorted()
            .toArray();
    double median = times.length == 0 ? Double.POSITIVE_INFINITY : times[(times.length - 1) / 2];
    return Leap.allIn(shop).stream().mapToDouble(Leap::below).reduce(median, Math::min);
  }

  /** A makespan within which the query has an optimum, if it has any. */
  public double horizon(Query query) {
    double horizon = longestMakespan();
    horizon = Math.min(horizon, query.limits().getOrDefault(Objective.MAKESPAN, horizon));
    Plan start = query.start();
    return start == null || query.objective() != Objective.MAKESPAN
        ? horizon
        : Math.min(horizon, new Decoder(shop).evaluate(start).makespan());
  }

  /**
   * A plan within this scope that is no worse in its criteria. Vehicles of one kind are renumbered
   * in the order of their lowest trips, which is the only numbering that CP-SAT's model allows.
   */
  public Plan narrow(Plan plan) {
    int[] resource = plan.resources();
    int[] level = plan.levels();
    for (int[] kind : kinds) {
      Map<Integer, Integer> renamed = new HashMap<>();
      for (int trip : routes.trips) {
        if (shop.needsTrip(trip, resource) && Arrays.binarySearch(kind, resource[trip]) >= 0) {
          renamed.computeIfAbsent(resource[trip], unused -> kind[renamed.size()]);
          resource[trip] = Objects.requireNonNull(renamed.get(resource[trip]));
        }
      }
    }
    for (int task : routes.tasks) {
      if (shop.isOperation[task] ? !hasIdleTime : !hasEnergy && shop.needsTrip(task, resource)) {
        level[task] =
            (shop.isOperation[task] ? shop.machineLevels : shop.vehicleLevels)
                [resource[task]].top();
      }
    }
    return new Plan(plan.order(), resource, level);
  }
}
