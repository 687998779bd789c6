package ejsp.shop;

import ejsp.Internal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
 * @param state where things stand if work is under way, or null
 * @param chargers where vehicles with a battery may charge
 * @param tariff what energy costs over time, or null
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
    List<ShiftCalendar> calendars,
    @Nullable State state,
    List<Charger> chargers,
    @Nullable Tariff tariff) {

  private static final State UNTOUCHED = State.at(0);

  public Shop {
    Limits.check(jobs, machines, vehicles);
    Limits.checkLists(families, products, calendars);
    Limits.require("chargers", chargers.size(), Limits.CHARGERS);
    Limits.checkStretches(availabilities(machines, vehicles), calendars);
    jobs = Require.some("jobs", jobs);
    machines = Require.some("machines", machines);
    vehicles = List.copyOf(vehicles);
    families = List.copyOf(families);
    products = List.copyOf(products);
    calendars = List.copyOf(calendars);
    chargers = List.copyOf(chargers);
    WallClock clock = new WallClock(start, units);
    References references =
        new References(jobs, machines, vehicles, layout, families, products, calendars, chargers);
    references.check();
    if (state != null) {
      new StateReferences(references).check(state);
    }
    LongTrips.refuse(references, state == null ? UNTOUCHED : state, clock, units);
  }

  /** A shop without chargers or a tariff. */
  public Shop(
      String name,
      List<Job> jobs,
      List<Machine> machines,
      List<Vehicle> vehicles,
      @Nullable Layout layout,
      Units units,
      @Nullable LocalDateTime start,
      List<String> families,
      List<Product> products,
      List<ShiftCalendar> calendars,
      @Nullable State state) {
    this(
        name, jobs, machines, vehicles, layout, units, start, families, products, calendars, state,
        List.of(), null);
  }

  /** A shop in which no work is under way. */
  public Shop(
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
    this(name, jobs, machines, vehicles, layout, units, start, families, products, calendars, null);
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
    return withState(null).withParts(jobs, machines, fleet).withStateWithin(state);
  }

  /** The same shop with this state, or with none. */
  public Shop withState(@Nullable State state) {
    return new Shop(
        name, jobs, machines, vehicles, layout, units, start, families, products, calendars, state,
        chargers, tariff);
  }

  /** The same shop with these chargers. Its state forgets those that are gone. */
  public Shop withChargers(List<Charger> chargers) {
    return new Shop(
            name, jobs, machines, vehicles, layout, units, start, families, products, calendars,
            null, chargers, tariff)
        .withStateWithin(state);
  }

  /** The same shop with this tariff, or with none. */
  public Shop withTariff(@Nullable Tariff tariff) {
    return new Shop(
        name, jobs, machines, vehicles, layout, units, start, families, products, calendars, state,
        chargers, tariff);
  }

  /** The same shop with a state, less its entries for what the shop no longer has. */
  @Internal
  public Shop withStateWithin(@Nullable State state) {
    return withState(state == null ? null : state.within(this));
  }

  /** The shop's state, or without one that of time 0. */
  @Internal
  public State standing() {
    return state == null ? UNTOUCHED : state;
  }

  /** Whether the job has an operation or a trip left. Only such jobs count in the objectives. */
  @Internal
  public boolean isOpen(Job job) {
    State.OfJob progress = standing().of(job);
    if (progress.done() < job.routing().size()) {
      return true;
    }
    return layout != null
        && !vehicles.isEmpty()
        && layout.sink() != null
        && !layout.sink().equals(layout.orSource(progress.location()));
  }

  @Internal
  public int operationsLeft() {
    return operationCount() - standing().jobs().values().stream().mapToInt(State.OfJob::done).sum();
  }

  /** The positions of the {@link #openJobs} among all jobs. */
  @Internal
  public IntStream openPositions() {
    return IntStream.range(0, jobs.size()).filter(job -> isOpen(jobs.get(job)));
  }

  /** The jobs that have something left, in the shop's order. */
  @Internal
  public List<Job> openJobs() {
    return state == null ? jobs : jobs.stream().filter(this::isOpen).toList();
  }

  /**
   * The same shop with other jobs, machines and vehicles. A copy made here keeps every other field.
   */
  @Internal
  public Shop withParts(List<Job> jobs, List<Machine> machines, List<Vehicle> vehicles) {
    return new Shop(
        name, jobs, machines, vehicles, layout, units, start, families, products, calendars, state,
        chargers, tariff);
  }

  /** The row and column of {@link Setups} that the job at this position has. */
  @Internal
  public int setupIndex(int job) {
    return families.isEmpty() ? job : families.indexOf(jobs.get(job).family());
  }

  /** The row of {@link Setups} that a machine's state names, or -1 for its first setups. */
  @Internal
  public int setupIndex(Machine machine) {
    String name = standing().of(machine).setUpFor();
    return name == null ? -1 : setupNames().indexOf(name);
  }

  /** The names of the rows of {@link Setups}: the families, or without those the jobs. */
  @Internal
  public List<String> setupNames() {
    return families.isEmpty() ? jobs.stream().map(Job::id).toList() : families;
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

  /** From when each machine is free, and then each vehicle. */
  @Internal
  public double[] readyTimes() {
    return DoubleStream.concat(
            machines.stream().mapToDouble(each -> standing().of(each).ready()),
            vehicles.stream().mapToDouble(each -> standing().of(each).ready()))
        .toArray();
  }

  /** The calendar that a machine or vehicle of this shop follows, if any. */
  @Internal
  public Optional<ShiftCalendar> calendarOf(Availability availability) {
    return availability.among(calendars);
  }

  /**
   * Describes a way that some plan needs and that fits no vehicle's shifts, or a battery that may
   * run out. Empty if there is neither, and then every plan has a schedule.
   */
  @Internal
  public Optional<String> wayTooLong() {
    References open =
        new References(
            openJobs(), machines, vehicles, layout, families, products, calendars, chargers);
    return LongTrips.avoidable(open, standing(), clock(), units);
  }

  /** Turns this shop's times into dates and back, if it has a start. */
  public WallClock clock() {
    return new WallClock(start, units);
  }
}
