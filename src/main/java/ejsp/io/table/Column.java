package ejsp.io.table;

import java.util.List;
import java.util.Locale;

/** The columns of all tables but the distances. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
enum Column implements Label {
  JOB(Content.NAME, "Job", "Job ID", "Job name", "Order", "Part"),
  STEP(Content.NUMBER, "Step", "Operation", "Op", "Sequence"),
  MACHINE(Content.NAME, "Machine", "Machine ID", "Machine name", "Work centre", "Work center"),
  TIME(Content.TIME, "Time", "Base time", "Processing time", "Duration"),
  RELEASE(Content.TIME, "Release", "Release time", "Release date", "Earliest start"),
  VEHICLE(Content.NAME, "Vehicle", "Vehicle ID", "Vehicle name", "AGV"),
  SPEED(Content.NUMBER, "Speed", "Speed factor"),
  POWER(Content.POWER, "Power", "Processing power", "Driving power"),
  STANDBY_POWER(Content.POWER, "Standby power", "Standby", "Idle power"),
  SETUP_POWER(Content.POWER, "Setup power"),
  LOCATION(Content.NAME, "Location"),
  FROM(Content.NAME, "From job", "From", "Previous job"),
  TO(Content.NAME, "To job", "To", "Next job"),
  SETUP_TIME(Content.TIME, "Setup time", "Setup", "Time", "Duration"),
  SETTING(Content.NAME, "Setting", "Key"),
  VALUE(Content.NAME, "Value");

  enum Content {
    NAME,
    NUMBER,
    TIME,
    POWER
  }

  final Content content;
  private final List<String> names;

  Column(Content content, String... names) {
    this.content = content;
    this.names = List.of(names);
  }

  @Override
  public List<String> names() {
    return names;
  }

  /** Also "Power kW" or "Release in hours". */
  @Override
  public boolean isMistypedAs(String text) {
    return Label.super.isMistypedAs(text)
        || Spelling.key(text).replace('_', ' ').startsWith(noun() + " ");
  }

  /** For the middle of a sentence. */
  String noun() {
    return title().toLowerCase(Locale.ROOT);
  }
}
