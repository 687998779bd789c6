package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Stretch;
import ejsp.shop.Week;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Makes calendars of the rows of shifts, and tells which one each machine and vehicle follows. */
final class Calendars {
  /** Says that a resource follows no calendar, even if there is one for all. */
  static final String ALWAYS = "(always)";

  private static final Pattern NEVER_CLOSED =
      Pattern.compile("always( open)?|24 ?[/x] ?7|continuous|none");
  private static final String FOR_ALL = "Plant";

  private final List<ShiftRow> rows;
  private final Names named;
  private final Reading reading;
  private final Map<String, ShiftCalendar> calendars = new LinkedHashMap<>();
  private final Map<List<ShiftRow>, String> byRows = new HashMap<>();
  private final List<Optional<String>> followed = new ArrayList<>();

  /** {@code cells} holds what each resource has in its own column Calendar. */
  Calendars(
      List<ShiftRow> rows,
      Names named,
      List<String> resources,
      List<Optional<SheetCell>> cells,
      Reading reading) {
    this.rows = rows;
    this.named = named;
    this.reading = reading;
    named.all().forEach(name -> calendar(name, where(row -> name.equals(row.calendar()))));
    boolean isAnyChosen =
        cells.stream().anyMatch(Optional::isPresent)
            || rows.stream().anyMatch(row -> !row.resources().isEmpty());
    List<ShiftRow> general = general(isAnyChosen);
    List<String> unclosed = new ArrayList<>();
    for (int at = 0; at < resources.size(); at++) {
      int resource = at;
      List<ShiftRow> own = where(row -> row.resources().contains(resource));
      Optional<SheetCell> cell = cells.get(at);
      List<ShiftRow> chosen =
          cell.isPresent()
              ? union(chosenIn(cell.get()), own)
              : besideGeneral(own, general, resources.get(at));
      String name =
          chosen.equals(general)
              ? FOR_ALL
              : cell.filter(unused -> own.isEmpty()).map(SheetCell::text).orElse(resources.get(at));
      followed.add(chosen.isEmpty() ? Optional.empty() : Optional.of(calendar(name, chosen)));
      if (chosen.isEmpty() && cell.isEmpty()) {
        unclosed.add(resources.get(at));
      }
    }
    if (!rows.isEmpty() && !unclosed.isEmpty()) {
      reading.note(
          rows.get(0).cell().origin(),
          "these have no shifts, so they work round the clock: %s; write %s under Calendar if that is meant"
              .formatted(Spelling.some(unclosed), ALWAYS));
    }
  }

  List<ShiftCalendar> all() {
    return List.copyOf(calendars.values());
  }

  Optional<String> of(int resource) {
    return followed.get(resource);
  }

  /** The rows for those that name no calendar. A lone calendar that nobody names is for all. */
  private List<ShiftRow> general(boolean isAnyChosen) {
    List<ShiftRow> general = where(row -> row.isForAll() && !row.isBreak());
    if (!general.isEmpty() || isAnyChosen) {
      return general;
    }
    if (named.all().size() > 1) {
      reading.refuse(
          named.cell(named.all().get(1)),
          "nothing says who follows which calendar; add a column Calendar to the tables Machines and Vehicles, or a column Machine here");
    }
    return where(row -> !row.isForAll());
  }

  /**
   * Own shifts at other hours add to those for all, as a night shift does. Any others replace them.
   */
  private List<ShiftRow> besideGeneral(
      List<ShiftRow> own, List<ShiftRow> general, String resource) {
    List<ShiftRow> shifts = own.stream().filter(row -> !row.isBreak()).toList();
    if (shifts.isEmpty() || general.isEmpty()) {
      return union(own, general);
    }
    List<Stretch> usual = stretches(general, false);
    boolean replaces =
        stretches(shifts, false).isEmpty()
            || stretches(shifts, false).stream()
                .anyMatch(
                    mine ->
                        usual.stream()
                            .anyMatch(
                                other -> mine.from() < other.to() && other.from() < mine.to()));
    reading.note(
        shifts.get(0).cell(),
        replaces
            ? resource + " works its own shifts in place of those for all, since they overlap"
            : resource + " works its own shifts as well as those for all");
    return replaces ? own : union(own, general);
  }

  /** The rows of the calendars, or else of the shifts, that a resource's cell lists. */
  private List<ShiftRow> chosenIn(SheetCell list) {
    if (list.text().equals(ALWAYS)
        || (rowsCalled(list).isEmpty()
            && NEVER_CLOSED.matcher(Spelling.key(list.text())).matches())) {
      return List.of();
    }
    List<ShiftRow> chosen = List.of();
    for (SheetCell name : NameLists.parts(list, cell -> !rowsCalled(cell).isEmpty())) {
      if (rowsCalled(name).isEmpty()) {
        List<String> known =
            rows.stream()
                .map(row -> Objects.requireNonNullElse(row.calendar(), row.shift().text()))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        reading.refuse(
            name,
            "the calendar %s is unknown; add it to the table Shifts%s"
                .formatted(
                    name.shown(),
                    known.isEmpty() ? "" : ", or use one of " + Spelling.some(known)));
      }
      chosen = union(chosen, rowsCalled(name));
    }
    return chosen;
  }

  private List<ShiftRow> rowsCalled(SheetCell name) {
    return named.has(name)
        ? where(row -> named.find(name).orElseThrow().equals(row.calendar()))
        : where(row -> Spelling.key(row.shift().text()).equals(Spelling.key(name.text())));
  }

  /** The name of the calendar of these rows, which is made if it is new. */
  private String calendar(String wanted, List<ShiftRow> own) {
    return byRows.computeIfAbsent(
        own,
        unused -> {
          String name = wanted;
          for (int count = 2; byRows.containsValue(name); count++) {
            name = wanted + " " + count;
          }
          make(name, union(own, where(row -> row.isForAll() && row.isBreak())), own.get(0));
          return name;
        });
  }

  private void make(String name, List<ShiftRow> own, ShiftRow first) {
    own.stream()
        .filter(row -> row.period() != first.period())
        .findFirst()
        .ifPresent(
            row ->
                reading.refuse(
                    row.cell(),
                    "this row and the one at %s repeat with different periods; give one calendar one"
                        .formatted(first.cell().address())));
    List<Stretch> open = Week.open(stretches(own, false), stretches(own, true));
    reading
        .faults()
        .attempt(
            () ->
                InvalidInputException.at(
                    first.cell().place(), () -> new ShiftCalendar(name, first.period(), open)))
        .ifPresent(calendar -> calendars.put(name, calendar));
  }

  private static List<Stretch> stretches(List<ShiftRow> rows, boolean ofBreaks) {
    return rows.stream()
        .filter(row -> row.isBreak() == ofBreaks)
        .flatMap(row -> row.stretches().stream())
        .toList();
  }

  private List<ShiftRow> union(List<ShiftRow> some, List<ShiftRow> others) {
    Set<ShiftRow> both = new HashSet<>(some);
    both.addAll(others);
    return where(both::contains);
  }

  private List<ShiftRow> where(Predicate<ShiftRow> test) {
    return rows.stream().filter(test).toList();
  }
}
