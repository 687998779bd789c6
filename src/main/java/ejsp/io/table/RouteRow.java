package ejsp.io.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One machine for one step, in whichever layout the routes are typed.
 *
 * @param job blank for the job of the row before
 * @param step null if this is simply the job's next step
 * @param stepName null if the step goes by its number
 * @param lag null if the row gives none
 * @param setup null if the row gives none
 */
record RouteRow(
    SheetCell job,
    @Nullable SheetCell step,
    @Nullable SheetCell stepName,
    SheetCell machine,
    SheetCell time,
    @Nullable SheetCell lag,
    @Nullable SheetCell setup,
    List<MachineTime> others) {
  /** A further machine for the step, in a column beside the first. */
  record MachineTime(SheetCell machine, SheetCell time) {}

  RouteRow(SheetCell job, @Nullable SheetCell step, SheetCell machine, SheetCell time) {
    this(job, step, null, machine, time, null, null, List.of());
  }

  static RouteRow next(SheetCell job, SheetCell machine, SheetCell time) {
    return new RouteRow(job, null, machine, time);
  }

  /** Whether it only fills the place of a step that a shorter job does not have. */
  boolean isPadding() {
    return machine.isLeftOut() && (time.isLeftOut() || time.text().equals("0"));
  }
}
