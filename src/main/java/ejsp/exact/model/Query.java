package ejsp.exact.model;

import ejsp.plan.Plan;
import ejsp.schedule.Objective;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One minimisation.
 *
 * @param limits the most that objectives may be
 * @param bound a value that is known not to be beaten within the limits
 * @param start a plan within the limits, if one is known
 */
public record Query(
    Objective objective, Map<Objective, Double> limits, double bound, @Nullable Plan start) {
  public Query {
    limits = Collections.unmodifiableMap(new TreeMap<>(limits));
  }

  /** The objectives that are minimised or limited. */
  public Set<Objective> involved() {
    Set<Objective> involved = EnumSet.of(objective);
    involved.addAll(limits.keySet());
    return involved;
  }
}
