package ejsp.solver;

import ejsp.schedule.Objective;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is proven about a run's schedules.
 *
 * @param bounds lower bounds over all schedules of the shop
 * @param stages the stages of a lexicographic solve, else empty
 * @param completeFront whether the schedules are the whole front; null if nobody tried to prove it
 */
public record Proof(
    Map<Objective, Double> bounds, List<Stage> stages, @Nullable Boolean completeFront) {
  public static final Proof NONE = new Proof(Map.of(), List.of(), null);

  public Proof {
    bounds = Collections.unmodifiableMap(new TreeMap<>(bounds));
    stages = List.copyOf(stages);
  }

  /** The same, with this bound if it is higher than the one held. */
  public Proof withBound(Objective objective, double bound) {
    Map<Objective, Double> raised = new TreeMap<>(bounds);
    raised.merge(objective, bound, Math::max);
    return new Proof(raised, stages, completeFront);
  }
}
