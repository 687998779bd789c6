package ejsp.shop;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A step of a job.
 *
 * @param times the base time on each machine that can do it, by machine id
 * @param name what people call the step, such as 20 or OP20; null if it goes by its position
 * @param lag how long the job is not ready afterwards, whatever the speed, quantity or calendar
 */
public record Operation(Map<String, Double> times, @Nullable String name, double lag) {
  public Operation {
    if (name != null) {
      Require.name("a step's name", name);
    }
    Require.some("machines for the operation", List.copyOf(times.keySet()));
    times.forEach((machine, time) -> Require.amount("the time on " + machine, time));
    times = Collections.unmodifiableMap(new LinkedHashMap<>(times));
    Require.amount("lag", lag);
  }

  /** An operation without a lag. */
  public Operation(Map<String, Double> times, @Nullable String name) {
    this(times, name, 0);
  }

  /** An operation that goes by its position in the job. */
  public Operation(Map<String, Double> times) {
    this(times, null);
  }

  /** An operation that one machine alone can do. */
  public static Operation on(String machine, double time) {
    return new Operation(Map.of(machine, time));
  }

  /** The same operation with this lag. */
  public Operation withLag(double lag) {
    return new Operation(times, name, lag);
  }

  Operation forPieces(double quantity) {
    Map<String, Double> whole = new LinkedHashMap<>(times);
    whole.replaceAll((machine, time) -> time * quantity);
    return new Operation(whole, name, lag);
  }
}
