package ejsp.io.table;

import ejsp.shop.Numbers;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The table Shop: a name, units, the start, and where jobs start and end. {@link NowSetting} reads
 * the time of a state.
 */
final class ShopSettings {
  enum Key implements Label {
    NAME,
    TIME_UNIT,
    POWER_UNIT,
    DISTANCE_UNIT,
    SPEED_UNIT,
    SOURCE,
    SINK,
    START,
    START_TIME,
    DATE_ORDER,
    CURRENCY,
    VERSION;

    @Override
    public List<String> names() {
      return switch (this) {
        case NAME -> List.of("Name", "Shop name");
        case TIME_UNIT -> List.of("Time unit", "Time units", "Time", "Unit of time", "Times in");
        case POWER_UNIT -> List.of("Power unit", "Power units", "Power");
        case DISTANCE_UNIT -> List.of("Distance unit", "Distance units", "Length unit");
        case SPEED_UNIT -> List.of("Speed unit", "Speed units");
        case SOURCE -> List.of("Source");
        case SINK -> List.of("Sink");
        case START ->
            List.of(
                "Start",
                "Start date",
                "Plan start",
                "Plan start date",
                "Start of plan",
                "Planning start",
                "Planning start date",
                "Plan starts",
                "Schedule start",
                "Horizon start",
                "Week start",
                "Week starting",
                "Start of week",
                "Begin");
        case START_TIME -> List.of("Start time");
        case DATE_ORDER -> List.of("Date order", "Date format", "Dates");
        case CURRENCY -> List.of("Currency");
        case VERSION -> List.of("Workbook format");
      };
    }
  }

  /** The version of tables that say that all in them counts. */
  static final double VERSION = 2;

  private static final Set<Key> ADDED =
      EnumSet.of(Key.START, Key.START_TIME, Key.DATE_ORDER, Key.CURRENCY, Key.VERSION);

  private final Map<Key, SheetCell> values = new EnumMap<>(Key.class);

  private final Reading reading;

  ShopSettings(Table table, Reading reading) {
    this.reading = reading;
    Map<SheetCell, SheetCell> unknown = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      SheetCell label = table.cell(row, Column.SETTING);
      SheetCell value = table.cell(row, Column.VALUE);
      if (NowSetting.isLabel(label)) {
        continue;
      }
      reading
          .faults()
          .attempt(() -> label.value("setting"))
          .ifPresent(
              text ->
                  key(key -> key.rank(text) >= 0 && counts(key, label, value))
                      .ifPresentOrElse(key -> put(key, value), () -> unknown.put(label, value)));
      label.requireAtMost("unknown settings", unknown.size(), 100);
    }
    unknown.forEach(this::refuseSlipOrNote);
    if (cell(Key.VERSION).isPresent()) {
      reading.additions().confirm();
    }
  }

  /** The sheet with a header, which people leave out since the settings name themselves. */
  static Sheet headed(Sheet sheet) {
    Optional<SheetCell> first =
        sheet.top().stream()
            .flatMap(row -> row.filled().stream().limit(1))
            .filter(cell -> key(key -> key.rank(cell.text()) >= 0).isPresent())
            .findFirst()
            .or(() -> NowSetting.in(sheet).stream().map(NowSetting::label).findFirst());
    if (first.isEmpty() || !Header.likeliest(Topic.SHOP, sheet).known.isEmpty()) {
      return sheet;
    }
    SheetCell at = first.get();
    Row header =
        new Row(
            List.of(
                at.with(Column.SETTING.title()),
                SheetCell.of(at.origin(), at.row(), at.column() + 1, Column.VALUE.title())));
    return new Sheet(
        sheet.origin(),
        Stream.concat(
                Stream.of(header),
                sheet.rows().stream()
                    .filter(row -> row.last().row() >= at.row() || row.filled().size() > 1))
            .toList());
  }

  private boolean counts(Key key, SheetCell label, SheetCell value) {
    if (key == Key.VERSION && !value.isBlank() && !value.text().equals(Numbers.exact(VERSION))) {
      reading.refuse(
          value, "the workbook format is %s; this release knows 2".formatted(value.shown()));
    }
    return !ADDED.contains(key)
        || value.isBlank()
        || reading
            .additions()
            .counts(
                key == Key.CURRENCY ? Addition.TARIFF : Addition.START,
                "the setting " + label.shown());
  }

  Optional<SheetCell> cell(Key key) {
    return Optional.ofNullable(values.get(key)).filter(cell -> !cell.isBlank());
  }

  /** The cell with the date on which the plan starts. */
  Optional<SheetCell> start() {
    return cell(Key.START).or(() -> cell(Key.START_TIME));
  }

  Optional<String> text(Key key) {
    String what = key.title().toLowerCase(Locale.ROOT);
    return cell(key).flatMap(cell -> reading.faults().attempt(() -> Names.spelt(cell, what)));
  }

  Optional<Statement> statement(Key key) {
    return text(key).map(unit -> new Statement(cell(key).orElseThrow(), unit));
  }

  private void put(Key key, SheetCell value) {
    SheetCell earlier = values.put(key, value);
    if (earlier != null) {
      reading.refuse(
          value,
          "%s is given twice, here and at %s; keep one".formatted(key.title(), earlier.address()));
    }
  }

  private void refuseSlipOrNote(SheetCell label, SheetCell value) {
    Set<Key> rarelyNeeded = EnumSet.of(Key.DISTANCE_UNIT, Key.SPEED_UNIT);
    Optional<Key> meant =
        key(
            key ->
                !rarelyNeeded.contains(key)
                    && !ADDED.contains(key)
                    && cell(key).isEmpty()
                    && key.isMistypedAs(label.text()));
    if (meant.isPresent()) {
      reading.refuse(label, meant.get().slip(label.text()));
      values.put(meant.get(), value);
    } else {
      reading.note(label, label.shown() + " is no setting, and is not read");
    }
  }

  private static Optional<Key> key(Predicate<Key> test) {
    return Arrays.stream(Key.values()).filter(test).findFirst();
  }
}
