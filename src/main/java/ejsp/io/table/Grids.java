package ejsp.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the one grid of a sheet, or its two: side by side, or one under the other. */
final class Grids {
  private final Sheet sheet;
  private final List<Row> lines;
  private final SheetCell firstJob;

  private Grids(Sheet sheet, List<Row> lines) {
    this.sheet = sheet;
    this.lines = lines;
    firstJob = lines.get(1).filled().get(0);
  }

  /** The sheet's grids. There are none if it has some other shape. */
  static List<Grid> in(Sheet sheet) {
    int widest = sheet.top().stream().mapToInt(row -> row.filled().size()).max().orElse(0);
    // The header is the first row that is about as wide as the widest. It may be two cells short,
    // where both grids have an empty corner.
    List<Row> lines =
        sheet.rows().stream()
            .dropWhile(row -> row.filled().size() < Math.max(2, widest - 2))
            .filter(row -> row.filled().size() >= 2)
            .toList();
    List<Grid> grids = lines.size() < 2 ? List.of() : new Grids(sheet, lines).find();
    return grids.stream().allMatch(grid -> grid.titles().size() >= 2 && !grid.rows().isEmpty())
        ? grids
        : List.of();
  }

  private List<Grid> find() {
    int second = secondHeader();
    if (second > 0) {
      List<Grid> stacked = List.of(whole(0, second), whole(second, lines.size()));
      return stacked.stream().anyMatch(Grid::hasStepsAcross) ? stacked : List.of();
    }
    Grid whole = whole(0, lines.size());
    List<Grid> halves = halves(whole);
    return !whole.hasStepsAcross() && halves.stream().anyMatch(Grid::hasStepsAcross)
        ? halves
        : List.of(whole);
  }

  /**
   * The position of a second grid's header, which is the line before the jobs begin again. 0 if
   * there is none.
   */
  private int secondHeader() {
    Set<String> jobs = new HashSet<>();
    for (int at = 1; at < lines.size(); at++) {
      if (!jobs.add(Spelling.key(lines.get(at).under(firstJob).text()))) {
        Row before = lines.get(at - 1);
        SheetCell corner = before.under(firstJob);
        boolean isHeader =
            corner.isBlank()
                || Column.JOB.rank(corner) >= 0
                || before.last().row() > lines.get(Math.max(0, at - 2)).last().row() + 1
                || corner.text().matches("(?i).*(time|machine).*");
        return isHeader ? at - 1 : 0;
      }
    }
    return 0;
  }

  private Grid whole(int header, int end) {
    Row titles = lines.get(header);
    int above = header == 0 ? -1 : lines.get(header - 1).last().row();
    List<SheetCell> captions =
        sheet.rows().stream()
            .filter(row -> row.last().row() > above && row.last().row() < titles.last().row())
            .flatMap(row -> row.filled().stream())
            .toList();
    List<SheetCell> jobColumns = JobColumn.titlesAmongMachines(titles.filled());
    return new Grid(
        titles.under(firstJob),
        titles.filled().stream()
            .filter(cell -> cell.column() > firstJob.column() && !isBeside(cell))
            .filter(cell -> !jobColumns.contains(cell))
            .toList(),
        lines.subList(header + 1, end),
        captions,
        jobColumns);
  }

  /**
   * Splits a block into two grids side by side: at a second column of jobs, at an empty column, or
   * else in the middle.
   */
  private List<Grid> halves(Grid whole) {
    List<SheetCell> titles = whole.titles();
    if (titles.size() < 4) {
      return List.of();
    }
    Optional<SheetCell> corner = secondCorner(whole);
    int cut =
        corner
            .map(SheetCell::column)
            .orElseGet(() -> afterGap(titles).orElse(titles.get(titles.size() / 2)).column());
    Predicate<SheetCell> isLeft = cell -> cell.column() < cut;
    Predicate<SheetCell> isRight = cell -> cell.column() >= cut;
    return List.of(
        new Grid(
            whole.corner(),
            some(titles, isLeft),
            whole.rows(),
            some(whole.captions(), isLeft),
            some(whole.jobColumnTitles(), isLeft)),
        new Grid(
            corner.orElse(whole.corner()),
            some(titles, isRight.and(cell -> !Optional.of(cell).equals(corner))),
            whole.rows(),
            some(whole.captions(), isRight),
            some(whole.jobColumnTitles(), isRight)));
  }

  /** Whether a title is of a column that holds neither machines nor times. */
  private static boolean isBeside(SheetCell title) {
    return Spelling.isRemark(title.text())
        || Spelling.letters(title.text())
            .matches("(total|sum$|due|deadline|release|priority|qty|quantity|customer).*");
  }

  private Optional<SheetCell> secondCorner(Grid whole) {
    return lines.get(1).filled().stream()
        .skip(1)
        .map(lines.get(0)::under)
        .filter(
            title ->
                title.isBlank()
                    || Column.JOB.rank(title) >= 0
                    || (StepTitle.numberIn(title) < 0
                        && keysUnder(title, whole).equals(keysUnder(whole.corner(), whole))))
        .findFirst();
  }

  private static Set<String> keysUnder(SheetCell title, Grid grid) {
    return grid.rows().stream()
        .map(row -> Spelling.key(row.under(title).text()))
        .collect(Collectors.toSet());
  }

  private static Optional<SheetCell> afterGap(List<SheetCell> titles) {
    return IntStream.range(1, titles.size())
        .filter(at -> titles.get(at).column() > titles.get(at - 1).column() + 1)
        .mapToObj(titles::get)
        .findFirst();
  }

  private static List<SheetCell> some(List<SheetCell> cells, Predicate<SheetCell> test) {
    return cells.stream().filter(test).toList();
  }
}
