package ejsp.shop;

import ejsp.Internal;
import java.util.List;

/** The largest input that is accepted. {@code docs/limits.md} says what such sizes cost. */
@Internal
public final class Limits {
  public static final int JOBS = 2_000;
  public static final int MACHINES = 1_000;
  public static final int OPERATIONS = 50_000;
  public static final int VEHICLES = 1_000;
  public static final int LOCATIONS = 1_200;

  public static final int PRODUCTS = 10_000;
  public static final int FAMILIES = JOBS;
  public static final int CALENDARS = MACHINES + VEHICLES;
  public static final int CHARGERS = VEHICLES;

  /** The most prices in a tariff: a few years of quarter hours. */
  public static final int PRICES = 150_000;

  /**
   * The most open stretches, breaks and outages. Those of a calendar count once more for each
   * machine or vehicle that follows it.
   */
  public static final int STRETCHES = 250_000;

  /** The most pairs of an operation and a machine that can do it. */
  public static final int MACHINE_CHOICES = 500_000;

  /**
   * The most setup times: the number of families, or else of jobs, squared, for each machine that
   * has setups between them.
   */
  public static final int SETUP_ENTRIES = 5_000_000;

  /** The largest number in a shop. It keeps every product and sum of them finite. */
  public static final double LARGEST_NUMBER = 1e15;

  /** The most bytes in a shop's file, or in all that a workbook unpacks to. */
  public static final int SHOP_BYTES = 32 << 20;

  /** The most bytes in a result, which is enough for 100 schedules of the largest shop. */
  public static final long RESULT_BYTES = 2L << 30;

  /** How deep JSON lists and objects may be nested. Our own formats need 6 levels. */
  public static final int NESTING = 32;

  /**
   * The most JSON values in one schedule of a result, or in a shop apart from its setups and
   * distances.
   */
  public static final int JSON_VALUES = 1_000_000;

  /** The most characters in one name or other text in JSON. */
  public static final int TEXT_LENGTH = 50_000;

  /** The most characters in one number. */
  public static final int NUMBER_LENGTH = 1_000;

  private Limits() {}

  /**
   * Refuses a count above a limit. Readers call it before they allocate, so that a false header
   * costs no memory.
   */
  public static void require(String what, long count, long most) {
    if (count > most) {
      throw InvalidInputException.pastLimit(
          count + " " + what + " are more than the limit of " + most + "; use a smaller shop");
    }
  }

  /**
   * Refuses routings with too many operations or choices together. Each order of a product counts
   * in full, so readers call it before they make the orders.
   *
   * @param owners what the routings belong to, such as " of products"; empty for jobs
   */
  public static void requireRoutings(String owners, List<List<Operation>> routings) {
    require("operations" + owners, routings.stream().mapToLong(List::size).sum(), OPERATIONS);
    require(
        "machine choices" + owners,
        routings.stream().flatMap(List::stream).mapToLong(step -> step.times().size()).sum(),
        MACHINE_CHOICES);
  }

  static void checkLists(
      List<String> families, List<Product> products, List<ShiftCalendar> calendars) {
    require("families", families.size(), FAMILIES);
    require("products", products.size(), PRODUCTS);
    require("calendars", calendars.size(), CALENDARS);
    requireRoutings(" of products", products.stream().map(Product::routing).toList());
  }

  static void checkStretches(List<Availability> availabilities, List<ShiftCalendar> calendars) {
    long count = calendars.stream().mapToLong(calendar -> calendar.open().size()).sum();
    for (Availability each : availabilities) {
      count += each.among(calendars).map(calendar -> calendar.open().size()).orElse(0);
      count += each.breaks().size() + each.outages().size();
    }
    require("open stretches, breaks and outages of all machines and vehicles", count, STRETCHES);
  }

  static void check(List<Job> jobs, List<Machine> machines, List<Vehicle> vehicles) {
    require("jobs", jobs.size(), JOBS);
    require("machines", machines.size(), MACHINES);
    require("vehicles", vehicles.size(), VEHICLES);
    requireRoutings("", jobs.stream().map(Job::routing).toList());
    require(
        "setup times",
        machines.stream()
            .mapToLong(machine -> machine.setups().between().size())
            .map(size -> size * size)
            .sum(),
        SETUP_ENTRIES);
  }
}
