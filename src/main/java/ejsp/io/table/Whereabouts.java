package ejsp.io.table;

import ejsp.shop.Layout;
import ejsp.shop.Machine;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the locations that a state names.
 *
 * @param layout null without vehicles, where places play no part
 */
record Whereabouts(
    @Nullable Layout layout, Names locations, Names machineNames, List<Machine> machines) {
  /** Stands for the source, whatever that is called. */
  static final String SOURCE = "(source)";

  /** The location that a cell names, or that of the machine which it names. Null for the source. */
  @Nullable String in(SheetCell cell) {
    String name = Names.spelt(cell, "location");
    if (cell.text().equalsIgnoreCase(SOURCE)) {
      return null;
    }
    if (layout == null) {
      return name;
    }
    return locations
        .find(cell)
        .or(() -> machineNames.find(cell).map(this::of))
        .orElseThrow(
            () ->
                cell.error(
                    "the location %s is unknown; name a machine, or one of %s"
                        .formatted(cell.shown(), Spelling.some(locations.all()))));
  }

  String of(String machine) {
    return machines.get(machineNames.position(machine)).location();
  }

  /**
   * Where an order lies whose row does not say so.
   *
   * @param used the machines that may have done its last step
   */
  @Nullable String after(
      OrderProgress.StepsDone done, StepNames steps, Set<String> used, SheetCell order) {
    if (layout == null || done.count() == 0) {
      return null;
    }
    if (done.isFinished() && layout.sink() != null) {
      return layout.sink();
    }
    List<String> places = used.stream().map(this::of).distinct().toList();
    if (places.size() == 1) {
      return places.get(0);
    }
    if (done.count() == steps.size() && layout.sink() == null) {
      return null;
    }
    throw order.error(
        "nothing says where this order lies, since %s has a choice of machines; give one of %s in a column Location"
            .formatted(steps.shown(done.count()), Spelling.some(places)));
  }
}
