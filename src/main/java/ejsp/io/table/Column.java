package ejsp.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** The columns of all tables but the distances. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
enum Column implements Label {
  JOB(ValueType.NAME, "Job", "Job ID", "Job name", "Order", "Part"),
  STEP(ValueType.NUMBER, "Step", "Operation", "Op", "Sequence"),
  MACHINE(ValueType.NAME, "Machine", "Machine ID", "Machine name", "Work centre", "Work center"),
  TIME(ValueType.TIME, "Time", "Base time", "Processing time", "Duration"),
  STEP_NAME(ValueType.NAME, "Step name"),
  RELEASE(
      ValueType.TIME,
      "Release",
      "Release time",
      "Release date",
      "Earliest start",
      "Release after start"),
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
  VALUE(ValueType.NAME, "Value"),
  ORDER(ValueType.NAME, "Order"),
  LINE(ValueType.NAME, "Line", "Line no", "Order line", "Position", "Pos", "Item"),
  PRODUCT(ValueType.NAME, "Product"),
  ROUTING(ValueType.NAME, "Routing", "Route", "Routing no", "Routing ID"),
  QUANTITY(ValueType.NUMBER, "Quantity"),
  FAMILY(ValueType.NAME, "Family"),
  MATERIAL(
      ValueType.NAME,
      "Material",
      "Raw material",
      "Material type",
      "Alloy",
      "Grade",
      "Colour",
      "Color"),
  AVAILABLE(ValueType.TIME, "Available from"),
  WANTED(ValueType.TIME, "Requested date"),
  OTHER_MACHINE(ValueType.NAME, "Alternative machine"),
  OTHER_TIME(ValueType.LENGTH, "Alternative time", "Alternate time", "Alt time"),
  LAG(ValueType.LENGTH, "Lag"),
  STEP_SETUP(ValueType.LENGTH, "Setup time", "Setup", "Changeover time", "Changeover"),
  SETUP_AHEAD(
      ValueType.NAME, "Setup ahead", "Setup in advance", "Early setup", "Anticipatory setup"),
  LOAD_TIME(ValueType.LENGTH, "Load time", "Loading time", "Load", "Loading", "Pickup time"),
  UNLOAD_TIME(
      ValueType.LENGTH, "Unload time", "Unloading time", "Unload", "Unloading", "Dropoff time"),
  CALENDAR(ValueType.NAME, "Calendar"),
  OWN_CALENDAR(ValueType.NAME, "Calendar", "Shifts", "Shift", "Working hours"),
  SHIFT(ValueType.NAME, "Shift", "Shift name", "Name", "Shift no", "Shift ID"),
  RESOURCE(ValueType.NAME, "Machine"),
  DAYS(
      ValueType.NAME,
      "Days",
      "Day",
      "Weekdays",
      "Weekday",
      "Working days",
      "Workdays",
      "Days of week",
      "Day of week"),
  BEGIN(
      ValueType.MOMENT,
      "From",
      "Start",
      "Start time",
      "From time",
      "Time from",
      "Begin",
      "Begins",
      "Starts",
      "Shift start",
      "Opens",
      "Open",
      "From after start"),
  END(
      ValueType.MOMENT,
      "To",
      "End",
      "End time",
      "To time",
      "Time to",
      "Until",
      "Till",
      "Finish",
      "Ends",
      "Shift end",
      "Closes",
      "Close",
      "To after start"),
  HOURS(ValueType.MOMENT, "Hours", "Time", "Times", "Working hours", "From-to"),
  BREAK(ValueType.NAME, "Break", "Breaks", "Meal break", "Lunch", "Lunch break", "Pause"),
  BREAK_BEGIN(
      ValueType.MOMENT,
      "Break from",
      "Break start",
      "Lunch from",
      "Lunch start",
      "Meal from",
      "Meal start",
      "Pause from"),
  BREAK_END(
      ValueType.MOMENT,
      "Break to",
      "Break end",
      "Break until",
      "Lunch to",
      "Lunch end",
      "Meal to",
      "Meal end",
      "Pause to"),
  PERIOD(ValueType.LENGTH, "Period", "Repeats every"),
  FIRST_DAY(
      ValueType.MOMENT,
      "Date",
      "Dates",
      "From date",
      "Date from",
      "Start date",
      "First day",
      "Holiday date",
      "When",
      "Day"),
  LAST_DAY(ValueType.MOMENT, "To date", "Date to", "End date", "Last day"),
  LENGTH(ValueType.LENGTH, "Duration", "Length", "Hours", "Minutes", "Days", "Time"),
  KIND(ValueType.NAME, "Type", "Kind"),
  REASON(
      ValueType.NAME,
      "Reason",
      "Name",
      "Holiday",
      "Holiday name",
      "What",
      "Why",
      "Work",
      "Task",
      "Occasion"),
  TRACKED(ValueType.NAME, "Order"),
  ANY_NAME(ValueType.NAME, "Name"),
  STEPS_DONE(ValueType.NUMBER, "Steps done"),
  LAST_STEP(ValueType.NAME, "Last step done"),
  NEXT_STEP(ValueType.NAME, "Next step"),
  CURRENT_STEP(ValueType.NAME, "Current step"),
  STATUS(ValueType.NAME, "Status"),
  WHEREABOUTS(ValueType.NAME, "Location"),
  SET_UP_FOR(ValueType.NAME, "Set up for"),
  READY(ValueType.LENGTH, "Ready"),
  BATTERY(ValueType.NUMBER, "Battery capacity"),
  CHARGE_POWER(ValueType.NUMBER, "Charge power"),
  CHARGE(ValueType.NUMBER, "Charge"),
  CHARGER(ValueType.NAME, "Charger"),
  CHARGER_NAME(ValueType.NAME, "Charger"),
  PRICE(ValueType.NUMBER, "Price"),
  PRICE_UNIT(ValueType.NAME, "Unit", "Price unit", "Currency"),
  VALID_FROM(ValueType.MOMENT, "Valid from"),
  VALID_TO(ValueType.MOMENT, "Valid to"),
  BAND(ValueType.NAME, "Band");

