package ejsp.io.table;

import ejsp.shop.Limits;
import ejsp.shop.Matrix;
import ejsp.shop.Setups;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The setups of a column in the routings, as an ERP exports them: each step has one, whatever its
 * machine did before. A shop has one time for a product on a machine, so the longest counts.
 */
final class RoutingSetups {
  private final int count;

  /** By machine, the setup before each route. */
  private final Map<String, double[]> byMachine = new HashMap<>();

  /** {@code routes} are in the order of the setups' rows and columns. */
  RoutingSetups(SheetCell title, List<Route> routes, Reading reading) {
    count = routes.size();
    for (int index = 0; index < count; index++) {
      for (Route.TypedStep step : routes.get(index).steps.values()) {
        add(index, step);
      }
    }
    byMachine.values().removeIf(times -> Arrays.stream(times).allMatch(time -> time == 0));
    title.requireAtMost(
        "setup times (products x products x machines)",
        (long) count * count * byMachine.size(),
        Limits.SETUP_ENTRIES);
    reading.note(
        title,
        "each step gets this setup, even after the same product; for setups that depend on what came before, use a table Setups");
    routes.stream().distinct().forEach(route -> noteDifferences(route, title, reading));
  }

  /** Takes the column for its own, if the shop has orders and no other setups. */
  static void claim(Header header, Sheets sheets, Reading reading) {
    if (!sheets.all(Topic.ORDERS).isEmpty() && sheets.all(Topic.SETUPS).isEmpty()) {
      Column.STEP_SETUP
          .among(header.unknown(), Addition.SETUPS, reading)
          .ifPresent(title -> header.known.put(Column.STEP_SETUP, title));
    }
  }

  /** The column's title, if the routes have one that counts. */
  static Optional<SheetCell> title(RouteRows routes) {
    return routes.lengthHeadings().stream()
        .filter(title -> Column.STEP_SETUP.rank(title) >= 0)
        .findFirst();
  }

  Setups of(String machine) {
    double[] times = byMachine.get(machine);
    return times == null
        ? Setups.NONE
        : new Setups(
            Arrays.stream(times).boxed().toList(),
            Matrix.of(Collections.nCopies(count, times).toArray(double[][]::new)));
  }

  private void add(int route, Route.TypedStep step) {
    step.setups.forEach(
        (machine, time) -> {
          double[] times = byMachine.computeIfAbsent(machine, unused -> new double[count]);
          times[route] = Math.max(times[route], time);
        });
  }

  private static void noteDifferences(Route route, SheetCell title, Reading reading) {
    Map<String, Double> seen = new HashMap<>();
    for (Route.TypedStep step : route.steps.values()) {
      step.setups.forEach(
          (machine, time) -> {
            if (!seen.computeIfAbsent(machine, unused -> time).equals(time)) {
              reading.noteOnce(
                  step.first.machine(),
                  "where a product visits a machine twice, both steps get the longer of their setups under "
                      + title.shown());
            }
          });
    }
  }
}
