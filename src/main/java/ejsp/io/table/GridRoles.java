package ejsp.io.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells which of two grids holds the machines, and which the times. */
final class GridRoles {
  private static final Pattern TIMES =
      Pattern.compile("time|duration|minutes|hours|processing|^run$");
  private static final Pattern MACHINES = Pattern.compile("machine|sequence|rout");
  private static final Pattern NEITHER =
      Pattern.compile("cost|price|setup|changeover|due|power|energy|travel|transport");

  private GridRoles() {}

  static GridPair pair(Grid first, Grid second, Reading reading) {
    int timesFirst = Boolean.compare(first.holdsNumbers(), second.holdsNumbers());
    int byWords = byWords(first, second);
    int byValues = Boolean.compare(countsMachines(second), countsMachines(first));
    boolean isPlain = timesFirst != 0 || (byWords != 0 && byWords == byValues);
    if (timesFirst == 0 && byWords * byValues >= 0) {
      timesFirst = Integer.signum(byWords + byValues);
    }
    if (timesFirst == 0) {
      throw first
          .corner()
          .error(
              "it is unclear which of the two grids holds the times; write Machines above one and"
                  + " Times above the other, and give the machines names such as M1");
    }
    GridPair pair = timesFirst > 0 ? new GridPair(second, first) : new GridPair(first, second);
    boolean isApart = !first.corner().origin().equals(second.corner().origin());
    boolean areBothCalled = isCalled(pair.machines(), -1) && isCalled(pair.times(), 1);
    if ((!isPlain && !areBothCalled) || (isApart && !isCalled(pair.times(), 1))) {
      reading.note(
          pair.times().titles().get(0),
          "this grid is read as the times, and the other as the machines");
    }
    return pair;
  }

  /** Whether a grid on a sheet of its own may hold the routes' machines or times. */
  static boolean mayBeOne(Grid grid) {
    return !NEITHER.matcher(labels(grid).get(0)).find()
        && (grid.hasStepsAcross() || isCalled(grid, 1));
  }

  /**
   * 1 if the labels say that the first grid holds the times, -1 if they say that of the second, and
   * else 0.
   */
  private static int byWords(Grid first, Grid second) {
    return IntStream.range(0, labels(first).size())
        .map(at -> Integer.compare(says(labels(first).get(at)), says(labels(second).get(at))))
        .filter(difference -> difference != 0)
        .findFirst()
        .orElse(0);
  }

  private static boolean isCalled(Grid grid, int meaning) {
    return labels(grid).stream().anyMatch(label -> says(label) == meaning);
  }

  /**
   * The texts that may say what a grid holds: its sheet's name, its corner and the nearest caption.
   */
  private static List<String> labels(Grid grid) {
    int nearest = grid.captions().stream().mapToInt(SheetCell::row).max().orElse(0);
    String caption =
        grid.captions().stream()
            .filter(cell -> cell.row() == nearest)
            .map(SheetCell::text)
            .collect(Collectors.joining(" "));
    return Stream.of(grid.corner().origin().name(), grid.corner().text(), caption)
        .map(Spelling::letters)
        .toList();
  }

  /** 1 if a label speaks of times, -1 if of machines, and 0 if of both or neither. */
  private static int says(String label) {
    return Boolean.compare(TIMES.matcher(label).find(), MACHINES.matcher(label).find());
  }

  /**
   * Whether the cells look like machine numbers: they count from 0 or 1 without a gap, and no job
   * has one twice.
   */
  private static boolean countsMachines(Grid grid) {
    Set<String> values = grid.cells().map(SheetCell::text).collect(Collectors.toSet());
    int first = values.contains("0") ? 0 : 1;
    return IntStream.range(first, first + values.size())
            .allMatch(number -> values.contains(Integer.toString(number)))
        && grid.rows().stream()
            .map(row -> grid.cellsIn(row).map(SheetCell::text).toList())
            .allMatch(route -> Set.copyOf(route).size() == route.size());
  }
}
