package ejsp.io.table;

import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.shop.Vehicle;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the setting Now and the table State, with a row for each of its entries. */
final class StateRows {
  private final Shop shop;
  private final WrittenTables tables;
  private final OrderRows orders;
  private final Quoting places;

  StateRows(Shop shop, WrittenTables tables, OrderRows orders, Quoting places) {
    this.shop = shop;
    this.tables = tables;
    this.orders = orders;
    this.places = places;
  }

  void add(State state) {
    WrittenMoments now = new WrittenMoments(shop.clock(), List.of(state.now()), true);
    tables.add(Topic.SHOP, now.title(NowSetting.TITLE), now.moment(state.now()));
    List<Double> times = readyTimes(state);
    if (times.isEmpty()) {
      return;
    }
    WrittenMoments ready =
        new WrittenMoments(shop.clock(), times.stream().filter(time -> time > 0).toList(), true);
    DoubleFunction<Object> moment = time -> time == 0 ? "" : ready.moment(time);
    state.jobs().forEach((id, job) -> job(id, job, moment.apply(job.ready())));
    state.machines().forEach((id, each) -> machine(id, each, moment.apply(each.ready())));
    vehicles(state.vehicles(), moment);
    Quoting chargers = BatteryRows.chargerNames(shop);
    state.chargers().forEach((id, each) -> charger(chargers.of(id), moment.apply(each.ready())));
    if (state.vehicles().isEmpty()) {
      tables.drop(Topic.STATE, Column.VEHICLE);
    }
    if (!ready.areDates() && times.stream().anyMatch(time -> time > 0)) {
      tables.retitle(Topic.STATE, Column.READY, Column.READY.title() + TimeTitles.AFTER_START);
    }
    // A count of 2 could be taken for a step called 2.
    if (shop.jobs().stream()
        .flatMap(job -> job.routing().stream())
        .anyMatch(step -> step.name() != null)) {
      tables.retitle(Topic.STATE, Column.STEPS_DONE, StateTitles.COUNT);
    }
  }

  private static List<Double> readyTimes(State state) {
    return Stream.of(
            state.jobs().values().stream().map(State.OfJob::ready),
            state.machines().values().stream().map(State.OfMachine::ready),
            state.vehicles().values().stream().map(State.OfVehicle::ready),
            state.chargers().values().stream().map(State.OfCharger::ready))
        .flatMap(some -> some)
        .toList();
  }

  /** After a step, a blank location would mean the machine of that step. */
  private void job(String id, State.OfJob job, Object ready) {
    boolean needsSource = job.location() == null && job.done() > 0 && !shop.vehicles().isEmpty();
    String location = needsSource ? Whereabouts.SOURCE : location(job.location());
    tables.add(
        Topic.STATE,
        guarded(orders.job(id)),
        "",
        "",
        "",
        (double) job.done(),
        location,
        "",
        ready,
        "");
  }

  private void machine(String id, State.OfMachine machine, Object ready) {
    String setup = machine.setUpFor() == null ? "" : guarded(orders.setupName(machine.setUpFor()));
    tables.add(Topic.STATE, "", guarded(places.of(id)), "", "", "", "", setup, ready, "");
  }

  private void vehicles(Map<String, State.OfVehicle> vehicles, DoubleFunction<Object> moment) {
    Quoting names = new Quoting(shop.vehicles().stream().map(Vehicle::id));
    EnergyUnits units = new EnergyUnits(shop.units());
    String unit =
        units.unitFor(
            vehicles.values().stream().flatMap(each -> Stream.ofNullable(each.charge())).toList());
    tables.retitle(Topic.STATE, Column.CHARGE, Column.CHARGE.titleWith(unit));
    vehicles.forEach(
        (id, each) -> {
          Double charge = each.charge();
          tables.add(
              Topic.STATE,
              "",
              "",
              guarded(names.of(id)),
              "",
              "",
              location(each.location()),
              "",
              moment.apply(each.ready()),
              charge == null ? "" : units.written(charge, unit));
        });
  }

  private void charger(String name, Object ready) {
    tables.add(Topic.STATE, "", "", "", guarded(name), "", "", "", ready, "");
  }

  private String location(@Nullable String location) {
    return location == null ? "" : guarded(places.of(location));
  }

  /** Quotes a name that could pass for a blank, for the source or for the title of a column. */
  static String guarded(String written) {
    SheetCell cell = SheetCell.of(new Origin("", ','), 0, 0, written);
    boolean isSpecial =
        cell.saysNone()
            || written.equalsIgnoreCase(Whereabouts.SOURCE)
            || StateTitles.COLUMNS.stream().anyMatch(column -> column.rank(cell) >= 0);
    return isSpecial && !Names.isQuoted(written) ? '"' + written + '"' : written;
  }
}
