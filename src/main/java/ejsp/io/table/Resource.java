package ejsp.io.table;

import ejsp.shop.Availability;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Machine;
import ejsp.shop.Numbers;
import ejsp.shop.Setups;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The rows of one machine or vehicle: one for each speed. */
final class Resource {
  /** A machine's speed outside this range is more likely in rpm or per cent than a factor. */
  private static final double SLOWEST = 0.1;

  private static final double FASTEST = 5;

  final SheetCell nameCell;
  private final String name;
  private final Table table;
  private final Reading reading;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Double, SheetCell> speedCells = new LinkedHashMap<>();

  private Resource(String name, SheetCell nameCell, Table table, Reading reading) {
    this.name = name;
    this.nameCell = nameCell;
    this.table = table;
    this.reading = reading;
  }

  /** Groups the rows by the names in a column. A further speed need not repeat the name. */
  static Map<String, Resource> all(Table table, Column column, Names names, Reading reading) {
    Map<String, Resource> all = new LinkedHashMap<>();
    Optional<String> name = Optional.empty();
    for (Row row : table.rows()) {
      SheetCell cell = table.cell(row, column);
      if (all.isEmpty() || !cell.isBlank() || table.filled(row, Column.SPEED).isEmpty()) {
        name = names.add(cell);
      }
      name.ifPresent(
          known ->
              all.computeIfAbsent(known, id -> new Resource(id, cell, table, reading))
                  .rows
                  .add(row));
    }
    return all;
  }

  /**
   * Makes a vehicle of the rows. If the table has speeds, each row needs one, or a remark under the
   * table would become a vehicle.
   *
   * @param scale turns a typed speed into the shop's units
   */
  Vehicle vehicle(double scale, Durations durations) {
    return new Vehicle(name, speeds(table.has(Column.SPEED), scale), amount(Column.STANDBY_POWER))
        .withHandling(length(Column.LOAD_TIME, durations), length(Column.UNLOAD_TIME, durations));
  }

  Machine machine(String location, Setups setups, Doubts doubts) {
    List<Speed> speeds = speeds(table.has(Column.SPEED) && rows.size() > 1, 1);
    speedCells.keySet().stream()
        .filter(speed -> speed < SLOWEST || speed > FASTEST)
        .findFirst()
        .ifPresent(
            speed ->
                doubts.add(
                    Objects.requireNonNull(speedCells.get(speed)),
                    "the times on %s are divided by its speed of %s; it is a factor, not rpm or per cent, so give 1 for the times as typed"
                        .formatted(name, Numbers.exact(speed))));
    return new Machine(
        name,
        location,
        speeds,
        amount(Column.STANDBY_POWER),
        amount(Column.SETUP_POWER),
        setups,
        Availability.ALWAYS,
        shared(Column.SETUP_AHEAD, Resource::isYes).filter(Resource::isYes).isPresent());
  }

  Optional<SheetCell> calendar() {
    return shared(Column.OWN_CALENDAR, cell -> Spelling.key(cell.value("calendar")));
  }

  private static boolean isYes(SheetCell cell) {
    String word = Spelling.key(cell.value("setup ahead"));
    boolean isYes = word.matches("y|yes|true|x|1|ja|✓|✔");
    if (!isYes && !cell.saysNone() && !word.matches("n|no|false|0|nein")) {
      throw cell.error("setup ahead is %s; write yes or no".formatted(cell.shown()));
    }
    return isYes;
  }

  private double length(Column column, Durations durations) {
    Function<SheetCell, Double> value =
        cell ->
            cell.saysNone()
                ? 0
                : durations.read(cell, table.heading(column).orElseThrow(), column.noun(), false);
    return shared(column, value).map(value).orElse(0.0);
  }

  /** The cell of an optional number that holds for all speeds, if it can be read. */
  Optional<SheetCell> given(Column column, Function<SheetCell, Double> value) {
    return shared(column, cell -> cell.saysNone() ? Double.NaN : value.apply(cell))
        .filter(cell -> !cell.saysNone());
  }

  boolean gives(Column column) {
    return rows.stream().anyMatch(row -> table.given(row, column).isPresent());
  }

  Optional<SheetCell> location() {
    return shared(Column.LOCATION, cell -> Spelling.key(cell.value("location")));
  }

  private List<Speed> speeds(boolean needsSpeed, double scale) {
    // If one speed has a power, all need one, since a speed without would seem to cost nothing.
    boolean needsPower = rows.stream().anyMatch(row -> table.filled(row, Column.POWER).isPresent());
    List<Speed> levels = new ArrayList<>();
    for (Row row : rows) {
      boolean hasSpeed = needsSpeed || table.filled(row, Column.SPEED).isPresent();
      SheetCell cell = hasSpeed ? table.cell(row, Column.SPEED) : row.under(nameCell).with("1");
      Optional<Double> speed = reading.faults().attempt(() -> newSpeed(cell) * scale);
      // A row without a speed has been refused for that, so its missing power is no second fault.
      boolean isStray = speed.isEmpty() && cell.isBlank();
      double power =
          needsPower && !isStray ? reading.amount(table.cell(row, Column.POWER), "power") : 0;
      speed.flatMap(value -> level(cell, value, power)).ifPresent(levels::add);
    }
    return levels.isEmpty() ? Speed.DEFAULT : levels;
  }

  private Optional<Speed> level(SheetCell cell, double speed, double power) {
    return reading
        .faults()
        .attempt(() -> InvalidInputException.at(cell.place(), () -> new Speed(speed, power)));
  }

  private double newSpeed(SheetCell cell) {
    double speed = reading.numbers().amount(cell, "speed");
    SheetCell earlier = speedCells.put(speed, cell);
    if (earlier != null) {
      throw cell.error(
          "speed %s of %s is given twice, here and at %s; keep one row"
              .formatted(Numbers.exact(speed), name, earlier.address()));
    }
    return speed;
  }

  private double amount(Column column) {
    Function<SheetCell, Double> value = cell -> reading.numbers().amount(cell, column.noun());
    return shared(column, value).map(value).orElse(0.0);
  }

  /**
   * The cell of a value that holds for all speeds. It may be repeated in several rows, but they
   * must agree.
   */
  private <T> Optional<SheetCell> shared(Column column, Function<SheetCell, T> value) {
    List<SheetCell> cells =
        rows.stream()
            .flatMap(row -> table.filled(row, column).stream())
            .filter(cell -> reading.faults().attempt(() -> value.apply(cell)).isPresent())
            .toList();
    for (SheetCell cell : cells) {
      SheetCell first = cells.get(0);
      if (!value.apply(cell).equals(value.apply(first))) {
        reading.refuse(
            cell,
            "the %s of %s is %s here, but %s at %s; give it once"
                .formatted(column.noun(), name, cell.shown(), first.shown(), first.address()));
      }
    }
    return cells.stream().findFirst();
  }
}
