package ejsp.io.table;

import static ejsp.io.table.Column.FROM;
import static ejsp.io.table.Column.JOB;
import static ejsp.io.table.Column.LOCATION;
import static ejsp.io.table.Column.MACHINE;
import static ejsp.io.table.Column.POWER;
import static ejsp.io.table.Column.RELEASE;
import static ejsp.io.table.Column.SETTING;
import static ejsp.io.table.Column.SETUP_POWER;
import static ejsp.io.table.Column.SETUP_TIME;
import static ejsp.io.table.Column.SPEED;
import static ejsp.io.table.Column.STANDBY_POWER;
import static ejsp.io.table.Column.STEP;
import static ejsp.io.table.Column.TIME;
import static ejsp.io.table.Column.TO;
import static ejsp.io.table.Column.VALUE;
import static ejsp.io.table.Column.VEHICLE;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** The tables of a shop, in the order of a workbook's sheets. */
enum Topic implements Label {
  ROUTES,
  JOBS,
  ORDERS,
  PRODUCTS,
  FAMILIES,
  MACHINES,
  VEHICLES,
  CHARGERS,
  DISTANCES,
  SETUPS,
  SHIFTS,
  HOLIDAYS,
  MAINTENANCE,
  TARIFF,
  STATE,
  SHOP;

  /** The tables that every release knows. {@link AddedSheets} finds the others. */
  static final List<Topic> FIRST =
      List.of(ROUTES, JOBS, MACHINES, VEHICLES, DISTANCES, SETUPS, SHOP);

  @Override
  public List<String> names() {
    return switch (this) {
      case ROUTES -> List.of("Routes", "Route", "Routing", "Routings", "Operations");
      case JOBS -> List.of("Jobs", "Job");
      case MACHINES -> List.of("Machines", "Machine");
      case VEHICLES -> List.of("Vehicles", "Vehicle", "AGVs", "AGV");
      case DISTANCES -> List.of("Distances", "Distance");
      case SETUPS -> List.of("Setups", "Setup", "Setup times", "Changeovers");
      case SHOP -> List.of("Shop", "Settings");
      case ORDERS, PRODUCTS, FAMILIES, CHARGERS, SHIFTS, HOLIDAYS, MAINTENANCE, TARIFF, STATE ->
          List.of(StringUtils.capitalize(name().toLowerCase(Locale.ROOT)));
    };
  }

  /**
   * Also counts a name that contains ours, such as "Setups 2025". "Shop" and "Jobs" are exempt,
   * since many other names contain them.
   */
  @Override
  public boolean isMistypedAs(String text) {
    return Label.super.isMistypedAs(text)
        || (title().length() > 4 && Spelling.letters(text).contains(Spelling.letters(title())));
  }

  /**
   * The columns by which the header is found, in the order in which they are written. The distances
   * have none, since their titles are locations.
   */
  List<Column> columns() {
    return switch (this) {
      case ROUTES -> List.of(JOB, STEP, MACHINE, TIME, Column.STEP_NAME);
      case JOBS -> List.of(JOB, RELEASE);
      case MACHINES -> List.of(MACHINE, SPEED, POWER, STANDBY_POWER, SETUP_POWER, LOCATION);
      case VEHICLES -> List.of(VEHICLE, SPEED, POWER, STANDBY_POWER);
      case DISTANCES -> List.of();
      case SETUPS -> List.of(MACHINE, FROM, TO, SETUP_TIME);
      case SHOP -> List.of(SETTING, VALUE);
      case ORDERS -> List.of(JOB, Column.PRODUCT);
      case PRODUCTS -> List.of(Column.PRODUCT, Column.FAMILY, Column.ROUTING);
      case FAMILIES -> List.of(Column.FAMILY, Column.PRODUCT);
      case SHIFTS ->
          List.of(
              Column.CALENDAR,
              Column.DAYS,
              Column.BEGIN,
              Column.END,
              Column.BREAK,
              Column.RESOURCE,
              VEHICLE,
              Column.SHIFT,
              Column.KIND,
              Column.HOURS,
              Column.BREAK_BEGIN,
              Column.BREAK_END,
              Column.PERIOD);
      case HOLIDAYS, MAINTENANCE ->
          List.of(
              Column.RESOURCE,
              Column.FIRST_DAY,
              Column.BEGIN,
              Column.END,
              Column.LENGTH,
              VEHICLE,
              Column.CALENDAR,
              Column.LAST_DAY,
              Column.KIND,
              Column.REASON);
      case CHARGERS -> List.of(Column.CHARGER_NAME, Column.WHEREABOUTS);
      case TARIFF -> TariffColumns.ALL;
      case STATE -> StateTitles.COLUMNS;
    };
  }

