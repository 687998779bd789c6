package ejsp.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A column with a value for each job, such as due times or weights, in the table Jobs or beside the
 * routes in any layout.
 *
 * <p>Such a column takes no part in finding a table's header or layout. Many workbooks have one
 * that we cannot use, for example with dates in it, and that must not keep them from opening.
 *
 * @param values the cells that are filled in
 */
record JobColumn(Column column, SheetCell title, List<JobValue> values) {
  /** A filled cell, and the cell that names its job. That one is blank in a row without a job. */
  record JobValue(SheetCell job, SheetCell cell) {}

  private static final List<Column> COLUMNS = List.of(Column.DUE, Column.WEIGHT);

  /** The titles that head due times or weights. */
  private static List<SheetCell> titles(List<SheetCell> header) {
    return header.stream()
        .filter(title -> COLUMNS.stream().anyMatch(column -> column.rank(title) >= 0))
        .toList();
  }

  /**
   * The same among some titles of a row, but for those of a list that stands to the right, past an
   * empty column and with jobs of its own. Its rows have nothing to do with the table's.
   */
  static List<SheetCell> titles(List<SheetCell> unread, Row header, Reading reading) {
    int sideList =
        unread.stream()
            .filter(title -> Column.JOB.rank(title) >= 0 && header.at(title.column() - 1).isBlank())
            .mapToInt(SheetCell::column)
            .min()
            .orElse(Integer.MAX_VALUE);
    List<SheetCell> own = unread.stream().filter(title -> title.column() < sideList).toList();
    return Stream.concat(titles(own).stream(), addedTitles(own, header, reading).stream()).toList();
  }

  private static List<SheetCell> addedTitles(List<SheetCell> unread, Row header, Reading reading) {
    List<SheetCell> titles = new ArrayList<>();
    Column.QUANTITY.among(unread, Addition.QUANTITIES, reading).ifPresent(titles::add);
    Column.FAMILY.among(unread, Addition.FAMILIES, reading).ifPresent(titles::add);
    unread.stream()
        .filter(
            title ->
                Column.RELEASE.rank(title) >= 0
                    && reading.additions().countsColumn(Addition.RELEASES, title))
        .forEach(titles::add);
    if (header.filled().stream().allMatch(title -> Column.RELEASE.rank(title) < 0)) {
      Column.AVAILABLE.among(unread, Addition.RELEASES, reading).ifPresent(titles::add);
    }
    if (header.filled().stream().allMatch(title -> Column.DUE.rank(title) < 0)) {
      Column.WANTED.among(unread, Addition.DUE_DATES, reading).ifPresent(titles::add);
    }
    return titles;
  }

  /**
   * The same, in a header whose other titles name machines. There a bare Weight may be a machine,
   * unless due times stand beside it.
   */
  static List<SheetCell> titlesAmongMachines(List<SheetCell> header) {
    boolean hasDueTimes = header.stream().anyMatch(title -> Column.DUE.rank(title) >= 0);
    return titles(header).stream()
        .filter(title -> hasDueTimes || !Spelling.letters(title.text()).startsWith("weigh"))
        .toList();
  }

  /**
   * Collects the cells under each of these {@link #titles}.
   *
   * @param read the titles of the table's other columns; a row that fills one of them but leaves
   *     the job blank belongs to the job above
   */
  static List<JobColumn> under(
      List<SheetCell> titles, List<Row> rows, SheetCell jobTitle, List<SheetCell> read) {
    return titles.stream()
        .map(title -> new JobColumn(columnOf(title), title, values(title, rows, jobTitle, read)))
        .toList();
  }

  /** Whether the title is this name, whatever unit follows it. */
  boolean isCalled(String name) {
    String letters = Spelling.letters(name);
    return Stream.of(title.text(), Heading.of(title).label())
        .anyMatch(text -> Spelling.letters(text).equals(letters));
  }

  /** The units that the title states and that the cells' formats show. */
  List<Statement> units() {
    Stream<Statement> shown =
        values.stream()
            .map(JobValue::cell)
            .filter(cell -> !cell.shownUnit().isEmpty())
            .map(cell -> new Statement(cell, cell.shownUnit()));
    return Stream.concat(Statement.inHeading(title).stream(), shown).toList();
  }

  List<SheetCell> cells() {
    return values.stream().map(JobValue::cell).toList();
  }

  private static Column columnOf(SheetCell title) {
    if (Column.WANTED.rank(title) >= 0) {
      return Column.DUE;
    }
    if (Column.MATERIAL.rank(title) >= 0) {
      return Column.FAMILY;
    }
    return Stream.of(Column.DUE, Column.WEIGHT, Column.QUANTITY, Column.FAMILY)
        .filter(column -> column.rank(title) >= 0)
        .findFirst()
        .orElse(Column.RELEASE);
  }

  private static List<JobValue> values(
      SheetCell title, List<Row> rows, SheetCell jobTitle, List<SheetCell> read) {
    List<JobValue> values = new ArrayList<>();
    SheetCell above = jobTitle.with("");
    for (Row row : rows) {
      SheetCell job = row.under(jobTitle);
      if (row.holdsData(read)) {
        job = job.isBlank() ? above : job;
        above = job;
      }
      SheetCell cell = row.under(title);
      boolean repeatsHeader = cell.text().equals(title.text());
      if (!repeatsHeader && !cell.saysNone()) {
        values.add(new JobValue(job, cell));
      }
    }
    return values;
  }
}
