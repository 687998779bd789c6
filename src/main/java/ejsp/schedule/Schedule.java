package ejsp.schedule;

import ejsp.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The time of every task. Entries of one machine or vehicle are in the order in which it does them.
 *
 * @param energy null only if the schedule comes from a file that does not state E1 to E5
 * @param charges each stands before the next trip of its vehicle
 */
public record Schedule(
    Objectives objectives,
    @Nullable Energy energy,
    List<Processing> operations,
    List<Transport> transports,
    List<Charge> charges) {
  public Schedule {
    operations = List.copyOf(operations);
    transports = List.copyOf(transports);
    charges = List.copyOf(charges);
  }

  /** A schedule in which no vehicle charges. */
  public Schedule(
      Objectives objectives,
      @Nullable Energy energy,
      List<Processing> operations,
      List<Transport> transports) {
    this(objectives, energy, operations, transports, List.of());
  }

  /** The same tasks with other values. A copy made here keeps every other field. */
  @Internal
  public Schedule withValues(Objectives objectives, @Nullable Energy energy) {
    return new Schedule(objectives, energy, operations, transports, charges);
  }
}
