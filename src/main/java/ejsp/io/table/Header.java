package ejsp.io.table;

import ejsp.io.table.text.DayText;
import ejsp.shop.Faults;
import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a table's header under any title, and tells which column is which. */
final class Header {
  /** The header's position among the sheet's rows. */
  final int index;

  final Map<Column, SheetCell> known = new EnumMap<>(Column.class);
  private final Map<DayOfWeek, SheetCell> weekdays = new EnumMap<>(DayOfWeek.class);
  private final Topic topic;
  private final Row row;

  Header(Topic topic, Row row, int index) {
    this.topic = topic;
    this.row = row;
    this.index = index;
    for (Column column : topic.columns()) {
      candidates(column).stream().findFirst().ifPresent(cell -> known.put(column, cell));
    }
    if (topic.columns().contains(Column.JOB) && !known.containsKey(Column.JOB)) {
      Stream.of(Column.ORDER, Column.PRODUCT)
          .flatMap(column -> candidates(column).stream())
          .findFirst()
          .ifPresent(cell -> known.put(Column.JOB, cell));
    }
  }

  /** Finds the row near the top that names the most columns. The sheet must not be empty. */
  static Header likeliest(Topic topic, Sheet sheet) {
    Header best = new Header(topic, sheet.rows().get(0), 0);
    int all = topic.usualColumns().size();
    for (int index = 1; index < sheet.top().size() && best.known.size() < all; index++) {
      Header other = new Header(topic, sheet.rows().get(index), index);
      best = other.known.size() > best.known.size() ? other : best;
    }
    return best;
  }

  static Header find(Topic topic, Sheet sheet, Faults faults) {
    Header header = likeliest(topic, sheet);
    header.unknown().forEach(cell -> header.refuseSlipOrTwin(cell, faults));
    header.requireColumns(sheet);
    sheet.rows().subList(0, header.index).forEach(header::refuseDataAbove);
    return header;
  }

  /** Takes the columns that are additions, of those that count. */
  void takeAdditions(Reading reading) {
    Map<Column, Addition> added = new TreeMap<>(topic.addedColumns());
    added.forEach(
        (column, addition) ->
            column
                .among(unknown(), addition, reading)
                .ifPresent(title -> known.put(column, title)));
  }

  /** Refuses, in a reading without additions, a title that release 1.0.0 did not know. */
  void requireKnownTitles(Reading reading) {
    for (Column column : topic.required()) {
      SheetCell title = Objects.requireNonNull(known.get(column));
      if (!column.wasAlwaysCalled(title)
          && !reading.additions().countsColumn(Addition.TITLES, title)) {
        throw title.error(column.slip(title.text()));
      }
    }
  }

  /** Takes the titles that are days of the week, unless the days have a column. */
  Map<DayOfWeek, SheetCell> takeWeekdays() {
    if (!known.containsKey(Column.DAYS)) {
      unknown().stream()
          .filter(title -> title.text().length() > 1)
          .forEach(title -> DayText.day(title.text()).ifPresent(day -> weekdays.put(day, title)));
    }
    return weekdays;
  }

  boolean isComplete() {
    return known.keySet().containsAll(topic.required());
  }

  /** The cells that may head a column, the likeliest first. */
  List<SheetCell> candidates(Column column) {
    return row.filled().stream()
        .filter(cell -> column.rank(cell) >= 0)
        .sorted(Comparator.comparingInt(column::rank))
        .toList();
  }

  List<SheetCell> unknown() {
    return row.besides(Stream.concat(known.values().stream(), weekdays.values().stream()).toList());
  }

  /** The due times and weights in these rows of a table that has a column of jobs. */
  List<JobColumn> jobColumns(List<Row> body, Reading reading) {
    SheetCell job = Objects.requireNonNull(known.get(Column.JOB));
    List<SheetCell> titles =
        Stream.concat(
                JobColumn.titles(unknown(), row, reading).stream(),
                material(body, reading).stream())
            .toList();
    return JobColumn.under(titles, body, job, List.copyOf(known.values()));
  }

  /** The title such as Material under which these rows have their families. */
  Optional<SheetCell> material(List<Row> body, Reading reading) {
    return reading.materials().among(unknown(), body, reading.additions());
  }

  /** Refuses a column that is there twice, or nearly has the name of one that is not there. */
  private void refuseSlipOrTwin(SheetCell cell, Faults faults) {
    for (Column column : topic.columns()) {
      SheetCell twin = known.get(column);
      if (twin == null
          && (Topic.FIRST.contains(topic) ? column.isMistypedAs(cell) : column.isNearly(cell))) {
        faults.add(cell.error(nearMiss(column, cell)));
        // Its cells are still checked, so that their faults are listed too.
        known.put(column, cell);
        return;
      }
      if (twin != null && column.rank(twin) >= 0 && column.rank(cell) == column.rank(twin)) {
        faults.add(
            cell.error(
                "the column %s is also at %s; keep one".formatted(column.title(), twin.address())));
      }
    }
  }

  /** Who only renamed "Time per batch" would get a batch's time for each piece. */
  private static String nearMiss(Column column, SheetCell title) {
    return column == Column.TIME && RoutingDoubts.isForSeveral(title)
        ? "%s is for several pieces, but a time is multiplied by the job's quantity; give it for one piece, and call the column Time"
            .formatted(title.shown())
        : column.slip(title.text());
  }

  private void requireColumns(Sheet sheet) {
    String titles = Spelling.some(topic.usualColumns().stream().map(Column::title).toList());
    if (known.isEmpty()) {
      throw sheet.origin().error("there is no header; add a row that names the columns " + titles);
    }
    if (!isComplete()) {
      String missing =
          topic.required().stream()
              .filter(column -> !known.containsKey(column))
              .map(Column::title)
              .collect(Collectors.joining(" or "));
      throw row.cells()
          .get(0)
          .error(
              "the header has no column %s; the table %s has the columns %s"
                  .formatted(missing, topic.title(), titles));
    }
  }

  /**
   * Refuses a row of units under the header. It would otherwise be refused for its missing name,
   * which does not tell the user what to do.
   */
  void refuseUnitsBelow(Row below) {
    List<Column> filled =
        known.keySet().stream().filter(column -> !cell(below, column).isBlank()).toList();
    if (!filled.isEmpty() && filled.stream().allMatch(column -> holdsUnit(below, column))) {
      throw cell(below, filled.get(0))
          .error("this looks like a row of units; delete it, or state them as in Time (min)");
    }
  }

  private boolean holdsUnit(Row below, Column column) {
    return column.type != Column.ValueType.NAME
        && Topic.FIRST.contains(topic)
        && !NumberReader.looksLikeNumber(cell(below, column).text());
  }

  private SheetCell cell(Row other, Column column) {
    return other.under(Objects.requireNonNull(known.get(column)));
  }

  /** Refuses a row of data above the header, which is what sorting a whole sheet leaves. */
  private void refuseDataAbove(Row above) {
    List<SheetCell> cells =
        known.values().stream().map(above::under).filter(cell -> !cell.text().isEmpty()).toList();
    boolean hasNumber =
        known.keySet().stream()
            .filter(column -> column.type != Column.ValueType.NAME)
            .anyMatch(column -> NumberReader.looksLikeNumber(cell(above, column).text()));
    if (hasNumber && cells.size() >= Math.min(3, known.size())) {
      throw cells.get(0).error("this row stands above the header; move the header to the top");
    }
  }
}
