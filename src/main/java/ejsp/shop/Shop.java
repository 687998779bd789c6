package ejsp.shop;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A job shop with its vehicles. {@code docs/problem.md} gives the rules.
 *
 * @param vehicles empty if jobs move at once
 * @param layout needed only with vehicles
 * @param units labels for what people read
 */
public record Shop(
    String name,
    List<Job> jobs,
    List<Machine> machines,
    List<Vehicle> vehicles,
    @Nullable Layout layout,
    Units units) {
  public Shop {
    Limits.check(jobs, machines, vehicles);
    jobs = Require.some("jobs", jobs);
    machines = Require.some("machines", machines);
    vehicles = List.copyOf(vehicles);
    checkNames(jobs, machines, vehicles, layout);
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
        .flatMap(job -> job.operations().stream())
        .anyMatch(operation -> operation.times().size() > 1);
  }

  public int operationCount() {
    return jobs.stream().mapToInt(job -> job.operations().size()).sum();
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
    return new Shop(name, jobs, machines, fleet, layout, units);
  }

  private static void checkNames(
      List<Job> jobs, List<Machine> machines, List<Vehicle> vehicles, @Nullable Layout layout) {
    Faults faults = new Faults();
    faults.check(() -> Require.distinct("job", jobs.stream().map(Job::id).toList()));
    faults.check(() -> Require.distinct("machine", machines.stream().map(Machine::id).toList()));
    faults.check(() -> Require.distinct("vehicle", vehicles.stream().map(Vehicle::id).toList()));
    checkRoutes(jobs, machines, faults);
    for (Machine each : machines) {
      faults.check(
          () -> checkSetups(each, "firstSetups", each.setups().first().size(), jobs.size()));
      faults.check(() -> checkSetups(each, "setups", each.setups().between().size(), jobs.size()));
    }
    if (!vehicles.isEmpty()) {
      faults.check(() -> checkLocations(machines, layout, faults));
    }
    faults.throwIfAny();
  }

  private static void checkRoutes(List<Job> jobs, List<Machine> machines, Faults faults) {
    Set<String> ids = new LinkedHashSet<>(machines.stream().map(Machine::id).toList());
    for (Job job : jobs) {
      for (int step = 1; step <= job.operations().size(); step++) {
        String what = "job " + job.id() + ", step " + step + ": machine";
        for (String machine : job.operations().get(step - 1).times().keySet()) {
          faults.check(() -> Require.known(what, machine, ids));
        }
      }
    }
  }

  private static void checkSetups(Machine machine, String what, int size, int jobs) {
    if (size != 0 && size != jobs) {
      throw new InvalidInputException(
          "machine "
              + machine.id()
              + ": "
              + what
              + " covers "
              + size
              + " jobs, but the shop has "
              + jobs);
    }
  }

  private static void checkLocations(
      List<Machine> machines, @Nullable Layout layout, Faults faults) {
    if (layout == null) {
      throw new InvalidInputException(
          "a shop with vehicles needs locations, distances and a source");
    }
    Set<String> locations = new LinkedHashSet<>(layout.locations());
    for (Machine machine : machines) {
      String what = "machine " + machine.id() + ": location";
      faults.check(() -> Require.known(what, machine.location(), locations));
    }
  }
}
