package ejsp.io.table;

import ejsp.shop.State;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a shop's state: its time, and the rows of its sheets and of the list of orders. */
final class StateTable {
  private final StateNames names;
  private final Reading reading;
  private final StateEntries entries;
  private final OrderStates orders;

  private StateTable(StateNames names, StateTimes times, Reading reading) {
    this.names = names;
    this.reading = reading;
    entries = new StateEntries(names, times, reading);
    orders = new OrderStates(entries, names, times, reading);
  }

  /** Null if the tables have no state. Throws its faults, since it is the last to be read. */
  static @Nullable State read(
      Sheets sheets, Table list, StateNames names, Moments moments, Reading reading) {
    List<Sheet> own = sheets.all(Topic.STATE);
    boolean isListed = StateTitles.STEPS.stream().anyMatch(list::has);
    boolean hasProgress = isListed || !own.isEmpty();
    Optional<NowSetting> now = now(sheets, hasProgress, reading);
    if (hasProgress && now.filter(NowSetting::isPlainlyMeant).isPresent()) {
      // A plan from scratch would be of no use to someone who has plainly said where work stands.
      reading.additions().markMeant();
    }
    if (now.isEmpty()) {
      own.forEach(sheet -> refuseWithoutNow(sheet, reading));
      reading.faults().throwIfAny();
      return null;
    }

    StateTable table = new StateTable(names, new StateTimes(now.get(), moments, reading), reading);
    own.forEach(sheet -> reading.faults().check(() -> table.add(sheet)));
    table.addListed(list);
    reading.numbers().confirm(reading.faults());
    reading.faults().throwIfAny();
    table.orders.noteFreeMachines();
    return table.entries.state();
  }

  /** The setting in the table Shop goes before a time above a header. */
  private static Optional<NowSetting> now(Sheets sheets, boolean hasProgress, Reading reading) {
    List<NowSetting> all = StateSheets.nowIn(sheets);
    Optional<NowSetting> now =
        all.stream()
            .filter(NowSetting::isPlainlyMeant)
            .findFirst()
            .or(() -> all.stream().filter(each -> hasProgress).findFirst())
            .filter(
                each ->
                    reading
                        .additions()
                        .counts(Addition.STATE, "the setting " + each.label().shown()));
    all.stream()
        .filter(each -> now.filter(used -> text(used).equals(text(each))).isEmpty())
        .forEach(each -> passOver(each, now, reading));
    return now;
  }

  private static String text(NowSetting setting) {
    SheetCell cell = setting.value();
    return cell.dateText().isEmpty() ? cell.text() : cell.dateText();
  }

  private static void passOver(NowSetting other, Optional<NowSetting> now, Reading reading) {
    SheetCell label = other.label();
    if (now.isEmpty()) {
      reading.note(
          label,
          label.shown()
              + " is not read"
              + (other.isPlainlyMeant() ? "" : "; if nothing may start before it, call it Now"));
    } else if (other.isPlainlyMeant() == now.get().isPlainlyMeant()) {
      reading.refuse(
          other.value(),
          "Now is given twice, here and in %s; keep one, with both date and time"
              .formatted(now.get().value().place()));
    } else {
      reading.note(
          other.value(),
          "%s is not read, since Now is %s"
              .formatted(other.value().shown(), now.get().value().shown()));
    }
  }

  private static void refuseWithoutNow(Sheet sheet, Reading reading) {

    reading
        .faults()
        .add(
            sheet
                .origin()
                .error(
                    "nothing says at what time work stands so; set Now in the table Shop, or rename this table if it should not count"));
  }

  private void add(Sheet sheet) {
    List<Sheet> parts = StateSheets.parts(sheet);
    if (parts.isEmpty()) {
      throw sheet
          .origin()
          .error(
              "there is no header; add a row such as Order, Steps done, Location and Ready, or Machine, Set up for and Ready");
    }
    refuseRowsOutsideTables(sheet, parts);
    if (parts.stream().allMatch(part -> part.rows().size() == 1)) {
      reading.note(sheet.origin(), StateSheets.NO_ROWS);
    }
    for (Sheet part : parts) {
      Table table = Table.of(Topic.STATE, part, (header, rows) -> settle(header, part), reading);
      table.rows().forEach(row -> reading.faults().check(() -> add(table, row)));
    }
  }