  /** The columns that are looked for once the header is found, and the addition that each is. */
  Map<Column, Addition> addedColumns() {
    return switch (this) {
      case ROUTES ->
          Map.of(
              Column.LAG,
              Addition.LAGS,
              Column.OTHER_MACHINE,
              Addition.ALTERNATIVES,
              Column.OTHER_TIME,
              Addition.ALTERNATIVES);
      case MACHINES ->
          Map.of(Column.OWN_CALENDAR, Addition.SHIFTS, Column.SETUP_AHEAD, Addition.SETUPS_AHEAD);
      case VEHICLES ->
          Map.of(
              Column.OWN_CALENDAR,
              Addition.SHIFTS,
              Column.LOAD_TIME,
              Addition.LOADING,
              Column.UNLOAD_TIME,
              Addition.LOADING);
      default -> Map.of();
    };
  }

  /** The columns without Step name, which few shops need. */
  List<Column> usualColumns() {
    return columns().stream().filter(column -> column != Column.STEP_NAME).toList();
  }

  /** The columns that are written, but for the distances. */
  List<Column> writtenColumns() {
    return switch (this) {
      case ROUTES ->
          List.of(JOB, Column.PRODUCT, STEP, MACHINE, TIME, Column.LAG, Column.STEP_NAME);
      case JOBS ->
          List.of(
              JOB,
              Column.PRODUCT,
              Column.QUANTITY,
              RELEASE,
              Column.DUE,
              Column.WEIGHT,
              Column.FAMILY);
      case ORDERS ->
          List.of(
              Column.ORDER,
              Column.PRODUCT,
              Column.QUANTITY,
              RELEASE,
              Column.DUE,
              Column.WEIGHT,
              Column.FAMILY);
      case FAMILIES -> List.of(Column.FAMILY);
      case MACHINES ->
          List.of(
              MACHINE,
              SPEED,
              POWER,
              STANDBY_POWER,
              SETUP_POWER,
              LOCATION,
              Column.OWN_CALENDAR,
              Column.SETUP_AHEAD);
      case VEHICLES ->
          List.of(
              VEHICLE,
              SPEED,
              POWER,
              STANDBY_POWER,
              Column.OWN_CALENDAR,
              Column.LOAD_TIME,
              Column.UNLOAD_TIME,
              Column.BATTERY,
              Column.CHARGE_POWER);
      case SHIFTS ->
          List.of(
              Column.CALENDAR, Column.DAYS, Column.BEGIN, Column.END, Column.BREAK, Column.PERIOD);
      case HOLIDAYS, MAINTENANCE -> List.of(Column.RESOURCE, VEHICLE, Column.BEGIN, Column.END);
      case STATE -> StateTitles.WRITTEN;
      case TARIFF -> TariffColumns.WRITTEN;
      case PRODUCTS, CHARGERS, DISTANCES, SETUPS, SHOP -> columns();
    };
  }

  List<Column> required() {
    return switch (this) {
      case ROUTES -> List.of(JOB, MACHINE, TIME);
      case JOBS, ORDERS, PRODUCTS, FAMILIES, MACHINES, VEHICLES -> columns().subList(0, 1);
      case SETUPS -> List.of(FROM, TO, SETUP_TIME);
      case TARIFF -> List.of(Column.PRICE);
      case CHARGERS, SHIFTS, HOLIDAYS, MAINTENANCE, STATE -> List.of();
      case DISTANCES, SHOP -> columns();
    };
  }

  static Optional<Topic> named(String name) {
    return FIRST.stream().filter(topic -> topic.rank(name) >= 0).findFirst();
  }
}
