package ejsp.io.table;

import org.jspecify.annotations.Nullable;

/**
 * One machine for one step, in whichever layout the routes are typed.
 *
 * @param job blank for the job of the row before
 * @param step null if this is simply the job's next step
 * @param stepName null if the step goes by its number
 */
record RouteRow(
    SheetCell job,
    @Nullable SheetCell step,
    @Nullable SheetCell stepName,
    SheetCell machine,
    SheetCell time) {
  static RouteRow next(SheetCell job, SheetCell machine, SheetCell time) {
    return new RouteRow(job, null, null, machine, time);
  }

  /** Whether it only fills the place of a step that a shorter job does not have. */
  boolean isPadding() {
    return machine.isLeftOut() && (time.isLeftOut() || time.text().equals("0"));
  }
}
