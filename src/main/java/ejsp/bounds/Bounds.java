package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The values that no schedule of a shop can beat, as far as they are known without a solver. */
public final class Bounds {
  private record Source(Criterion criterion, Method method, ToDoubleFunction<Routes> value) {
    boolean holdsFor(CompiledShop shop) {
      return shop.criteria.contains(criterion) && method.takes(shop, List.of(criterion));
    }
  }

  private static final List<Source> SOURCES =
      List.of(
          new Source(Objective.MAKESPAN, Method.MAKESPAN_BOUND, MakespanBound::of),
          new Source(Criteria.TARDINESS, Method.TARDINESS_BOUND, TardinessBound::of));

  private Bounds() {}

  /** Leaves out a criterion that has no bound, or whose bound does not know the shop's rules. */
  public static Map<Criterion, Double> of(CompiledShop shop) {
    return of(new Routes(shop));
  }

  /** The same, for a caller that has the routes at hand. */
  public static Map<Criterion, Double> of(Routes routes) {
    Map<Criterion, Double> bounds = new TreeMap<>(Criteria.ORDER);
    for (Source source : SOURCES) {
      if (source.holdsFor(routes.shop)) {
        bounds.put(source.criterion, source.value.applyAsDouble(routes));
      }
    }
    return Collections.unmodifiableMap(bounds);
  }
}
