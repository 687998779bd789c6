package ejsp.io.table;

import ejsp.shop.Availability;
import ejsp.shop.Limits;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Stretch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the shifts, holidays and maintenance, and gives each machine and vehicle its own. */
final class OpeningTimes {
  private static final Pattern OUTAGE =
      Pattern.compile("mainten|repair|breakdown|outage|service|inspection|downtime");
  private static final Pattern BREAK =
      Pattern.compile("holiday|break|shutdown|closed|closure|meeting");

  private final Resources resources;
  private final Moments moments;
  private final Reading reading;
  private final Names calendarNames;
  private final Calendars calendars;
  private final Map<Integer, List<Stretch>> breaks = new HashMap<>();
  private final Map<Integer, List<Stretch>> outages = new HashMap<>();
  private long closures;

  /** {@code cells} holds what each resource has in its own column Calendar. */
  OpeningTimes(
      Sheets sheets,
      Resources resources,
      List<Optional<SheetCell>> cells,
      Moments moments,
      Reading reading) {
    this.resources = resources;
    this.moments = moments;
    this.reading = reading;
    calendarNames = new Names("calendar", Limits.CALENDARS, reading);
    Map<Boolean, List<Sheet>> byDate =
        Stream.of(Topic.SHIFTS, Topic.HOLIDAYS)
            .flatMap(topic -> sheets.all(topic).stream())
            .collect(Collectors.partitioningBy(OpeningTimes::goesByDate));
    List<ShiftRow> rows = new ArrayList<>();
    Objects.requireNonNull(byDate.get(false))
        .forEach(
            sheet ->
                reading
                    .faults()
                    .check(
                        () ->
                            rows.addAll(
                                ShiftRow.read(sheet, calendarNames, resources, moments, reading))));
    // With a row missing, a calendar would seem unknown or never open.
    boolean isSound = reading.faults().isEmpty();
    calendars =
        isSound
            ? new Calendars(rows, calendarNames, resources.names(), cells, reading)
            : new Calendars(
                List.of(),
                new Names("calendar", 0, reading),
                resources.names(),
                Collections.nCopies(cells.size(), Optional.empty()),
                reading);
    Objects.requireNonNull(byDate.get(true))
        .forEach(
            sheet ->
                reading
                    .faults()
                    .check(() -> close(Table.of(Topic.HOLIDAYS, sheet, reading), false)));
    sheets
        .all(Topic.MAINTENANCE)
        .forEach(
            sheet ->
                reading
                    .faults()
                    .check(() -> close(Table.of(Topic.MAINTENANCE, sheet, reading), true)));
  }

  List<ShiftCalendar> calendars() {
    return calendars.all();
  }

  Availability of(int resource) {
    return new Availability(
        calendars.of(resource).orElse(null),
        breaks.getOrDefault(resource, List.of()),
        outages.getOrDefault(resource, List.of()));
  }

  /** A sheet Calendar may list holidays, and a sheet Breaks the meals of every week. */
  private static boolean goesByDate(Sheet sheet) {
    String name = Spelling.letters(sheet.origin().name());
    if (name.matches(".*(calendars?|breaks)")) {
      return sheet.top().stream()
          .flatMap(row -> row.filled().stream())
          .anyMatch(
              cell ->
                  Spelling.letters(cell.text()).matches("(start|from)?date")
                      || cell.text().matches("\\d+[-./]\\d+[-./]\\d+.*")
                      || cell.dateText().contains("-"));
    }
    return !name.matches(".*(shift|hours|time).*");
  }

  private void close(Table table, boolean areOutages) {
    ClosedTimes times = new ClosedTimes(table, moments, reading);
    for (Row row : table.rows()) {
      boolean isOutage =
          table
              .filled(row, Column.KIND)
              .map(cell -> Spelling.key(cell.text()))
              .map(
                  kind ->
                      OUTAGE.matcher(kind).find() || (areOutages && !BREAK.matcher(kind).find()))
              .orElse(areOutages);
      Set<Integer> closed = closedBy(table, row, isOutage);
      reading
          .faults()
          .attempt(() -> times.of(row))
          .ifPresent(
              stretch -> {
                for (int resource : closed) {
                  List<Stretch> own =
                      (isOutage ? outages : breaks)
                          .computeIfAbsent(resource, unused -> new ArrayList<>());
                  own.add(stretch);
                  row.last().requireAtMost("breaks and outages", ++closures, Limits.STRETCHES);
                }
              });
    }
  }

  private Set<Integer> closedBy(Table table, Row row, boolean isOutage) {
    Set<Integer> closed = resources.namedIn(table, row);
    Optional<SheetCell> calendar =
        table
            .filled(row, Column.CALENDAR)
            .filter(cell -> calendarNames.has(cell) || !NameLists.saysAll(cell));
    IntStream all = IntStream.range(0, resources.names().size());
    if (calendar.isPresent()) {
      Optional<String> name = calendarNames.require(calendar.get(), Topic.SHIFTS);
      all.filter(resource -> calendars.of(resource).equals(name)).forEach(closed::add);
    } else if (resources.areAllIn(table, row)) {
      if (isOutage && closed.isEmpty()) {
        reading.noteOnce(
            row.cells().get(0),
            "maintenance that names no machine holds for all machines and vehicles");
      }
      all.forEach(closed::add);
    }
    return closed;
  }
}
