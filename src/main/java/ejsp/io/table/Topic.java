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

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables of a shop, in the order of a workbook's sheets. */
enum Topic implements Label {
  ROUTES,
  JOBS,
  MACHINES,
  VEHICLES,
  DISTANCES,
  SETUPS,
  SHOP;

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
    };
  }

  /** The columns without Step name, which few shops need. */
  List<Column> usualColumns() {
    return columns().stream().filter(column -> column != Column.STEP_NAME).toList();
  }

  /**
   * All columns that are written: those of the header, and then those that {@link JobColumn} finds.
   */
  List<Column> writtenColumns() {
    return this == JOBS
        ? Stream.concat(columns().stream(), JobColumn.COLUMNS.stream()).toList()
        : columns();
  }

  List<Column> required() {
    return switch (this) {
      case ROUTES -> List.of(JOB, MACHINE, TIME);
      case JOBS, MACHINES, VEHICLES -> columns().subList(0, 1);
      case DISTANCES, SETUPS, SHOP -> columns();
    };
  }

  static Optional<Topic> named(String name) {
    return Arrays.stream(values()).filter(topic -> topic.rank(name) >= 0).findFirst();
  }
}
