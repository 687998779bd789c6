package ejsp.schedule;

import ejsp.shop.InvalidInputException;
import java.util.List;

/** What a schedule is judged by. All are minimised. */
public enum Objective {
  MAKESPAN("makespan"),
  IDLE_TIME("idleTime"),
  ENERGY("energy");

  /** The three, in their default priority. */
  public static final List<Objective> ALL = List.of(values());

  private final String key;

  Objective(String key) {
    this.key = key;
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

  /** The name in files and on the command line. */
  @Override
  public String toString() {
    return key;
  }
}
