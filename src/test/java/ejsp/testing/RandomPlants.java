package ejsp.testing;

import ejsp.shop.Availability;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Product;
import ejsp.shop.Setups;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.shop.Stretch;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Adds the rules of a plant to a shop of {@link RandomShops}. Shifts are about as long as its
 * tasks, so that work often pauses, ends just at closing time, or waits for an outage.
 */
public final class RandomPlants {
  /** Those that {@link #with} can add. */
  public static final List<ShopRule> RULES =
      List.of(
          ShopRule.FAMILIES,
          ShopRule.CALENDARS,
          ShopRule.BREAKS,
          ShopRule.OUTAGES,
          ShopRule.HANDLING,
          ShopRule.LAGS,
          ShopRule.SETUP_AHEAD);

  /** Enough for the longest leg of such a shop at its lowest speed, with loading. */
  private static final int ANY_TRIP = 30;

  private final SplittableRandom random;
  private final Collection<ShopRule> rules;
  private final List<String> families;

  private RandomPlants(long seed, Collection<ShopRule> rules) {
    random = new SplittableRandom(seed ^ 0x5DEECE66DL);
    this.rules = rules;
    families =
        uses(ShopRule.FAMILIES)
            ? List.of("steel", "brass", "tin").subList(0, 1 + random.nextInt(3))
            : List.of();
  }

  /** A mix of the rules, and for half of the seeds due times too. Every plan has a schedule. */
  public static Shop anyMix(Shop shop, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    Shop plant = with(shop, seed, RULES.stream().filter(rule -> random.nextInt(5) < 3).toList());
    return random.nextBoolean() ? RandomShops.withDueDates(plant, seed) : plant;
  }

  /**
   * The shop with these rules, each on some of its parts. Families come with products and
   * quantities.
   */
  public static Shop with(Shop shop, long seed, Collection<ShopRule> rules) {
    return new RandomPlants(seed, rules).plant(shop, ANY_TRIP);
  }

  /** All rules, with shifts too short for some trips. Empty if that gets the shop refused. */
  public static Optional<Shop> withShortShifts(Shop shop, long seed) {
    try {
      return Optional.of(new RandomPlants(seed, RULES).plant(shop, 6));
    } catch (InvalidInputException refused) {
      return Optional.empty();
    }
  }

  private Shop plant(Shop shop, int vehicleShift) {
    List<ShiftCalendar> calendars =
        uses(ShopRule.CALENDARS)
            ? List.of(calendar("early", 4), calendar("late", 10), calendar("drivers", vehicleShift))
            : List.of();
    List<Product> products = new ArrayList<>();
    List<Job> jobs = shop.jobs().stream().map(job -> job(job, products)).toList();
    boolean dated = random.nextBoolean();
    return new Shop(
        shop.name(),
        jobs,
        shop.machines().stream().map(this::machine).toList(),
        shop.vehicles().stream().map(this::vehicle).toList(),
        shop.layout(),
        dated ? new Units("min", "kW") : shop.units(),
        dated ? LocalDateTime.of(2027, 1, 4, 6, 0) : null,
        families,
        products,
        calendars);
  }

  private Job job(Job job, List<Product> products) {
    List<Operation> routing =
        job.routing().stream()
            .map(
                step ->
                    new Operation(
                        step.times(),
                        step.name(),
                        uses(ShopRule.LAGS) && random.nextBoolean() ? amount(12) : 0))
            .toList();
    if (families.isEmpty()) {
      return job.withRoute(job.release(), routing);
    }
    Product product =
        new Product("P" + job.id(), families.get(random.nextInt(families.size())), routing);
    products.add(product);
    double quantity = List.of(0.5, 1.0, 1.0, 2.0).get(random.nextInt(4));
    return product
        .order(job.id(), quantity)
        .withRelease(job.release())
        .withDue(job.due(), job.weight());
  }

  private Machine machine(Machine machine) {
    Setups setups =
        families.isEmpty() || machine.setups().equals(Setups.NONE)
            ? machine.setups()
            : familySetups();
    return machine
        .withSetups(setups, uses(ShopRule.SETUP_AHEAD) && mostly())
        .withAvailability(availability(random.nextBoolean() ? "early" : "late"));
  }

  private Vehicle vehicle(Vehicle vehicle) {
    boolean handles = uses(ShopRule.HANDLING) && mostly();
    return vehicle
        .withHandling(handles ? amount(3) : 0, handles ? amount(2) : 0)
        .withAvailability(availability("drivers"));
  }

  private Setups familySetups() {
    int size = families.size();
    double[][] rows = new double[size][size];
    for (double[] row : rows) {
      Arrays.setAll(row, to -> amount(12));
    }
    return new Setups(Stream.generate(() -> amount(9)).limit(size).toList(), Matrix.of(rows));
  }

  private Availability availability(String calendar) {
    return new Availability(
        uses(ShopRule.CALENDARS) && mostly() ? calendar : null,
        stretches(ShopRule.BREAKS),
        stretches(ShopRule.OUTAGES));
  }

  /** They may overlap, come in any order, or be empty. */
  private List<Stretch> stretches(ShopRule rule) {
    return Stream.generate(() -> amount(70))
        .limit(uses(rule) ? random.nextInt(4) : 0)
        .map(from -> new Stretch(from, from + amount(12)))
        .toList();
  }

  /** Its stretches may touch each other, or the two ends of the period. */
  private ShiftCalendar calendar(String name, int leastFirstShift) {
    List<Stretch> open = new ArrayList<>();
    double time = amount(8);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      double end = time + (open.isEmpty() ? leastFirstShift : 1) + amount(12);
      open.add(new Stretch(time, end));
      time = end + amount(10);
    }
    return new ShiftCalendar(name, time, open);
  }

  private double amount(int most) {
    return random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(most);
  }

  private boolean mostly() {
    return random.nextInt(4) > 0;
  }

  private boolean uses(ShopRule rule) {
    return rules.contains(rule);
  }
}