  /** A row such as "AGV, ready" looks like a header, and would be lost as one. */
  private void refuseRowsOutsideTables(Sheet sheet, List<Sheet> parts) {
    for (Row row : StateSheets.above(sheet)) {
      if (row.filled().stream().anyMatch(cell -> row.filled().size() > 1 && names.has(cell))) {
        reading.refuse(
            row.filled().get(0), "this row stands above the header; move the header to the top");
      }
    }
    parts.stream()
        .skip(1)
        .flatMap(part -> part.rows().get(0).filled().stream())
        .filter(names::has)
        .forEach(
            cell ->
                reading.refuse(
                    cell,
                    cell.shown()
                        + " may be a name or a title; put a name in double quotes, or use another title"));
  }

  private static void settle(Header header, Sheet part) {
    List<Integer> subjects =
        StateTitles.KINDS.stream()
            .flatMap(column -> Stream.ofNullable(header.known.get(column)))
            .map(SheetCell::column)
            .sorted()
            .toList();
    if (subjects.isEmpty()) {
      return;
    }
    // Beside these columns, a Name only describes.
    header.known.remove(Column.ANY_NAME);
    Row titles = part.rows().get(header.index);
    for (int at = subjects.get(0); at < subjects.get(subjects.size() - 1); at++) {
      if (titles.at(at).isBlank()) {
        throw titles
            .at(at)
            .error(
                "two lists seem to stand side by side; put one under the other, or close the gap");
      }
    }
  }

  private void add(Table table, Row row) {
    Map<Column, SheetCell> named = new EnumMap<>(Column.class);
    for (Column column : StateTitles.SUBJECTS) {
      table.given(row, column).ifPresent(cell -> named.put(kind(column, cell), cell));
    }
    SheetCell order = named.get(Column.TRACKED);
    SheetCell machine = named.get(Column.MACHINE);
    SheetCell vehicle = named.get(Column.VEHICLE);
    SheetCell charger = named.get(Column.CHARGER);
    if (vehicle == null) {
      entries.noteUnread(table, row, Column.CHARGE, "anything but a vehicle");
    }
    if (charger != null && named.size() > 1) {
      throw charger.error("give the charger a row of its own, with when it is free");
    } else if (charger != null) {
      entries.addCharger(charger, table, row);
    } else if (vehicle != null && named.size() > 1) {
      throw vehicle.error("give the vehicle a row of its own, with where and when it is free");
    } else if (vehicle != null) {
      entries.addVehicle(vehicle, table, row);
    } else if (order != null) {
      orders.add(order, table, row);
    } else if (machine != null) {
      entries.addMachine(machine, table, row);
    } else {
      throw row.filled().get(0).error("this row names no order, machine or vehicle; fill that in");
    }
  }

  /** A column such as Resource may hold vehicles and chargers too. */
  private Column kind(Column column, SheetCell cell) {
    Resources resources = names.resources;
    if (column == Column.MACHINE && !resources.machines().has(cell)) {
      if (resources.vehicles().has(cell)) {
        return Column.VEHICLE;
      }
      return names.chargers.has(cell) ? Column.CHARGER : column;
    }
    return column == Column.ANY_NAME ? names.kindOf(cell) : column;
  }

  /** The list has a row for every order, so one that says nothing is no part of the state. */
  private void addListed(Table list) {
    for (Row row : list.rows()) {
      SheetCell name = names.book.nameIn(row);
      if (StateTitles.FACTS.stream().anyMatch(column -> list.given(row, column).isPresent())) {
        reading.faults().check(() -> orders.add(name, list, row));
      } else if (list.has(Column.NEXT_STEP) && names.has(name) && !entries.hasOrder(name)) {
        reading.noteOnce(name, OrderProgress.FROM_THE_FIRST);
      }
    }
  }
}
