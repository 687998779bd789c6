package ejsp.shop;

import ejsp.Internal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A job shop with its vehicles. {@code docs/problem.md} gives the rules.
 *
 * @param vehicles empty if jobs move at once
 * @param layout needed only with vehicles
 * @param units labels for what people read
 * @param start the time on the wall clock at time 0, or null; it needs a time unit such as min
 * @param families what setups depend on; empty if they depend on the jobs themselves
 * @param products those that jobs may name
 * @param calendars those that machines and vehicles may name
 */
public record Shop(
    String name,
    List<Job> jobs,
    List<Machine> machines,
    List<Vehicle> vehicles,
    @Nullable Layout layout,
    Units units,
    @Nullable LocalDateTime start,
    List<String> families,
    List<Product> products,
    List<ShiftCalendar> calendars) {
  public Shop {
    Limits.check(jobs, machines, vehicles);
    Limits.checkLists(families, products, calendars);
    Limits.checkStretches(availabilities(machines, vehicles), calendars);
    jobs = Require.some("jobs", jobs);
    machines = Require.some("machines", machines);
    vehicles = List.copyOf(vehicles);
    families = List.copyOf(families);
    products = List.copyOf(products);
    calendars = List.copyOf(calendars);
    WallClock clock = new WallClock(start, units);
    new References(jobs, machines, vehicles, layout, families, products, calendars).check();
    Optional<LongTrips> longTrips = LongTrips.of(machines, vehicles, layout, calendars, clock);
    if (longTrips.isPresent()) {
      longTrips.get().refuse(jobs);
    }
  }

  /** A shop without dates, families, products or calendars. */
  public Shop(
      String name,
      List<Job> jobs,
      List<Machine> machines,
      List<Vehicle> vehicles,
      @Nullable Layout layout,
      Units units) {
    this(name, jobs, machines, vehicles, layout, units, null, List.of(), List.of(), List.of());
  }

  /** A shop whose numbers have no stated units. */
  public Shop(
      String name,
      List<Job> jobs,
      List<Machine> machines,
      List<Vehicle> vehicles,
      @Nullable Layout layout) {
    this(name, jobs, machines, vehicles, layout, Units.NONE);
  }

  /** Whether some operation has a choice of machines. */
  public boolean isFlexible() {
    return jobs.stream()
        .flatMap(job -> job.routing().stream())
        .anyMatch(operation -> operation.times().size() > 1);
  }

  public int operationCount() {
    return jobs.stream().mapToInt(job -> job.routing().size()).sum();
  }

  /**
   * The same shop with its first {@code size} vehicles. A shorter list repeats, and an added
   * vehicle is named A and its position, or the next number that is free.
   */
  public Shop withFleet(int size) {
    if (vehicles.isEmpty()) {
      throw new InvalidInputException(
          "the shop has no vehicles, so its fleet cannot be set to " + size);
    }
    if (size < 1 || size > Limits.VEHICLES) {
      throw new InvalidInputException(
          "the fleet size is " + size + "; give 1 to " + Limits.VEHICLES);
    }
    List<Vehicle> fleet = new ArrayList<>(vehicles.subList(0, Math.min(size, vehicles.size())));
    Set<String> ids = new LinkedHashSet<>(fleet.stream().map(Vehicle::id).toList());
    for (int number = fleet.size() + 1; fleet.size() < size; number++) {
      Vehicle model = vehicles.get(fleet.size() % vehicles.size());
      if (ids.add("A" + number)) {
        fleet.add(model.named("A" + number));
      }
    }
    return withParts(jobs, machines, fleet);
  }

  /**
   * The same shop with other jobs, machines and vehicles. A copy made here keeps every other field.
   */
  @Internal
  public Shop withParts(List<Job> jobs, List<Machine> machines, List<Vehicle> vehicles) {
    return new Shop(
        name, jobs, machines, vehicles, layout, units, start, families, products, calendars);
  }

  /** The row and column of {@link Setups} that the job at this position has. */
  @Internal
  public int setupIndex(int job) {
    return families.isEmpty() ? job : families.indexOf(jobs.get(job).family());
  }

  /** Those of the machines, and then those of the vehicles. */
  @Internal
  public List<Availability> availabilities() {
    return availabilities(machines, vehicles);
  }

  private static List<Availability> availabilities(List<Machine> machines, List<Vehicle> vehicles) {
    return Stream.concat(
            machines.stream().map(Machine::availability),
            vehicles.stream().map(Vehicle::availability))
        .toList();
  }

  /** The calendar that a machine or vehicle of this shop follows, if any. */
  @Internal
  public Optional<ShiftCalendar> calendarOf(Availability availability) {
    return availability.among(calendars);
  }

  /**
   * Describes a way that some plan needs and that fits no vehicle's shifts. Empty if there is none,
   * and then every plan has a schedule.
   */
  @Internal
  public Optional<String> wayTooLong() {
    return LongTrips.of(machines, vehicles, layout, calendars, clock())
        .flatMap(trips -> trips.avoidable(jobs));
  }

  /** Turns this shop's times into dates and back, if it has a start. */
  public WallClock clock() {
    return new WallClock(start, units);
  }
}
