package ejsp.io.table;

import ejsp.io.table.text.TypedDate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads when jobs are released, and when they are due where that is given by date. */
final class JobMoments {
  /** An ERP system that has no date to give writes 31.12.9999. */
  private static final int YEAR_OF_NO_DATE = 9999;

  private final Moments moments;
  private final Names jobs;
  private final Reading reading;

  JobMoments(Moments moments, Names jobs, Reading reading) {
    this.moments = moments;
    this.jobs = jobs;
    this.reading = reading;
  }

  /** A job that was released before the start can begin with it. */
  Map<String, Double> releases(List<JobColumn> columns) {
    if (columns.isEmpty()) {
      return Map.of();
    }
    Map<String, Double> releases = read(columns, "release", false);
    releases.replaceAll((job, time) -> Math.max(0, time));
    return releases;
  }

  /** Empty if the shop has no start or no column has dates, so that {@link DueTimes} reads them. */
  Optional<Map<String, Double>> dueDates(List<JobColumn> columns) {
    return columns.stream()
        .filter(column -> moments.start() != null && hasDates(column))
        .findFirst()
        .filter(column -> reading.additions().countsColumn(Addition.DUE_DATES, column.title()))
        .map(unused -> read(columns, "due date", true));
  }

  private boolean hasDates(JobColumn column) {
    return column.cells().stream().anyMatch(Moments::isDay)
        || moments.areNumbered(column.title(), column.cells());
  }

  /** Reads the likeliest column, with the times of day that a second one may hold. */
  private Map<String, Double> read(List<JobColumn> columns, String what, boolean isEnd) {
    JobColumn main =
        columns.stream()
            .filter(this::hasDates)
            .min(Comparator.comparingInt(column -> column.column().rank(column.title())))
            .orElse(columns.get(0));
    Optional<JobColumn> hours =
        columns.stream()
            .filter(
                column ->
                    hasDates(main)
                        && !hasDates(column)
                        && column.title().origin().equals(main.title().origin()))
            .filter(column -> Spelling.letters(column.title().text()).contains("time"))
            .findFirst();
    columns.stream()
        .filter(column -> !column.equals(main) && !hours.equals(Optional.of(column)))
        .forEach(
            column ->
                reading.note(
                    column.title(),
                    "%s is not read, since %s in %s gives the %s"
                        .formatted(
                            column.title().shown(),
                            main.title().shown(),
                            main.title().origin().label(),
                            what)));
    Map<SheetCell, TypedDate> dates = dates(main, what);
    if (isEnd) {
      settleMidnights(dates, hours.isPresent());
    }
    hours.ifPresent(column -> addHours(column, dates));
    return JobValues.of(
        List.of(withoutPlaceholders(main, dates, what)),
        jobs,
        what,
        reading,
        cell -> {
          TypedDate date = dates.get(cell);
          return date == null
              ? plain(cell, main, what, isEnd)
              : moments.clockFor(cell).timeOf(isEnd ? date.end() : date.begin());
        });
  }

  private Map<SheetCell, TypedDate> dates(JobColumn column, String what) {
    boolean isNumbered = moments.areNumbered(column.title(), column.cells());
    if (isNumbered) {
      reading.note(
          column.title(),
          "the numbers here are read as dates; if they are times, state their unit as in Due (min)");
    }
    moments.dates.noteHalfConverted(column.cells());
    Map<SheetCell, TypedDate> dates = new LinkedHashMap<>();
    for (SheetCell cell : column.cells()) {
      if (Dates.isNumber(cell) ? isNumbered : Moments.isDay(cell)) {
        // After a fault any day will do, so that the cell is not refused a second time.
        dates.put(
            cell,
            reading
                .faults()
                .attempt(() -> moments.dates.read(cell, what))
                .orElse(new TypedDate(LocalDate.EPOCH, null)));
      }
    }
    return dates;
  }

  private JobColumn withoutPlaceholders(
      JobColumn column, Map<SheetCell, TypedDate> dates, String what) {
    List<JobColumn.JobValue> meant = new ArrayList<>();
    for (JobColumn.JobValue value : column.values()) {
      TypedDate date = dates.get(value.cell());
      if (date != null && isPlaceholder(date)) {
        reading.noteOnce(value.cell(), "a date in the year 9999 is read as no " + what);
      } else {
        meant.add(value);
      }
    }
    return new JobColumn(column.column(), column.title(), meant);
  }

  private static boolean isPlaceholder(TypedDate date) {
    return date.day().getYear() == YEAR_OF_NO_DATE;
  }

  /** Programs write 00:00 for a date without a time, which shows if no other date has a time. */
  private void settleMidnights(Map<SheetCell, TypedDate> dates, boolean hasHours) {
    Optional<SheetCell> first =
        dates.entrySet().stream()
            .filter(each -> each.getValue().showsMidnight())
            .map(Map.Entry::getKey)
            .findFirst();
    boolean areBare =
        dates.values().stream().allMatch(date -> date.showsMidnight() || isPlaceholder(date));
    if (areBare) {
      dates.replaceAll((cell, date) -> date.at(null));
    }
    first
        .filter(cell -> !hasHours)
        .ifPresent(
            cell ->
                reading.note(
                    cell,
                    areBare
                        ? "every due date shows 00:00, so each is read as a date without a time, and means the end of its day"
                        : "%s is read as the beginning of that day; for its end, give the date without a time"
                            .formatted(cell.shown())));
  }

  private void addHours(JobColumn hours, Map<SheetCell, TypedDate> dates) {
    Map<Integer, SheetCell> byRow = new HashMap<>();
    dates.keySet().forEach(cell -> byRow.put(cell.row(), cell));
    for (SheetCell cell : hours.cells()) {
      SheetCell day = byRow.get(cell.row());
      if (day == null) {
        reading.refuse(
            cell, "the time %s has no date beside it; fill that in".formatted(cell.shown()));
      } else {
        reading
            .faults()
            .attempt(() -> TimesOfDay.read(cell, "time"))
            .ifPresent(time -> dates.computeIfPresent(day, (unused, date) -> date.at(time)));
      }
    }
  }

  /** A time from the start. Among dates, only the title can say that a number is one. */
  private double plain(SheetCell cell, JobColumn column, String what, boolean mayBeNegative) {
    boolean isDated = moments.start() != null;
    if (isDated
        && !TimeTitles.countsFromStart(column.title())
        && !cell.text().equals("0")
        && (!Dates.isNumber(cell) || column.cells().stream().anyMatch(Moments::isDay))) {
      throw Dates.noDate(cell, what);
    }
    return mayBeNegative && Dates.isNumber(cell)
        ? moments.durations.converted(
            reading.numbers().moment(cell, what), cell, column.title(), true)
        : moments.durations.read(cell, column.title(), what, true);
  }
}
