package ejsp.io.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * A block with a row per job, which holds either machines or times.
 *
 * @param corner the header's cell above the jobs' names
 * @param captions the cells above the block, which may say what it holds
 * @param jobColumnTitles the titles of any due times and weights beside the block
 */
record Grid(
    SheetCell corner,
    List<SheetCell> titles,
    List<Row> rows,
    List<SheetCell> captions,
    List<SheetCell> jobColumnTitles) {
  /** Whether the titles count steps upwards, as O1, O2, O3 do. */
  boolean hasStepsAcross() {
    long last = -1;
    for (SheetCell title : titles) {
      long number = StepTitle.numberIn(title);
      if (number <= last) {
        return false;
      }
      last = number;
    }
    // Under a corner such as "Step", the numbers across are jobs.
    boolean isTurned =
        Spelling.letters(corner.text()).matches("(step|op).*")
            && titles.stream().allMatch(title -> NumberReader.looksLikeNumber(title.text()));
    return !isTurned && !NumberReader.looksLikeNumber(corner.text());
  }

  List<JobColumn> jobColumns() {
    List<Row> jobs = rows.stream().filter(row -> !row.isTotal()).toList();
    return JobColumn.under(jobColumnTitles, jobs, corner, titles);
  }

  SheetCell job(Row row) {
    return row.under(corner);
  }

  Stream<SheetCell> cells() {
    return rows.stream().flatMap(this::cellsIn);
  }

  /** The row's filled cells within this grid. */
  Stream<SheetCell> cellsIn(Row row) {
    return titles.stream().map(row::under).filter(cell -> !cell.isLeftOut());
  }

  boolean holdsNumbers() {
    return 2 * cells().filter(cell -> NumberReader.looksLikeNumber(cell.text())).count()
        > cells().count();
  }
}
