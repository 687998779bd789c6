package ejsp.exact.model;

import ejsp.bounds.Routes;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The best plan and the best bound of one query so far. Plans are judged by their decoded values.
 */
public final class Incumbent {
  private final Query query;
  private final Decoder decoder;
  private @Nullable Plan plan;
  private double value = Double.POSITIVE_INFINITY;
  private double bound;

  public Incumbent(Routes routes, Query query) {
    this.query = query;
    decoder = new Decoder(routes.shop);
    bound = query.bound();
    plan = query.start();
    if (plan != null) {
      value = decoder.evaluate(plan).get(query.objective());
    }
  }

  /** Keeps the plan if it is better, and exceeds no limit by more than that limit's allowance. */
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
    if (withinLimits && !Objectives.atMost(value, values.get(query.objective()))) {
      plan = candidate;
      value = values.get(query.objective());
    }
  }

  public void raiseBound(double newBound) {
    bound = Math.max(bound, newBound);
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
    return new Query(query.objective(), query.limits(), bound, plan);
  }

  public Answer answer(boolean proven) {
    return new Answer(plan, bound, proven);
  }
}
