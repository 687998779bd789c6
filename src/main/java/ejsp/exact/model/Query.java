package ejsp.exact.model;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A request to minimise one criterion.
 *
 * @param limits the highest value allowed for each limited criterion
 * @param deadline it joins the limits. Unlike them it must not be passed even by rounding.
 * @param bound a value that is known not to be beaten within the limits
 * @param start a plan that has a schedule within the limits, if one is known
 */
public record Query(
    Criterion objective,
    Map<Criterion, Double> limits,
    double deadline,
    double bound,
    @Nullable Plan start) {
  public Query {
    Map<Criterion, Double> sorted = new TreeMap<>(Criteria.ORDER);
    sorted.putAll(limits);
    if (Double.isFinite(deadline)) {
      sorted.merge(Objective.MAKESPAN, deadline, Math::min);
    }
    limits = Collections.unmodifiableMap(sorted);
  }

  /** The objectives that are minimised or limited. */
  public Set<Criterion> involved() {
    Set<Criterion> involved = new TreeSet<>(Criteria.ORDER);
    involved.add(objective);
    involved.addAll(limits.keySet());
    return involved;
  }

  /** The limits, and the start's value, which an optimum does not exceed either. */
  Map<Criterion, Double> limitsOfAnOptimum(CompiledShop shop) {
    Map<Criterion, Double> all = new HashMap<>(limits);
    if (start != null) {
      all.merge(objective, new Decoder(shop).evaluate(start).get(objective), Math::min);
    }
    return all;
  }
}
