package ejsp.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The routes as a list, from any of their layouts.
 *
 * @param timeHeadings the cells that may state the unit of the times
 * @param lengthHeadings the titles of lags and other times, which may have units of their own
 * @param jobTitle the title of the column that names the jobs
 * @param jobColumns the due times and weights that stand beside the routes
 */
record RouteRows(
    List<RouteRow> rows,
    List<SheetCell> timeHeadings,
    List<SheetCell> lengthHeadings,
    String jobTitle,
    List<JobColumn> jobColumns) {
  RouteRows(
      List<RouteRow> rows,
      List<SheetCell> timeHeadings,
      String jobTitle,
      List<JobColumn> jobColumns) {
    this(rows, timeHeadings, List.of(), jobTitle, jobColumns);
  }

  static final RouteRows NONE = new RouteRows(List.of(), List.of(), "", List.of());

  /** Whether a sheet holds whole routes. */
  static boolean areIn(Sheet sheet) {
    return isList(sheet)
        || StepsAcross.in(sheet).isPresent()
        || MachinesAcross.in(sheet).isPresent()
        || Grids.in(sheet).size() == 2;
  }

  static boolean isList(Sheet sheet) {
    return !sheet.rows().isEmpty() && Header.likeliest(Topic.ROUTES, sheet).isComplete();
  }

  /** Reads one sheet, or two that hold a grid each. */
  static RouteRows read(Sheets all, Reading reading) {
    List<Sheet> sheets = all.routes();
    Sheet first = sheets.get(0);
    Optional<StepsAcross> across = sheets.size() == 1 ? StepsAcross.in(first) : Optional.empty();
    if (across.isPresent()) {
      return across.get().read(reading);
    }
    Optional<MachinesAcross> flexible =
        sheets.size() == 1 ? MachinesAcross.in(first) : Optional.empty();
    if (flexible.isPresent()) {
      return flexible.get().read(reading);
    }
    List<Grid> grids =
        isList(first) ? List.of() : sheets.stream().flatMap(s -> Grids.in(s).stream()).toList();
    if (grids.size() == 2) {
      sheets.forEach(sheet -> noteLoneCells(sheet, grids, reading));
      return GridRoles.pair(grids.get(0), grids.get(1), reading).read(reading);
    }
    if (grids.size() == 1 && grids.get(0).hasStepsAcross()) {
      throw first
          .origin()
          .error(
              "this grid needs a second one: one gives each step's machine, and one its time;"
                  + " or write cells such as Saw (10), or list the routes in the columns Job, Step, Machine and Time");
    }
    return list(
        Table.of(
            Topic.ROUTES,
            first,
            (header, rows) -> {
              RoutingSetups.claim(header, all, reading);
              new RouteColumns(header, rows).settle(reading);
            },
            reading));
  }

  /** Warns of rows that hold a single cell, such as a job's name without any steps. */
  private static void noteLoneCells(Sheet sheet, List<Grid> grids, Reading reading) {
    Set<SheetCell> captions =
        grids.stream().flatMap(grid -> grid.captions().stream()).collect(Collectors.toSet());
    List<String> lone =
        sheet.rows().stream()
            .map(Row::filled)
            .filter(cells -> cells.size() == 1 && !captions.contains(cells.get(0)))
            .map(cells -> cells.get(0).shown())
            .toList();
    if (!lone.isEmpty()) {
      reading.note(sheet.origin(), "rows of a single cell are not read: " + Spelling.some(lone));
    }
  }

  private static RouteRows list(Table table) {
    List<RouteRow> rows =
        table.rows().stream()
            .map(
                row ->
                    new RouteRow(
                        table.cell(row, Column.JOB),
                        table.heading(Column.STEP).map(row::under).orElse(null),
                        table.filled(row, Column.STEP_NAME).orElse(null),
                        table.cell(row, Column.MACHINE),
                        table.cell(row, Column.TIME),
                        table.given(row, Column.LAG).orElse(null),
                        table.given(row, Column.STEP_SETUP).orElse(null),
                        otherChoices(table, row)))
            .toList();
    return new RouteRows(
        rows,
        table.headings(Column.ValueType.TIME),
        table.headings(Column.ValueType.LENGTH),
        table.heading(Column.JOB).map(SheetCell::text).orElse(""),
        table.jobColumns());
  }

  private static List<RouteRow.MachineTime> otherChoices(Table table, Row row) {
    SheetCell time = table.given(row, Column.OTHER_TIME).orElse(table.cell(row, Column.TIME));
    return table.given(row, Column.OTHER_MACHINE).stream()
        .flatMap(cell -> NameLists.parts(cell).stream())
        .map(machine -> new RouteRow.MachineTime(machine, time))
        .toList();
  }

  /** The title that may state the unit of a time or a lag. Blank if there is none. */
  SheetCell titleOf(SheetCell cell) {
    return Stream.concat(timeHeadings.stream(), lengthHeadings.stream())
        .filter(title -> title.column() == cell.column())
        .findFirst()
        .or(() -> timeHeadings.stream().findFirst())
        .orElseGet(() -> cell.with(""));
  }
}
