package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Machine;
import ejsp.shop.Numbers;
import ejsp.shop.Setups;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The rows of one machine or vehicle: one for each speed. */
final class Resource {
  final Cell nameCell;
  private final String name;
  private final Table table;
  private final NumberReader numbers;
  private final List<Row> rows = new ArrayList<>();

  private Resource(String name, Cell nameCell, Table table, NumberReader numbers) {
    this.name = name;
    this.nameCell = nameCell;
    this.table = table;
    this.numbers = numbers;
  }

  /** Groups the rows by the names in a column. A further speed need not repeat the name. */
  static Map<String, Resource> all(Table table, Column column, Names names, NumberReader numbers) {
    Map<String, Resource> all = new LinkedHashMap<>();
    String name = null;
    for (Row row : table.rows()) {
      Cell cell = table.cell(row, column);
      if (name == null || !cell.isBlank() || table.filled(row, Column.SPEED).isEmpty()) {
        name = names.add(cell);
      }
      all.computeIfAbsent(name, id -> new Resource(id, cell, table, numbers)).rows.add(row);
    }
    return all;
  }

  /** A line of text under the table must not become a vehicle, so a speed is not optional. */
  Vehicle vehicle() {
    return new Vehicle(name, speeds(table.has(Column.SPEED)), amount(Column.STANDBY_POWER));
  }

  Machine machine(String location, Setups setups) {
    return new Machine(
        name,
        location,
        speeds(table.has(Column.SPEED) && rows.size() > 1),
        amount(Column.STANDBY_POWER),
        amount(Column.SETUP_POWER),
        setups);
  }

  Optional<Cell> location() {
    return shared(Column.LOCATION, cell -> Spelling.key(cell.value("location")));
  }

  private List<Speed> speeds(boolean needsSpeed) {
    // A forgotten power would make its speed the one that costs nothing.
    boolean needsPower = rows.stream().anyMatch(row -> table.filled(row, Column.POWER).isPresent());
    Map<Double, Cell> places = new HashMap<>();
    List<Speed> levels = new ArrayList<>();
    for (Row row : rows) {
      boolean hasSpeed = needsSpeed || table.filled(row, Column.SPEED).isPresent();
      Cell cell = hasSpeed ? table.cell(row, Column.SPEED) : row.at(nameCell.column());
      double speed = hasSpeed ? numbers.amount(cell, "speed") : 1;
      double power = needsPower ? numbers.amount(table.cell(row, Column.POWER), "power") : 0;
      Cell earlier = places.put(speed, cell);
      if (earlier != null) {
        throw cell.error(
            "speed %s of %s is given twice, here and at %s; keep one row"
                .formatted(Numbers.exact(speed), name, earlier.address()));
      }
      levels.add(InvalidInputException.at(cell.place(), () -> new Speed(speed, power)));
    }
    return levels;
  }

  private double amount(Column column) {
    Function<Cell, Double> value = cell -> numbers.amount(cell, column.noun());
    return shared(column, value).map(value).orElse(0.0);
  }

  /** What holds for all speeds may stand in one row or in several, but has one value. */
  private <T> Optional<Cell> shared(Column column, Function<Cell, T> value) {
    List<Cell> cells = rows.stream().flatMap(row -> table.filled(row, column).stream()).toList();
    for (Cell cell : cells) {
      Cell first = cells.get(0);
      if (!value.apply(cell).equals(value.apply(first))) {
        throw cell.error(
            "the %s of %s is %s here, but %s at %s; give it once"
                .formatted(column.noun(), name, cell.shown(), first.shown(), first.address()));
      }
    }
    return cells.stream().findFirst();
  }
}
