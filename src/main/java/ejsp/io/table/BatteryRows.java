package ejsp.io.table;

import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the columns of batteries and the table Chargers. Each title states its unit. */
final class BatteryRows {
  private final Shop shop;
  private final WrittenTables tables;
  private final EnergyUnits units;
  private final String unit;

  BatteryRows(Shop shop, WrittenTables tables) {
    this.shop = shop;
    this.tables = tables;
    units = new EnergyUnits(shop.units());
    unit =
        units.unitFor(
            shop.vehicles().stream()
                .flatMap(each -> Stream.ofNullable(each.battery()))
                .map(Battery::capacity)
                .toList());
    tables.retitle(Topic.VEHICLES, Column.BATTERY, Column.BATTERY.titleWith(unit));
    String power = shop.units().power();
    if (power != null && Units.kilowattsIn(power).isPresent()) {
      tables.retitle(Topic.VEHICLES, Column.CHARGE_POWER, Column.CHARGE_POWER.titleWith(power));
    }
  }

  Object capacity(@Nullable Battery battery) {
    return battery == null ? "" : units.written(battery.capacity(), unit);
  }

  Object chargePower(@Nullable Battery battery) {
    return battery == null ? "" : battery.chargePower();
  }

  static Quoting chargerNames(Shop shop) {
    return new Quoting(shop.chargers().stream().map(Charger::id));
  }

  void addChargers(Quoting places) {
    Quoting names = chargerNames(shop);
    for (Charger each : shop.chargers()) {
      tables.add(
          Topic.CHARGERS,
          StateRows.guarded(names.of(each.id())),
          StateRows.guarded(places.of(each.location())));
    }
  }
}
