package ejsp.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Routes with a row per step and a column per machine, which holds its time if it can do it. */
record MachinesAcross(
    Sheet sheet,
    int header,
    SheetCell job,
    SheetCell step,
    List<SheetCell> machines,
    List<SheetCell> jobColumnTitles) {
  static Optional<MachinesAcross> in(Sheet sheet) {
    if (sheet.rows().isEmpty()) {
      return Optional.empty();
    }
    Header header = Header.likeliest(Topic.ROUTES, sheet);
    SheetCell job = header.known.get(Column.JOB);
    SheetCell step = header.known.get(Column.STEP);
    if (job == null || step == null || header.known.size() > 2) {
      return Optional.empty();
    }
    List<SheetCell> titles = header.unknown();
    List<SheetCell> beside = JobColumn.titlesAmongMachines(titles);
    List<SheetCell> machines = titles.stream().filter(title -> !beside.contains(title)).toList();
    MachinesAcross layout = new MachinesAcross(sheet, header.index, job, step, machines, beside);
    // The gaps by which this layout is recognised may all be in the column of due times.
    boolean fits = layout.fits(machines) || (!machines.isEmpty() && layout.fits(titles));
    return fits ? Optional.of(layout) : Optional.empty();
  }

  RouteRows read(Reading reading) {
    reading.note(
        machines.get(0),
        "these columns are read as machines, of which one does each step: "
            + Spelling.some(machines.stream().map(SheetCell::text).toList()));
    List<Row> body = sheet.below(header, reading);
    sheet.noteCellsWithoutHeader(header, body, List.of(), reading);
    List<RouteRow> rows = new ArrayList<>();
    for (Row row : body) {
      List<SheetCell> able =
          machines.stream().filter(title -> !row.under(title).isLeftOut()).toList();
      for (SheetCell title : able) {
        // Some tables write 0 where a machine cannot do the step, which would make it the fastest.
        if (row.under(title).text().equals("0")) {
          reading.refuse(
              row.under(title),
              "the time is 0; if this machine cannot do the step, clear the cell");
        }
        rows.add(new RouteRow(row.under(job), row.under(step), title, row.under(title)));
      }
      if (able.isEmpty() && row.holdsData(List.of(job, step))) {
        reading.refuse(row.under(step), "no machine has a time for this step; give one");
      }
    }
    return new RouteRows(
        rows,
        List.of(),
        job.text(),
        JobColumn.under(jobColumnTitles, body, job, List.of(job, step)));
  }

  /**
   * Whether these titles head machines. A plain list with unknown titles holds numbers too, so the
   * cells must have gaps or the titles be like M1 and M2.
   */
  private boolean fits(List<SheetCell> titles) {
    List<SheetCell> cells =
        sheet.top().stream()
            .skip(header + 1L)
            .flatMap(row -> titles.stream().map(row::under))
            .toList();
    boolean areNumbered = titles.stream().allMatch(StepTitle::saysMachine);
    long others =
        cells.stream()
            .filter(cell -> !cell.isLeftOut() && !NumberReader.looksLikeNumber(cell.text()))
            .count();
    return titles.size() >= 2
        && 5 * others < cells.size()
        && (areNumbered || 5 * cells.stream().filter(SheetCell::isLeftOut).count() >= cells.size());
  }
}
