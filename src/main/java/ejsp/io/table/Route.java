package ejsp.io.table;

import ejsp.shop.Operation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The steps of one job, as they are typed. */
final class Route {
  /** One step, with the cell and the time of each machine that can do it. */
  static final class TypedStep {
    final RouteRow first;
    final Map<String, SheetCell> cells = new LinkedHashMap<>();
    final Map<String, Double> times = new LinkedHashMap<>();
    final Map<String, Double> setups = new LinkedHashMap<>();
    @Nullable SheetCell lagCell;
    double lag;

    TypedStep(RouteRow first) {
      this.first = first;
    }

    /**
     * Whether one row says that there is a choice, so that no slip in a step's number explains it.
     */
    boolean isListedChoice() {
      return !first.others().isEmpty()
          || cells.values().stream().map(SheetCell::address).distinct().count() < cells.size();
    }
  }

  final String job;
  final SheetCell cell;
  final NavigableMap<Long, TypedStep> steps = new TreeMap<>();

  /** Whether the keys of the steps are numbers that were typed. */
  boolean isNumbered;

  private @Nullable List<Operation> operations;

  Route(String job, SheetCell cell) {
    this.job = job;
    this.cell = cell;
  }

  /** Made once, since all orders of a product share them. Call it when all rows are read. */
  List<Operation> operations() {
    if (operations == null) {
      operations = made();
    }
    return operations;
  }

  private List<Operation> made() {
    boolean countsFromOne = steps.firstKey() == 1 && steps.lastKey() == steps.size();
    return steps.entrySet().stream()
        .map(
            step ->
                new Operation(
                    step.getValue().times,
                    name(step.getKey(), step.getValue().first, countsFromOne),
                    step.getValue().lag))
        .toList();
  }

  /** The step's name as typed, or null if the job's steps simply count from 1. */
  private static @Nullable String name(long number, RouteRow row, boolean countsFromOne) {
    SheetCell name = row.stepName();
    if (name != null && name.holdsValue() && !Names.spelt(name, "step").isBlank()) {
      return Names.spelt(name, "step");
    }
    SheetCell step = row.step();
    if (step == null) {
      return null;
    }
    String text = Spelling.tidy(step.text());
    if (!NumberReader.looksLikeNumber(Spelling.key(text))) {
      return text;
    }
    return countsFromOne ? null : text.matches("\\d+") ? text : Long.toString(number);
  }
}
