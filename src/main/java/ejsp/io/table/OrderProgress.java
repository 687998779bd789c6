package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.util.List;
import java.util.Optional;

/** Works out from an order's row how many of its steps are done. A running step counts as done. */
final class OrderProgress {
  static final String FROM_THE_FIRST =
      "an order whose row names no step is planned from its first; if it is finished, say so";

  /**
   * What a row comes to.
   *
   * @param isRunning whether the last of the steps that are done ends at the row's ready time
   * @param isFinished whether the order is said to be finished, and so has had its last trip too
   */
  record StepsDone(int count, boolean isRunning, boolean isFinished) {}

  /** What one cell says. */
  private record StatedSteps(Column column, SheetCell cell, int done, boolean isFinished) {}

  private final Table table;
  private final Row row;
  private final StepNames steps;
  private final Reading reading;
  private final OrderStatus status;

  /** Whether the row's ready time is after Now. */
  private final boolean isBusy;

  OrderProgress(Table table, Row row, StepNames steps, boolean isBusy, Reading reading) {
    this.table = table;
    this.row = row;
    this.steps = steps;
    this.isBusy = isBusy;
    this.reading = reading;
    status = table.given(row, Column.STATUS).map(this::status).orElse(OrderStatus.UNKNOWN);
  }

  StepsDone read(SheetCell name) {
    List<StatedSteps> stated =
        StateTitles.STEPS.stream()
            .flatMap(column -> table.given(row, column).map(cell -> stated(column, cell)).stream())
            .toList();
    Optional<StatedSteps> current =
        stated.stream()
            .filter(each -> each.column == Column.CURRENT_STEP && !each.isFinished)
            .findFirst();
    if (current.isPresent()) {
      StepsDone done = atStep(current.get());
      stated.forEach(other -> requireFit(other, current.get(), done));
      return done;
    }
    return stated.isEmpty() ? withoutSteps(name) : agreed(stated);
  }

  private OrderStatus status(SheetCell cell) {
    cell.value("status");
    OrderStatus read = OrderStatus.of(cell, table.heading(Column.STATUS).orElseThrow());
    if (read == OrderStatus.UNKNOWN) {
      reading.noteOnce(
          cell,
          "the status %s is not known, and changes nothing; use waiting, running or finished, or hold the order back under Ready"
              .formatted(cell.shown()));
    }
    return read;
  }

  /** For the current step, it gives the steps before that. */
  private StatedSteps stated(Column column, SheetCell cell) {
    boolean isCount = column == Column.STEPS_DONE;
    if ((isCount || !steps.has(cell)) && OrderStatus.of(cell) == OrderStatus.FINISHED) {
      return new StatedSteps(column, cell, steps.size(), true);
    }
    int done;
    if (isCount) {
      done = steps.count(cell, table.heading(column).orElseThrow(), reading);
    } else if (column == Column.LAST_STEP) {
      done = cell.text().equals("0") && !steps.has(cell) ? 0 : steps.position(cell);
    } else {
      done = steps.position(cell) - 1;
    }
    return new StatedSteps(column, cell, done, false);
  }

  private StepsDone atStep(StatedSteps current) {
    int step = current.done + 1;
    if (status == OrderStatus.FINISHED) {
      if (step < steps.size()) {
        reading.noteOnce(
            table.cell(row, Column.STATUS),
            "beside a current step, this is read as that step being done, and not the whole order");
      }
      return new StepsDone(step, false, step == steps.size());
    }
    if (status == OrderStatus.RUNNING && !isBusy) {
      throw current.cell.error(
          "%s is running, but has no end after Now; give that under Busy until, or set its Status to waiting"
              .formatted(steps.shown(step)));
    }
    if (status == OrderStatus.UNKNOWN) {
      doubtCurrentStep(current.cell, step);
    }
    boolean isRunning = isBusy && status != OrderStatus.WAITING;
    return new StepsDone(isRunning ? step : step - 1, isRunning, false);
  }

  private void doubtCurrentStep(SheetCell cell, int step) {
    if (!isBusy && table.given(row, Column.READY).isPresent()) {
      throw cell.error(
          "%s may be waiting or done, since its time is not after Now; say which in a column Status"
              .formatted(steps.shown(step)));
    }
    reading.noteOnce(
        cell,
        isBusy
            ? "a current step with a time after Now is read as running until then; if it has not begun, set its Status to waiting"
            : "a current step without a time is read as not begun, and is planned whole; if it is running, give its end under Busy until");
  }

  /**
   * Beside a running step, the steps done may or may not include it. So may the next step be it.
   */
  private void requireFit(StatedSteps other, StatedSteps current, StepsDone done) {
    int most = other.column == Column.NEXT_STEP ? current.done + 1 : done.count;
    if (other.done < current.done || other.done > most) {
      throw clash(other.cell, current.cell);
    }
  }

  private StepsDone agreed(List<StatedSteps> stated) {
    StatedSteps first = stated.get(0);
    for (StatedSteps other : stated) {
      if (other.done != first.done) {
        throw clash(other.cell, first.cell);
      }
    }
    if (status == OrderStatus.FINISHED && first.done < steps.size()) {
      throw clash(table.cell(row, Column.STATUS), first.cell);
    }
    if (status == OrderStatus.RUNNING) {
      doubtRunning();
    }
    boolean isFinished =
        status == OrderStatus.FINISHED || stated.stream().anyMatch(StatedSteps::isFinished);
    return new StepsDone(first.done, false, isFinished);
  }

  private void doubtRunning() {
    SheetCell cell = table.cell(row, Column.STATUS);
    if (isBusy) {
      throw whichStep(cell);
    }
    reading.noteOnce(
        cell,
        "every step that is not done is planned whole; for one that is running, give Current step and Busy until");
  }

  private StepsDone withoutSteps(SheetCell name) {
    if (status == OrderStatus.FINISHED) {
      return new StepsDone(steps.size(), false, true);
    }
    if (status == OrderStatus.RUNNING) {
      throw whichStep(name);
    }
    if (status == OrderStatus.UNKNOWN) {
      reading.noteOnce(name, FROM_THE_FIRST);
    }
    return new StepsDone(0, false, false);
  }

  static InvalidInputException whichStep(SheetCell cell) {
    return cell.error(
        "nothing says which step is running; name it in a column Current step, with its end under Busy until");
  }

  private static InvalidInputException clash(SheetCell cell, SheetCell other) {
    return cell.error(
        "%s does not fit %s at %s; correct one of them"
            .formatted(cell.shown(), other.shown(), other.address()));
  }
}
