package ejsp.exact.model;

import ejsp.bounds.Leap;
import ejsp.bounds.Routes;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The shop that a model is built from: the one given, with its huge times shortened, because no
 * engine can tell minutes apart beside 1e15. Both have the same plans.
 *
 * @param slack for each objective in which both shops put plans in the same order: a plan that is
 *     better by less than this in the stand-in is better by just as much in the shop as given
 */
public record StandIn(Routes routes, Map<Criterion, Double> slack) {
  /** With a larger margin, a unit that keeps the order of energies would itself be a huge time. */
  private static final double LARGEST_MARGIN = 2000;

  /**
   * A stand-in for a search among the plans that end no later than this one. Their values stay as
   * they are. It is empty if the plan has a time above every leap.
   */
  public static Optional<StandIn> within(Routes routes, Plan plan) {
    return within(routes, new Decoder(routes.shop).evaluate(plan).makespan());
  }

  /** The same for the plans that end by this time. */
  public static Optional<StandIn> within(Routes routes, double makespan) {
    return Leap.allIn(routes.shop).stream()
        .filter(leap -> !leap.isPassedBy(makespan))
        .findFirst()
        .map(leap -> leap.cap(routes.shop, Math.ceil(makespan) + 1))
        .map(capped -> new StandIn(new Routes(capped), Map.of()));
  }

  /** A stand-in for any search. No plan has a higher value in it, so its bounds hold. */
  public static StandIn of(Routes routes, Collection<Criterion> objectives) {
    List<Leap> leaps = Leap.allIn(routes.shop);
    if (leaps.isEmpty()) {
      return new StandIn(routes, Map.of());
    }
    double forTime = 2.0 * (routes.shop.machineCount + 1);
    Powers powers = new Powers(routes.shop);
    double forEnergy = Math.max(forTime, 2 * powers.spread() / powers.unit());
    boolean ordersEnergy = objectives.contains(Objective.ENERGY) && forEnergy <= LARGEST_MARGIN;
    Tiers tiers = new Tiers(routes.shop, leaps, ordersEnergy ? forEnergy : forTime);
    if (tiers.isEmpty()) {
      return new StandIn(routes, Map.of());
    }
    // Tardiness gets none: the due times stay, so a huge time may be late in one shop only.
    double slack = tiers.leastNewUnit() / 2;
    return new StandIn(
        new Routes(tiers.shortened()),
        Map.of(
            Objective.MAKESPAN, slack,
            Objective.IDLE_TIME, slack,
            Objective.ENERGY, ordersEnergy ? slack * powers.unit() : 0));
  }

  /** The shop in which to replay a plan. The plan has its true values in it. */
  public static Routes forReplay(Routes routes, Plan plan) {
    return within(routes, plan).map(StandIn::routes).orElse(routes);
  }

  public CompiledShop shop() {
    return routes.shop;
  }

  /** Whether a plan that the search may return can have other values in the shop as given. */
  public boolean changesValues() {
    return !slack.isEmpty();
  }

  /** The criterion's slack, or 0 if it may order plans differently than in the shop as given. */
  public double slack(Criterion objective) {
    return slack.getOrDefault(objective, 0.0);
  }
}
