package ejsp.io.table;

import ejsp.shop.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Routes as a grid of each step's machine, and a grid of times by step or by machine. */
record GridPair(Grid machines, Grid times) {
  RouteRows read(Reading reading) {
    if (!machines.hasStepsAcross()) {
      throw machines
          .titles()
          .get(0)
          .error("head the grid of machines with its steps, such as Step 1 and Step 2");
    }
    Map<String, Row> timeRows = new LinkedHashMap<>();
    rows(times, reading).forEach(row -> timeRows.put(Spelling.key(times.job(row).text()), row));
    boolean byMachine = timesAreByMachine(reading);
    List<RouteRow> steps = new ArrayList<>();
    for (Row row : rows(machines, reading)) {
      Row own = timeRows.remove(Spelling.key(machines.job(row).text()));
      if (own == null) {
        refuseLone(machines.job(row), "times", reading);
      } else {
        steps.addAll(byMachine ? byMachine(row, own, reading) : byStep(row, own));
      }
    }
    timeRows.values().forEach(row -> refuseLone(times.job(row), "machines", reading));
    List<JobColumn> jobColumns =
        Stream.of(machines, times).flatMap(grid -> grid.jobColumns().stream()).toList();
    return new RouteRows(steps, timeHeadings(), machines.corner().text(), jobColumns);
  }

  private List<SheetCell> timeHeadings() {
    List<SheetCell> corner =
        List.of(times.corner(), times.corner().with(times.corner().origin().name()));
    return Stream.of(times.captions(), corner, times.titles())
        .flatMap(List::stream)
        .filter(cell -> Units.hoursIn(Heading.of(cell).unit()).isPresent())
        .toList();
  }

  /** The grid's rows without totals. Warns of totals, and of cells beside the two grids. */
  private List<Row> rows(Grid grid, Reading reading) {
    Sheet.noteTotals(grid.rows(), reading);
    List<Row> rows = grid.rows().stream().filter(row -> !row.isTotal()).toList();
    Names.requireOnce(rows.stream().map(grid::job), "job", reading);
    Set<Integer> read =
        Stream.of(machines, times)
            .flatMap(
                each -> Stream.of(List.of(each.corner()), each.titles(), each.jobColumnTitles()))
            .flatMap(List::stream)
            .filter(cell -> cell.origin().equals(grid.corner().origin()))
            .map(SheetCell::column)
            .collect(Collectors.toSet());
    rows.stream()
        .flatMap(row -> row.filled().stream())
        .filter(cell -> !read.contains(cell.column()))
        .findFirst()
        .ifPresent(cell -> reading.note(cell, "cells beside the grid are not read"));
    return rows;
  }

  private boolean timesAreByMachine(Reading reading) {
    Set<String> titles = keys(times.titles().stream());
    // A majority decides, so that one mistyped machine does not change how all times are read.
    boolean namesMachines =
        2 * machines.cells().filter(cell -> titles.contains(key(cell))).count()
            > machines.cells().count();
    boolean namesSteps =
        times.hasStepsAcross() && times.titles().size() == machines.titles().size();
    SheetCell first = times.titles().get(0);
    if (!namesMachines && !namesSteps) {
      throw first.error("head the grid of times with the same steps, or with the machines' names");
    }
    boolean byMachine =
        namesMachines
            && !(namesSteps
                && (NumberReader.looksLikeNumber(first.text())
                    || Spelling.key(first.text())
                        .equals(Spelling.key(machines.titles().get(0).text()))));

    if (namesSteps && (namesMachines || StepTitle.saysMachine(first))) {
      reading.note(
          first,
          byMachine
              ? "each time is read for the machine above it; if they run in the order of the steps, head them Step 1 and so on"
              : "the times are read in the order of each job's steps, though these titles could be machines");
    }
    return byMachine;
  }

  private List<RouteRow> byStep(Row row, Row own) {
    return IntStream.range(0, machines.titles().size())
        .mapToObj(
            at ->
                RouteRow.next(
                    machines.job(row),
                    row.under(machines.titles().get(at)),
                    own.under(times.titles().get(at))))
        .filter(step -> !step.isPadding())
        .toList();
  }

  private List<RouteRow> byMachine(Row row, Row own, Reading reading) {
    Map<String, SheetCell> timeOn = new LinkedHashMap<>();
    times.titles().forEach(title -> timeOn.put(key(title), own.under(title)));
    List<SheetCell> route = machines.cellsIn(row).toList();
    List<RouteRow> steps = new ArrayList<>();
    for (SheetCell machine : route) {
      SheetCell time = timeOn.get(key(machine));
      if (time == null) {
        reading.refuse(
            machine,
            "the machine %s has no column in the grid of times; add one, spelt alike"
                .formatted(machine.shown()));
        return steps;
      }
      steps.add(RouteRow.next(machines.job(row), machine, time));
    }
    timeOn.keySet().removeAll(keys(route.stream()));
    timeOn.values().stream()
        .filter(time -> !time.isLeftOut() && !time.text().equals("0"))
        .forEach(
            time ->
                reading.refuse(
                    time, "the job has no step on this machine; add one, or clear this cell"));
    return steps;
  }

  private static void refuseLone(SheetCell job, String other, Reading reading) {
    reading.refuse(
        job,
        "the job %s has no row in the grid of %s; add one, spelt alike"
            .formatted(job.shown(), other));
  }

  private static Set<String> keys(Stream<SheetCell> cells) {
    return cells.map(GridPair::key).collect(Collectors.toSet());
  }

  /**
   * The name without a leading "M" or "Machine", since a machine is often 3 in one grid and M3 in
   * the other.
   */
  private static String key(SheetCell machine) {
    return Spelling.key(Heading.of(machine).label())
        .replaceFirst("^((machine|m)? ?0*(?=\\d+$)|machine )", "");
  }
}
