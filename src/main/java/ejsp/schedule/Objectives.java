package ejsp.schedule;

import ejsp.Internal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The values of a schedule: a point of a front.
 *
 * @param further the values of the shop's other criteria, such as {@link Criteria#TARDINESS}
 */
public record Objectives(
    double makespan, double idleTime, double energy, Map<Criterion, Double> further) {
  /** Far above any value of a schedule, yet finite, so that sums and differences stay numbers. */
  @Internal public static final double NO_SCHEDULE = 1e100;

  public Objectives {
    further = Map.copyOf(further);
  }

  /** A point of a shop that has the paper's three objectives alone. */
  public Objectives(double makespan, double idleTime, double energy) {
    this(makespan, idleTime, energy, Map.of());
  }

  /** The point with these values. It has 0 for any of the paper's three that is not listed. */
  @Internal
  public static Objectives of(List<Criterion> criteria, ToDoubleFunction<Criterion> value) {
    double[] paper = new double[Objective.ALL.size()];
    Map<Criterion, Double> further = Map.of();
    for (Criterion criterion : criteria) {
      if (criterion instanceof Objective objective) {
        paper[Objective.ALL.indexOf(objective)] = value.applyAsDouble(objective);
      } else {
        further = new HashMap<>(further);
        further.put(criterion, value.applyAsDouble(criterion));
      }
    }
    return new Objectives(paper[0], paper[1], paper[2], further);
  }

  /** The value of one of the paper's objectives. */
  public double get(Objective objective) {
    return switch (objective) {
      case MAKESPAN -> makespan;
      case IDLE_TIME -> idleTime;
      case ENERGY -> energy;
    };
  }

  /**
   * The value of any criterion that the point has.
   *
   * @throws IllegalArgumentException if it is not one of {@link #criteria}
   */
  public double get(Criterion criterion) {
    if (criterion instanceof Objective objective) {
      return get(objective);
    }
    Double value = further.get(criterion);
    if (value == null) {
      throw new IllegalArgumentException(this + " has no " + criterion);
    }
    return value;
  }

  /** The criteria that have a value here, in the order of files and tables. */
  public List<Criterion> criteria() {
    return further.isEmpty() ? Criteria.PAPER : Criteria.ALL.stream().filter(this::has).toList();
  }

  /**
   * False for the values of a plan that has no schedule, since no vehicle can make a trip of it.
   */
  @Internal
  public boolean exist() {
    return Math.max(makespan, Math.max(idleTime, energy)) < NO_SCHEDULE;
  }

  /** Whether this is nowhere worse in the criteria that both have, rounding noise aside. */
  public boolean covers(Objectives other) {
    return atMost(makespan, other.makespan)
        && atMost(idleTime, other.idleTime)
        && atMost(energy, other.energy)
        && (further.isEmpty() || coversFurther(other));
  }

  /** Whether this is nowhere worse than the other point, and somewhere better. */
  public boolean dominates(Objectives other) {
    return covers(other) && !other.covers(this);
  }

  /** Compares by the given criteria in turn, then by the rest. Noise counts as a tie. */
  @Internal
  public boolean precedes(Objectives other, List<Criterion> priority) {
    for (List<Criterion> criteria : List.of(priority, Criteria.ALL)) {
      for (Criterion criterion : criteria) {
        if (has(criterion) && other.has(criterion) && !same(get(criterion), other.get(criterion))) {
          return get(criterion) < other.get(criterion);
        }
      }
    }
    return false;
  }

  /** The same point with the listed criteria alone, so that all others tie. */
  @Internal
  public Objectives only(List<Criterion> criteria) {
    return criteria.equals(criteria()) ? this : of(criteria, this::get);
  }

  @Override
  public String toString() {
    return criteria().stream()
        .map(criterion -> criterion + "=" + get(criterion))
        .collect(Collectors.joining(", ", "Objectives[", "]"));
  }

  /**
   * {@code a <= b}, allowing for the noise of adding the same numbers in another order. Beyond 1e9
   * that shrinks towards the last few binary digits, or whole minutes would count as noise.
   */
  @Internal
  public static boolean atMost(double a, double b) {
    return a <= b + 1e-7 + (b < 1e9 ? 1e-12 * Math.abs(b) : 1e-3 + 5e-16 * b);
  }

  /** {@code a == b}, allowing for the same noise. */
  @Internal
  public static boolean same(double a, double b) {
    return atMost(a, b) && atMost(b, a);
  }

  private boolean has(Criterion criterion) {
    return criterion instanceof Objective || further.containsKey(criterion);
  }

  private boolean coversFurther(Objectives other) {
    for (int index = Criteria.PAPER.size(); index < Criteria.ALL.size(); index++) {
      Double own = further.get(Criteria.ALL.get(index));
      Double others = other.further.get(Criteria.ALL.get(index));
      if (own != null && others != null && !atMost(own, others)) {
        return false;
      }
    }
    return true;
  }
}
