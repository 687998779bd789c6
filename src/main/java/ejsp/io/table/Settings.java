package ejsp.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The table Shop: a name, units, and where jobs start and end. */
final class Settings {
  enum Key implements Label {
    NAME,
    TIME_UNIT,
    POWER_UNIT,
    SOURCE,
    SINK;

    @Override
    public List<String> names() {
      return switch (this) {
        case NAME -> List.of("Name", "Shop name");
        case TIME_UNIT -> List.of("Time unit", "Time units", "Time");
        case POWER_UNIT -> List.of("Power unit", "Power units", "Power");
        case SOURCE -> List.of("Source");
        case SINK -> List.of("Sink");
      };
    }
  }

  private final Map<Key, Cell> values = new EnumMap<>(Key.class);

  Settings(Table table, Consumer<String> notes) {
    List<Cell> unknown = new ArrayList<>();
    for (Row row : table.rows()) {
      Cell label = table.cell(row, Column.SETTING);
      String text = label.value("setting");
      Arrays.stream(Key.values())
          .filter(key -> key.rank(text) >= 0)
          .findFirst()
          .ifPresentOrElse(
              key -> put(key, table.cell(row, Column.VALUE)), () -> unknown.add(label));
      label.requireAtMost("unknown settings", unknown.size(), 100);
    }
    for (Cell label : unknown) {
      refuseSlip(label);
      notes.accept(label.place() + ": " + label.shown() + " is no setting, and is not read");
    }
  }

  Optional<Cell> cell(Key key) {
    return Optional.ofNullable(values.get(key)).filter(cell -> !cell.isBlank());
  }

  Optional<String> text(Key key) {
    return cell(key).map(cell -> Names.spelt(cell, key.title().toLowerCase(Locale.ROOT)));
  }

  private void put(Key key, Cell value) {
    Cell earlier = values.put(key, value);
    if (earlier != null) {
      throw value.error(
          "%s is given twice, here and at %s; keep one".formatted(key.title(), earlier.address()));
    }
  }

  private void refuseSlip(Cell label) {
    for (Key key : Key.values()) {
      if (cell(key).isEmpty() && key.isMistypedAs(label.text())) {
        throw label.error(key.slip(label.text()));
      }
    }
  }
}
