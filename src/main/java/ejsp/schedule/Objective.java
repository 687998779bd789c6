package ejsp.schedule;

import ejsp.Internal;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import ejsp.shop.WallClock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The three objectives of He et al., which every shop has. {@link Criteria} has the others. */
public enum Objective implements Criterion {
  MAKESPAN("makespan", "makespan", "fastest"),
  IDLE_TIME("idleTime", "idle time", "least idle"),
  ENERGY("energy", "energy", "most frugal");

  /** The three, in their default priority. */
  public static final List<Objective> ALL = List.of(values());

  private final String key;
  private final String title;
  private final String superlative;

  Objective(String key, String title, String superlative) {
    this.key = key;
    this.title = title;
    this.superlative = superlative;
  }

  /** The objective with this name, in any letter case. */
  public static Objective named(String name) {
    for (Objective objective : ALL) {
      if (objective.key.equalsIgnoreCase(name.strip())) {
        return objective;
      }
    }
    throw new InvalidInputException(
        "'" + name + "' is not an objective; use makespan, idleTime or energy");
  }

  @Override
  public String toString() {
    return key;
  }

  @Internal
  @Override
  public String title() {
    return title;
  }

  @Internal
  @Override
  public String superlative() {
    return superlative;
  }

  @Internal
  @Override
  public @Nullable String unit(Shop shop) {
    return this == ENERGY ? shop.units().energy() : shop.units().time();
  }

  @Internal
  @Override
  public double unitFactor(Units units) {
    return this == ENERGY ? units.energyFactor() : 1;
  }

  @Internal
  @Override
  public Optional<String> onClock(double value, WallClock clock) {
    if (this == ENERGY || !clock.hasDates()) {
      return Optional.empty();
    }
    return Optional.of(this == MAKESPAN ? clock.moment(value) : clock.duration(value));
  }

  @Internal
  @Override
  public String titleOnClock(Shop shop) {
    return this == MAKESPAN ? "finish" : title;
  }

  @Internal
  @Override
  public Optional<String> obstacleIn(Shop shop) {
    return Optional.empty();
  }

  @Internal
  @Override
  public boolean favoursTopSpeed() {
    return this == MAKESPAN;
  }

  @Internal
  @Override
  public double measure(Totals totals) {
    return switch (this) {
      case MAKESPAN -> totals.makespan();
      case IDLE_TIME -> totals.idleTime();
      case ENERGY -> totals.energy();
    };
  }
}
