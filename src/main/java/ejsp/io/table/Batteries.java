package ejsp.io.table;

import ejsp.shop.Battery;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads the batteries in the table Vehicles, and the charges that a state gives them. */
final class Batteries {
  /** A full charge outside these hours more likely comes of a wrong unit. */
  private static final double QUICKEST = 1 / 60.0;

  private static final double SLOWEST = 24;
  private static final double ROUNDING = 1e-9;
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private final Table table;
  private final EnergyUnits units;
  private final Reading reading;
  private final Map<String, Battery> byVehicle = new HashMap<>();

  Batteries(Table table, Map<String, Resource> vehicles, Units units, Reading reading) {
    this.table = table;
    this.units = new EnergyUnits(units);
    this.reading = reading;
    vehicles.forEach((name, rows) -> reading.faults().check(() -> add(name, rows)));
  }

  /** Takes the two columns if both are there. One alone may be from a list of equipment. */
  static void claim(Header header, Reading reading) {
    List<SheetCell> unread = header.unknown();
    List<Column> pair = List.of(Column.BATTERY, Column.CHARGE_POWER);
    if (pair.stream().allMatch(each -> unread.stream().anyMatch(title -> each.rank(title) >= 0))) {
      pair.forEach(
          column ->
              column
                  .among(unread, Addition.BATTERIES, reading)
                  .ifPresent(title -> header.known.put(column, title)));
    }
  }

  boolean isEmpty() {
    return byVehicle.isEmpty();
  }

  Vehicle fitted(Vehicle vehicle) {
    Battery battery = byVehicle.get(vehicle.id());
    if (battery != null && vehicle.speeds().stream().allMatch(each -> each.power() == 0)) {
      reading.noteOnce(
          title(Column.BATTERY),
          "a vehicle without a Power takes nothing from its battery, so it never charges");
    }
    return vehicle.withBattery(battery);
  }

  /**
   * What a vehicle's battery holds by a cell of the state. Null if it is full, or there is none.
   */
  @Nullable Double charge(String vehicle, SheetCell cell, SheetCell title) {
    Battery battery = byVehicle.get(vehicle);
    if (battery == null) {
      reading.note(
          cell, vehicle + " has no battery in the table Vehicles, so its charge is not read");
      return null;
    }
    if (cell.text().equalsIgnoreCase("full")) {
      return null;
    }
    double charge = charge(Measured.in(cell), title, battery.capacity());
    if (charge > battery.capacity() * (1 + ROUNDING)) {
      throw cell.error(
          "the charge %s is more than the battery of %s holds, which is %s; give it in %s, or as in 80%%"
              .formatted(cell.shown(), vehicle, shown(battery.capacity()), units.usual()));
    }
    return charge;
  }

  private double charge(Measured value, SheetCell title, double capacity) {
    double amount = reading.numbers().amount(value.number(), "charge");
    Optional<Statement> unit = EnergyTitles.unit(value, title);
    boolean isPercent =
        unit.map(stated -> EnergyTitles.isPercent(stated.unit()))
            .orElse(Spelling.letters(title.text()).matches(".*soc|stateofcharge"));
    if (isPercent) {
      return share(value, amount, capacity);
    }
    if (unit.isPresent()) {
      return units.energy(amount, unit.get());
    }
    // People give a charge in the unit in which they gave the capacity.
    Statement usual =
        EnergyTitles.unit(new Measured(title, ""), title(Column.BATTERY))
            .orElse(new Statement(title, units.usual()));
    reading.noteOnce(
        title,
        "charges without a unit are read in %s, and not in per cent; state the unit, as in Charge (%s) or Charge (%%)"
            .formatted(usual.unit(), usual.unit()));
    return units.energy(amount, usual);
  }

  /** A spreadsheet stores 80% as 0.8, and that is what is left if the format is lost. */
  private static double share(Measured value, double percent, double capacity) {
    if (value.unit().isEmpty() && percent > 0 && percent <= 1) {
      throw value
          .number()
          .error(
              "%s may be a share or a per cent; write %s%% or %s%%"
                  .formatted(
                      value.number().shown(),
                      Numbers.rounded(100 * percent, 6),
                      Numbers.exact(percent)));
    }
    return Measured.scaled(capacity, BigDecimal.valueOf(percent), HUNDRED);
  }

  private void add(String vehicle, Resource rows) {
    Optional<SheetCell> capacity = rows.given(Column.BATTERY, this::capacity);
    Optional<SheetCell> power = rows.given(Column.CHARGE_POWER, this::power);
    if (capacity.isPresent() && power.isPresent()) {
      Battery battery =
          InvalidInputException.at(
              capacity.get().place(),
              () -> new Battery(capacity(capacity.get()), power(power.get())));
      byVehicle.put(vehicle, battery);
      doubtChargingTime(vehicle, battery, capacity.get());
    } else if (rows.gives(Column.BATTERY) != rows.gives(Column.CHARGE_POWER)) {
      capacity
          .or(() -> power)
          .ifPresent(
              cell ->
                  reading.refuse(
                      cell,
                      "the battery of %s needs both a capacity and a charge power; fill in the other, or clear this cell"
                          .formatted(vehicle)));
    }
  }

  private double capacity(SheetCell cell) {
    Measured value = Measured.in(cell);
    double amount = reading.numbers().amount(value.number(), "battery capacity");
    return units.energy(
        amount, EnergyTitles.unit(value, title(Column.BATTERY)).orElseGet(this::assumedUnit));
  }

  private Statement assumedUnit() {
    SheetCell title = title(Column.BATTERY);
    reading.noteOnce(
        title,
        units.shop().givesKilowattHours()
            ? "capacities without a unit are read in kWh; state the unit, as in Battery capacity (kWh)"
            : "capacities are read as power times time, and not in kWh; for kWh, %s, and else add (%s) to the title"
                .formatted(EnergyUnits.HOW_TO_SET, EnergyUnits.OWN));
    return new Statement(title, units.usual());
  }

  /** Without a unit, it is in that of all other powers. */
  private double power(SheetCell cell) {
    Measured value = Measured.in(cell);
    double amount = reading.numbers().amount(value.number(), "charge power");
    if (amount == 0) {
      throw cell.error("the charge power is 0; give one above 0, or no battery");
    }
    return EnergyTitles.unit(value, title(Column.CHARGE_POWER))
        .map(unit -> units.power(amount, unit))
        .orElse(amount);
  }

  private void doubtChargingTime(String vehicle, Battery battery, SheetCell cell) {
    double time = battery.capacity() / battery.chargePower();
    Units.hoursIn(units.shop().time()).stream()
        .map(hours -> hours * time)
        .filter(hours -> hours < QUICKEST || hours > SLOWEST)
        .forEach(
            hours ->
                reading.note(
                    cell,
                    "a full charge of %s takes %s h; see that the units of its capacity and charge power are right"
                        .formatted(vehicle, Numbers.rounded(hours, 4))));
  }

  private String shown(double energy) {
    return (Numbers.rounded(energy * units.shop().energyFactor(), 6)
            + " "
            + StringUtils.defaultString(units.shop().energy()))
        .strip();
  }

  private SheetCell title(Column column) {
    return table.heading(column).orElseThrow();
  }
}