  enum ValueType {
    NAME,
    NUMBER,
    TIME,
    /** A time that is converted from the unit in its title, which need not be the shop's. */
    LENGTH,
    /** A date, a time of day or both. */
    MOMENT,
    POWER
  }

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
    return ColumnRanks.ofName(this, text);
  }

  /** How well a title fits, whatever unit it states: 0 for our own name, and -1 for not at all. */
  int rank(SheetCell title) {
    return ColumnRanks.ofTitle(this, title);
  }

  /** Whether release 1.0.0 would have taken this title for the column. */
  boolean wasAlwaysCalled(SheetCell title) {
    return rank(title) >= 0 && rank(title) < ColumnRanks.LATER;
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

  /** A narrower test for a slip, for titles that many ordinary words begin with or resemble. */
  boolean isNearly(SheetCell title) {
    String typed = Heading.of(title).label().strip();
    // Change and Changed are no slips.
    return this != CHARGE
        && this != CHARGER
        && title().length() >= 6
        && Math.abs(typed.length() - title().length()) <= 1
        && StringUtils.startsWithIgnoreCase(typed, title().substring(0, 1))
        && Spelling.isNear(typed, title());
  }

  /**
   * The likeliest of these titles for a column that is an addition, if that counts. Refuses a slip.
   */
  Optional<SheetCell> among(List<SheetCell> titles, Addition addition, Reading reading) {
    Optional<SheetCell> title =
        titles.stream().filter(each -> rank(each) >= 0).min(Comparator.comparingInt(this::rank));
    if (title.isEmpty()) {
      titles.stream()
          .filter(each -> isNearly(each) && reading.additions().countsColumn(addition, each))
          .forEach(each -> reading.refuse(each, slip(each.text())));
    }
    return title.filter(each -> reading.additions().countsColumn(addition, each));
  }

  String titleWith(String unit) {
    return title() + " (" + unit + ")";
  }

  /** The title in lower case, for use within a sentence. */
  String noun() {
    return title().toLowerCase(Locale.ROOT);
  }
}
