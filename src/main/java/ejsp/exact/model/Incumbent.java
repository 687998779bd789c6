package ejsp.exact.model;

import ejsp.bounds.Routes;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.ShopRule;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The best plan and the best bound of one query so far. Plans are judged by their decoded values.
 */
public final class Incumbent {
  private final Query query;
  private final CompiledShop shop;
  private final Decoder decoder;
  private @Nullable Plan plan;
  private double value = Double.POSITIVE_INFINITY;
  private double bound;
  private @Nullable String argument;

  public Incumbent(Routes routes, Query query) {
    this.query = query;
    shop = routes.shop;
    decoder = new Decoder(shop);
    bound = query.bound();
    Plan start = query.start();
    if (start != null) {
      keep(start, decoder.evaluate(start));
    }
  }

  /**
   * Keeps the plan if it has a schedule, is better, and exceeds no limit by more than that limit's
   * allowance.
   */
  public void offer(Plan candidate, ToDoubleBiFunction<Criterion, Double> allowance) {
    Objectives values = decoder.evaluate(candidate);
    boolean withinLimits =
        query.limits().entrySet().stream()
            .allMatch(
                limit ->
                    Objectives.atMost(
                        values.get(limit.getKey()),
                        limit.getValue()
                            + allowance.applyAsDouble(limit.getKey(), limit.getValue())));
    if (values.exist()
        && Objectives.atMost(values.makespan(), query.deadline())
        && withinLimits
        && !Objectives.atMost(value, values.get(query.objective()))) {
      keep(candidate, values);
    }
  }

  /**
   * The decoder makes a trip that is too long for a shift or a battery in another way, and adds
   * charges. A model must be told all that.
   */
  private void keep(Plan better, Objectives values) {
    boolean mayDiffer = shop.rules.contains(ShopRule.CALENDARS) || shop.charging != null;
    plan = mayDiffer ? decoder.settled(better) : better;
    value = values.get(query.objective());
  }

  public void raiseBound(double newBound, String newArgument) {
    argument = Objectives.atMost(newBound, bound) ? argument : newArgument;
    bound = Math.max(bound, newBound);
  }

  /** A model that only rounds the known bound up to a whole tick does not get its name on it. */
  public void raiseBound(Ruler ruler, double ticks, String newArgument) {
    argument = ticks > ruler.atLeast(bound) ? newArgument : argument;
    bound = Math.max(bound, ruler.value(ticks) - ruler.error());
  }

  public double bound() {
    return bound;
  }

  /** The best plan's value, or infinity if there is no plan. */
  public double value() {
    return value;
  }

  /** Whether the bound is within the given distance of the value. Both may be infinite. */
  public boolean isWithin(double distance) {
    return Objectives.atMost(value, bound + distance);
  }

  /** The query, with what is known by now. */
  public Query query() {
    return new Query(query.objective(), query.limits(), query.deadline(), bound, plan);
  }

  public Answer answer(boolean proven) {
    return new Answer(plan, bound, argument, proven);
  }
}
