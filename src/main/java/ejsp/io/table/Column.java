package ejsp.io.table;

import ejsp.shop.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The columns of all tables but the distances. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
enum Column implements Label {
  JOB(ValueType.NAME, "Job", "Job ID", "Job name", "Order", "Part"),
  STEP(ValueType.NUMBER, "Step", "Operation", "Op", "Sequence"),
  MACHINE(ValueType.NAME, "Machine", "Machine ID", "Machine name", "Work centre", "Work center"),
  TIME(ValueType.TIME, "Time", "Base time", "Processing time", "Duration"),
  STEP_NAME(ValueType.NAME, "Step name"),
  RELEASE(ValueType.TIME, "Release", "Release time", "Release date", "Earliest start"),
  DUE(ValueType.TIME, "Due", "Due date", "Due time", "Deadline", DueTimes.PLAIN_TITLE),
  WEIGHT(ValueType.NUMBER, "Lateness weight", "Weight", "Priority"),
  VEHICLE(ValueType.NAME, "Vehicle", "Vehicle ID", "Vehicle name", "AGV"),
  SPEED(ValueType.NUMBER, "Speed", "Speed factor"),
  POWER(ValueType.POWER, "Power", "Processing power", "Driving power"),
  STANDBY_POWER(ValueType.POWER, "Standby power", "Standby", "Idle power"),
  SETUP_POWER(ValueType.POWER, "Setup power"),
  LOCATION(ValueType.NAME, "Location"),
  FROM(ValueType.NAME, "From job", "From", "Previous job"),
  TO(ValueType.NAME, "To job", "To", "Next job"),
  SETUP_TIME(ValueType.TIME, "Setup time", "Setup", "Time", "Duration"),
  SETTING(ValueType.NAME, "Setting", "Key"),
  VALUE(ValueType.NAME, "Value");

  enum ValueType {
    NAME,
    NUMBER,
    TIME,
    POWER
  }

  /** For each column, the names that it may have and their ranks. Rank 0 is preferred. */
  private static final Map<Column, Map<String, Integer>> RANKS = new ConcurrentHashMap<>();

  /**
   * Added to the rank of a title such as "Time min", whose last word may not be a unit after all.
   */
  private static final int LOOSE = 1_000;

  final ValueType type;
  private final List<String> names;

  Column(ValueType type, String... names) {
    this.type = type;
    this.names = List.of(names);
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public int rank(String text) {
    return RANKS.computeIfAbsent(this, Column::ranks).getOrDefault(Spelling.letters(text), -1);
  }

  /** How well a title fits, whatever unit it states: 0 for our own name, and -1 for not at all. */
  int rank(SheetCell title) {
    Heading heading = Heading.of(title);
    int rank = rank(heading.isLoose() ? title.text() : heading.label());
    if (rank < 0 && heading.isLoose() && takes(heading.unit()) && rank(heading.label()) >= 0) {
      return LOOSE + rank(heading.label());
    }
    return rank;
  }

  /**
   * Whether a title is a near miss for this column, such as "Relase" or "Power max". The rule is
   * stricter for the steps, or "Operator" would count as a slip for "Operation".
   */
  boolean isMistypedAs(SheetCell title) {
    Heading heading = Heading.of(title);
    String text = heading.isLoose() ? title.text() : heading.label();
    return switch (this) {
      case STEP -> Spelling.isNear(text, title());
      case STEP_NAME -> false;
      default ->
          isMistypedAs(text) || Spelling.key(text).replace('_', ' ').startsWith(noun() + " ");
    };
  }

  private boolean takes(String unit) {
    return switch (type) {
      case TIME -> Units.hoursIn(unit).isPresent();
      case POWER -> Units.kilowattsIn(unit).isPresent();
      case NUMBER -> this == SPEED && Measures.isSpeed(unit);
      case NAME -> false;
    };
  }

  private Map<String, Integer> ranks() {
    Map<String, Integer> ranks = new HashMap<>();
    Stream.concat(names.stream(), Synonyms.of(this).stream())
        .forEach(name -> ranks.putIfAbsent(Spelling.letters(name), ranks.size()));
    return ranks;
  }

  /** The title in lower case, for use within a sentence. */
  String noun() {
    return title().toLowerCase(Locale.ROOT);
  }
}
