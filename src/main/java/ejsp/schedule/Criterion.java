package ejsp.schedule;

import ejsp.Internal;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import ejsp.shop.WallClock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule is judged by; less is better. It is one of the paper's three {@link Objective}s,
 * or one that a plant adds, such as {@link Criteria#TARDINESS}. Later releases may add more.
 */
public sealed interface Criterion permits Objective, Tardiness, Cost {
  /** The name in files and on the command line. */
  @Override
  String toString();

  /** The name in a sentence, such as "idle time". */
  @Internal
  String title();

  /** What the schedule that is best in it is called, such as "fastest". */
  @Internal
  String superlative();

  /** The unit in which people read it, or null if the shop states none. */
  @Internal
  @Nullable String unit(Shop shop);

  /** What a value is multiplied by to be in that unit. */
  @Internal
  double unitFactor(Units units);

  /** A value as a date or a length of time. Empty if it is no time, or the shop has no start. */
  @Internal
  Optional<String> onClock(double value, WallClock clock);

  /** What people read in a shop with a start, such as "weighted tardiness". */
  @Internal
  String titleOnClock(Shop shop);

  /** What the shop lacks for it to have a value, such as "no job has a due time". */
  @Internal
  Optional<String> obstacleIn(Shop shop);

  /**
   * Whether it can only rise when a task ends later, so that top speed is best for it, batteries
   * aside.
   */
  @Internal
  boolean favoursTopSpeed();

  /**
   * Its value for the tasks that are done. Further tasks never lower it, but for a negative price.
   */
  @Internal
  double measure(Totals totals);
}
