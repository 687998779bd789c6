package ejsp.io.table;

import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.shop.ShopVersion;
import ejsp.shop.Speed;
import ejsp.shop.State;
import ejsp.shop.Tariff;
import ejsp.shop.Vehicle;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays a shop out as tables. Rows hold strings, doubles, dates and times of day, under a header.
 */
final class ShopRows {
  private final Shop shop;
  private final WrittenTables tables = new WrittenTables();
  private final Quoting places;
  private final OpeningRows opening;
  private final List<String> resources = new ArrayList<>();

  private ShopRows(Shop shop) {
    this.shop = shop;
    opening = new OpeningRows(shop, tables);
    Layout layout = shop.layout();
    // A machine's name also names its location, so the two kinds are quoted alike.
    places =
        new Quoting(
            Stream.concat(
                shop.machines().stream().flatMap(each -> Stream.of(each.id(), each.location())),
                layout == null ? Stream.of() : layout.locations().stream()));
  }

  static Map<Topic, List<List<Object>>> of(Shop shop) {
    ShopRows rows = new ShopRows(shop);
    OrderRows orders = new OrderRows(shop, rows.tables, rows.places);
    SetupRows setups = new SetupRows(rows.tables, orders.add());
    shop.machines().forEach(machine -> rows.machine(machine, setups));
    rows.vehicles();
    rows.opening.add(rows.resources);
    rows.distances(shop.layout());
    rows.settings(shop.layout());
    Tariff tariff = shop.tariff();
    if (tariff != null) {
      TariffRows.add(tariff, shop, rows.tables);
    }
    State state = shop.state();
    if (state != null) {
      new StateRows(shop, rows.tables, orders, rows.places).add(state);
    }
    return rows.tables.finish();
  }

  private void machine(Machine machine, SetupRows setups) {
    String name = places.of(machine.id());
    String location = machine.location().equals(machine.id()) ? "" : places.of(machine.location());
    speeds(
        Topic.MACHINES,
        name,
        machine.speeds(),
        List.of(
            machine.standbyPower(),
            machine.setupPower(),
            location,
            opening.calendarOf(machine.availability()),
            machine.setupAhead() ? "yes" : ""));
    setups.add(name, machine.setups());
  }

  private void vehicles() {
    Quoting names = new Quoting(shop.vehicles().stream().map(Vehicle::id));
    boolean loads = ShopRule.HANDLING.isUsedBy(shop);
    BatteryRows batteries = new BatteryRows(shop, tables);
    batteries.addChargers(places);
    for (Vehicle each : shop.vehicles()) {
      speeds(
          Topic.VEHICLES,
          names.of(each.id()),
          each.speeds(),
          List.of(
              each.standbyPower(),
              opening.calendarOf(each.availability()),
              loads ? each.loadTime() : "",
              loads ? each.unloadTime() : "",
              batteries.capacity(each.battery()),
              batteries.chargePower(each.battery())));
    }
  }

  /**
   * Adds a row per speed. Values for all speeds stand in the first row alone, so that a user
   * changes them in one place.
   */
  private void speeds(Topic topic, String name, List<Speed> levels, List<Object> once) {
    resources.add(name);
    for (Speed level : levels) {
      List<Object> row = new ArrayList<>(List.of(name, level.speed(), level.power()));
      row.addAll(level.equals(levels.get(0)) ? once : Collections.nCopies(once.size(), ""));
      tables.add(topic, row.toArray());
    }
  }

  private void distances(@Nullable Layout layout) {
    List<String> names =
        layout == null ? List.of() : layout.locations().stream().map(places::of).toList();
    tables.add(Topic.DISTANCES, Stream.concat(Stream.of("From \\ To"), names.stream()).toArray());
    for (int from = 0; layout != null && from < names.size(); from++) {
      List<Object> row = new ArrayList<>(List.of(names.get(from)));
      Arrays.stream(layout.distances().row(from)).forEach(row::add);
      tables.add(Topic.DISTANCES, row.toArray());
    }
  }

  private void settings(@Nullable Layout layout) {
    String sink = layout == null ? null : layout.sink();
    tables.add(Topic.SHOP, ShopSettings.Key.NAME.title(), Quoting.alone(shop.name()));
    tables.add(Topic.SHOP, ShopSettings.Key.TIME_UNIT.title(), Quoting.alone(shop.units().time()));
    tables.add(
        Topic.SHOP, ShopSettings.Key.POWER_UNIT.title(), Quoting.alone(shop.units().power()));
    tables.add(
        Topic.SHOP,
        ShopSettings.Key.SOURCE.title(),
        layout == null ? "" : places.of(layout.source()));
    tables.add(Topic.SHOP, ShopSettings.Key.SINK.title(), sink == null ? "" : places.of(sink));

    LocalDateTime start = shop.start();
    if (start != null) {
      tables.add(
          Topic.SHOP,
          ShopSettings.Key.START.title(),
          WrittenMoments.fitsACell(start) ? start : start.toString());
    }
    if (hasAdditions()) {
      tables.add(Topic.SHOP, ShopSettings.Key.VERSION.title(), ShopSettings.VERSION);
    }
  }

  /** Whether release 1.0.0 would pass over a part of the tables. It read due times and weights. */
  private boolean hasAdditions() {
    List<Job> undue = shop.jobs().stream().map(job -> job.withDue(null, 1)).toList();
    return ShopVersion.of(shop.withParts(undue, shop.machines(), shop.vehicles())) > 1;
  }
}
