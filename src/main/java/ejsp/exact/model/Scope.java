package ejsp.exact.model;

import ejsp.bounds.Leap;
import ejsp.bounds.Routes;
import ejsp.bounds.VehicleKind;
import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.plan.Plan;
import ejsp.plan.Times;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.shop.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The choices that a model leaves open for some criteria, as their {@link Goal.Need}s say. Whatever
 * none of them can gain from is fixed at top speed, which makes the model far smaller.
 */
public final class Scope {
  public final Routes routes;
  public final CompiledShop shop;

  /** What a model measures: the criteria asked for, and those that it needs on the way. */
  public final Set<Goal> goals = EnumSet.of(Goal.MAKESPAN);

  /** Whether tasks may start later than they could, and power has a price. */
  public final boolean waits;

  /** Whether all speeds are open and all vehicles are told apart. */
  public final boolean hasEnergy;

  /** Whether the machines' speeds are open. */
  public final boolean hasIdleTime;

  /** Whether the vehicles' speeds are open. A slower leg may spare a charge. */
  public final boolean hasVehicleSpeeds;

  /** The groups of interchangeable vehicles. With energy, each vehicle is a group of its own. */
  public final int[][] kinds;

  /** Times that are not the shop's own, and yet have to lie on the grid. */
  final List<Double> moments;

  private final double end;
  private final @Nullable PriceWindow window;

  public Scope(Routes routes, Collection<Criterion> objectives) {
    this(routes, objectives, List.of(), DoubleUnaryOperator.identity());
  }

  /** The operator takes the {@link Horizon}, and gives the time by which the scope's plans end. */
  private Scope(
      Routes routes,
      Collection<Criterion> objectives,
      List<Double> moments,
      DoubleUnaryOperator ending) {
    this.routes = routes;
    this.moments = moments;
    shop = routes.shop;
    objectives.forEach(objective -> goals.add(Goal.of(objective)));
    waits = needs(Goal.Need.WAITS);
    hasEnergy = waits || needs(Goal.Need.ALL_CHOICES);
    hasIdleTime = hasEnergy || needs(Goal.Need.MACHINE_SPEEDS);
    hasVehicleSpeeds = hasEnergy || shop.charging != null;
    if (hasIdleTime) {
      goals.add(Goal.IDLE_TIME);
    }
    kinds = hasEnergy ? Peers.none(shop) : Peers.inTime(shop);
    double wanted = ending.applyAsDouble(Horizon.of(this));
    window = waits ? PriceWindow.until(shop, wanted) : null;
    end = window == null ? wanted : window.end();
  }

  /**
   * The scope of a query. Tasks that wait may end just at the limit on makespan, and none later.
   */
  public static Scope of(Routes routes, Query query) {
    Double latest = query.limitsOfAnOptimum(routes.shop).get(Objective.MAKESPAN);
    if (latest == null || !Goal.anyWaits(query.involved())) {
      return new Scope(routes, query.involved());
    }
    List<Double> limit = Stream.ofNullable(query.limits().get(Objective.MAKESPAN)).toList();
    return new Scope(routes, query.involved(), limit, horizon -> Math.min(horizon, latest));
  }

  /** A scope that holds this plan, however long it waits. */
  public static Scope holding(Routes routes, Collection<Criterion> objectives, PlayedPlan played) {
    if (routes.shop.pricing == null && routes.shop.charging == null) {
      return new Scope(routes, objectives);
    }
    return new Scope(
        routes, objectives, played.starts().boxed().toList(), horizon -> played.makespan());
  }

  /** The scope that leaves every choice open, and so holds every plan that does not wait. */
  public static Scope ofAllPlans(Routes routes) {
    return new Scope(routes, List.of(Objective.ENERGY));
  }

  public boolean isForMakespanAlone() {
    return goals.size() == 1;
  }

  private boolean needs(Goal.Need need) {
    return goals.stream().anyMatch(goal -> goal.need == need);
  }

  /** A speed at which the vehicles of one kind may drive, and their loading times. */
  public record Gear(int kind, int level, double speed, double power, double handling) {}

  public VehicleKind kind(int kind) {
    return VehicleKind.of(shop, kinds[kind][0]);
  }

  public List<Gear> gears() {
    List<Gear> gears = new ArrayList<>();
    for (int kind = 0; kind < kinds.length; kind++) {
      Levels levels = shop.vehicleLevels[kinds[kind][0]];
      for (int level = hasVehicleSpeeds ? 0 : levels.top(); level <= levels.top(); level++) {
        gears.add(
            new Gear(kind, level, levels.speed[level], levels.power[level], kind(kind).handling()));
      }
    }
    return gears;
  }

  public int[] machineLevels(int machine) {
    int top = shop.machineLevels[machine].top();
    return IntStream.rangeClosed(hasIdleTime ? 0 : top, top).toArray();
  }

  /** No plan that the scope has to hold ends later. */
  public double longestMakespan() {
    return end;
  }

  /** The prices of a scope that {@link #waits}. */
  public PriceWindow window() {
    return Objects.requireNonNull(window);
  }

  /** Whether it ends too soon to be sure of holding an optimum. */
  public boolean isCut() {
    return window != null && window.isCut();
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
    Map<Criterion, Double> limits = query.limitsOfAnOptimum(shop);
    double horizon =
        Math.min(
            longestMakespan(), limits.getOrDefault(Objective.MAKESPAN, Double.POSITIVE_INFINITY));
    // The engines work this limit out themselves, but closed time makes a model grow with its
    // horizon.
    Double tardiness = Times.hasClosedTime(shop) ? limits.get(Criteria.TARDINESS) : null;
    return tardiness == null ? horizon : Math.min(horizon, latestEnd(tardiness));
  }

  /** A plan that ends later has more tardiness in one job alone, even allowing for rounding. */
  private double latestEnd(double tardiness) {
    double latest = 0;
    for (Job job : shop.jobs) {
      Double due = job.due();
      if (due == null || job.weight() == 0) {
        return Double.POSITIVE_INFINITY;
      }
      double late = (tardiness + 1e-6) / job.weight();
      latest = Math.max(latest, due + late * (1 + 1e-9));
    }
    return latest;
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
      if (shop.isOperation[task]
          ? !hasIdleTime
          : !hasVehicleSpeeds && shop.needsTrip(task, resource)) {
        level[task] =
            (shop.isOperation[task] ? shop.machineLevels : shop.vehicleLevels)
                [resource[task]].top();
      }
    }
    return plan.with(plan.order(), resource, level);
  }
}
