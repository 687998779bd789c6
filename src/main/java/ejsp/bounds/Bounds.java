package ejsp.bounds;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The highest known value that no schedule can beat, for each criterion.
 *
 * @param arguments the name of the argument that gave each value, where it is known
 */
public record Bounds(Map<Criterion, Double> values, Map<Criterion, String> arguments) {
  public static final Bounds NONE = new Bounds(Map.of(), Map.of());

  /** Minus infinity if nothing is known. */
  public double value(Criterion criterion) {
    return values.getOrDefault(criterion, Double.NEGATIVE_INFINITY);
  }

  /** The same, with this bound if it is higher. One that only rounding lifts keeps the old name. */
  public Bounds raised(Criterion criterion, double bound, @Nullable String argument) {
    double known = value(criterion);
    if (!(bound > known)) {
      return this;
    }
    Map<Criterion, Double> higher = new TreeMap<>(Criteria.ORDER);
    higher.putAll(values);
    higher.put(criterion, bound);
    Map<Criterion, String> names = new HashMap<>(arguments);
    if (!values.containsKey(criterion) || !Objectives.same(known, bound)) {
      names.compute(criterion, (same, old) -> argument);
    }
    return new Bounds(Collections.unmodifiableMap(higher), Map.copyOf(names));
  }

  /** The same, with each of the other bounds that is higher. */
  public Bounds raised(Bounds other) {
    Bounds raised = this;
    for (Map.Entry<Criterion, Double> each : other.values.entrySet()) {
      raised = raised.raised(each.getKey(), each.getValue(), other.arguments.get(each.getKey()));
    }
    return raised;
  }

  /** The bound of this criterion alone. */
  public Bounds only(Criterion criterion) {
    return NONE.raised(criterion, value(criterion), arguments.get(criterion));
  }

  Bounds raised(Routes routes, Argument argument, double bound) {
    Criterion criterion = argument.criterion();
    return raised(criterion, Rounding.safe(routes, criterion, bound), argument.name());
  }
}
