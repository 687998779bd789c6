package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Units;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The units that the settings and headers such as "Time (min)" state. They have to agree. */
final class StatedUnits {
  private record Statement(Cell cell, String unit) {}

  private static final Set<String> FACTORS = Set.of("factor", "relative", "x", "×", "-");

  private StatedUnits() {}

  static Units of(Settings settings, Map<Topic, Table> tables) {
    speedUnit(tables.get(Topic.MACHINES)).ifPresent(StatedUnits::requireFactor);
    List<Statement> times =
        statements(settings, Settings.Key.TIME_UNIT, tables.values(), Column.Content.TIME);
    speedUnit(tables.get(Topic.VEHICLES)).flatMap(StatedUnits::timeOf).ifPresent(times::add);
    List<Statement> powers =
        statements(settings, Settings.Key.POWER_UNIT, tables.values(), Column.Content.POWER);
    return new Units(
        agreed(times, unit -> new Units(unit, "kW")), agreed(powers, unit -> new Units("h", unit)));
  }

  private static Optional<Statement> speedUnit(@Nullable Table table) {
    return Optional.ofNullable(table)
        .map(present -> present.headers().get(Column.SPEED))
        .flatMap(cell -> Header.unit(cell).map(unit -> new Statement(cell, unit)));
  }

  /** 100 under "Speed (%)" would make a machine a hundred times as fast. */
  private static void requireFactor(Statement speed) {
    if (!FACTORS.contains(Spelling.key(speed.unit))) {
      throw speed.cell.error(
          "a machine's speed is a factor, and not in %s; give 1 for the times in Routes and 2 for half of them"
              .formatted(speed.unit));
    }
  }

  /** A speed in m/s makes trips take seconds. */
  private static Optional<Statement> timeOf(Statement speed) {
    String time = StringUtils.substringAfterLast(speed.unit, "/").strip();
    return time.isEmpty() ? Optional.empty() : Optional.of(new Statement(speed.cell, time));
  }

  private static List<Statement> statements(
      Settings settings, Settings.Key key, Collection<Table> tables, Column.Content content) {
    List<Statement> all = new ArrayList<>();
    settings
        .cell(key)
        .ifPresent(cell -> all.add(new Statement(cell, settings.text(key).orElseThrow())));
    for (Table table : tables) {
      table
          .headers()
          .forEach(
              (column, cell) ->
                  Header.unit(cell)
                      .filter(unit -> column.content == content)
                      .ifPresent(unit -> all.add(new Statement(cell, unit))));
    }
    return all;
  }

  /** {@code paired} adds a known other unit, so that "min" and "minutes" give the same factor. */
  private static @Nullable String agreed(List<Statement> all, Function<String, Units> paired) {
    if (all.isEmpty()) {
      return null;
    }
    Statement first = all.get(0);
    for (Statement other : all) {
      if (!meaning(other, paired).equals(meaning(first, paired))) {
        throw other.cell.error(
            "the unit is %s here, but %s in %s; nothing is converted, so use one unit throughout"
                .formatted(other.unit, first.unit, first.cell.place()));
      }
    }
    return first.unit;
  }

  private static String meaning(Statement statement, Function<String, Units> paired) {
    Units units =
        InvalidInputException.at(statement.cell.place(), () -> paired.apply(statement.unit));
    return units.givesKilowattHours()
        ? units.energyFactor() + " kWh"
        : Spelling.key(statement.unit);
  }
}
