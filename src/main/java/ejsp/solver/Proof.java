package ejsp.solver;

import ejsp.Internal;
import ejsp.bounds.Bounds;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is proven about a run's schedules.
 *
 * @param stages the stages of a lexicographic solve, else empty
 * @param completeFront whether the schedules are the whole front; null if nobody tried to prove it
 * @param lowerBounds what no schedule of the shop can beat
 * @param arguments the name of the argument that gave each of those bounds, where it is known
 * @param energyFloor higher bounds on energy for short makespans
 */
public record Proof(
    List<Stage> stages,
    @Nullable Boolean completeFront,
    Map<Criterion, Double> lowerBounds,
    @Internal Map<Criterion, String> arguments,
    @Internal EnergyFloor energyFloor) {
  public static final Proof NONE = new Proof(List.of(), null, Map.of());

  @Internal
  public Proof {
    stages = List.copyOf(stages);
    Map<Criterion, Double> sorted = new TreeMap<>(Criteria.ORDER);
    sorted.putAll(lowerBounds);
    lowerBounds = Collections.unmodifiableMap(new LinkedHashMap<>(sorted));
    arguments = Map.copyOf(arguments);
  }

  /** A proof that does not say how its bounds were found. */
  public Proof(
      List<Stage> stages, @Nullable Boolean completeFront, Map<Criterion, Double> lowerBounds) {
    this(stages, completeFront, lowerBounds, Map.of(), EnergyFloor.NONE);
  }

  /** A proof with bounds on the paper's objectives alone. */
  public Proof(Map<Objective, Double> bounds, List<Stage> stages, @Nullable Boolean completeFront) {
    this(stages, completeFront, Map.copyOf(bounds));
  }

  /** The lower bounds on the paper's objectives. */
  public Map<Objective, Double> bounds() {
    Map<Objective, Double> bounds = new EnumMap<>(Objective.class);
    Criteria.ofThePaper(lowerBounds.keySet())
        .forEach(objective -> bounds.put(objective, lowerBounds.get(objective)));
    return Collections.unmodifiableMap(bounds);
  }

  /** The same, with this bound if it is higher than the one held. */
  public Proof withBound(Criterion criterion, double bound) {
    return withBounds(new Bounds(Map.of(criterion, bound), Map.of()));
  }

  /** {@link #withBound(Criterion, double)} for one of the paper's objectives. */
  public Proof withBound(Objective objective, double bound) {
    return withBound((Criterion) objective, bound);
  }

  /** The same, with each of these bounds that is higher than the one held. */
  @Internal
  public Proof withBounds(Bounds bounds) {
    Bounds raised = namedBounds().raised(bounds);
    return new Proof(stages, completeFront, raised.values(), raised.arguments(), energyFloor);
  }

  /** The lower bounds, with their arguments. */
  @Internal
  public Bounds namedBounds() {
    return new Bounds(lowerBounds, arguments);
  }

  Proof withEnergyFloor(EnergyFloor floor) {
    return new Proof(stages, completeFront, lowerBounds, arguments, floor);
  }
}
