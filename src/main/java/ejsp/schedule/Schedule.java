package ejsp.schedule;

import ejsp.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The time of every task. Entries of one machine or vehicle are in the order in which it does them.
 *
 * @param energy null only if the schedule comes from a file that does not state E1 to E5
 */
public record Schedule(
    Objectives objectives,
    @Nullable Energy energy,
    List<Processing> operations,
    List<Transport> transports) {
  public Schedule {
    operations = List.copyOf(operations);
    transports = List.copyOf(transports);
  }

  /** The same tasks with other values. A copy made here keeps every other field. */
  @Internal
  public Schedule withValues(Objectives objectives, @Nullable Energy energy) {
    return new Schedule(objectives, energy, operations, transports);
  }
}
