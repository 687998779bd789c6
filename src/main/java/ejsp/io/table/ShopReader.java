package ejsp.io.table;

import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Limits;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a shop of its tables, and checks the names by which they refer to each other. It reads on
 * after a fault, but does not complain of what may only follow from one.
 */
final class ShopReader {

  private final Reading reading;
  private final Tables tables;
  private final Names jobs;
  private final Names machines;
  private final Names locations;
  private final Names vehicles;

  private ShopReader(Sheets sheets, Consumer<String> notes) {
    reading = new Reading(notes);
    tables = new Tables(sheets, reading);
    jobs = new Names("job", Limits.JOBS, reading);
    machines = new Names("machine", Limits.MACHINES, reading);
    locations = new Names("location", Limits.LOCATIONS, reading);
    vehicles = new Names("vehicle", Limits.VEHICLES, reading);
  }

  static Shop read(Sheets sheets, String defaultName, Consumer<String> notes) {
    return new ShopReader(sheets, notes).shop(defaultName);
  }

  private Shop shop(String defaultName) {
    allowForUnreadableTables();
    ShopSettings settings = new ShopSettings(tables.of(Topic.SHOP), reading);
    Map<String, Resource> listed =
        Resource.all(tables.of(Topic.MACHINES), Column.MACHINE, machines, reading);
    RouteTable routes = routes(!listed.isEmpty());
    Map<String, Double> releases = releases(tables.of(Topic.JOBS));
    DistanceTable distances = distances();
    Layout layout = layout(distances.distances(), settings);
    TravelUnits travel = travelUnits(settings, distances);
    Optional<Statement> power =
        StatedUnits.power(settings, tables.headings(Column.ValueType.POWER), reading);
    List<Vehicle> fleet = fleet(distances.distances().size() > 0, travel.scale());
    List<Machine> machineList = machines(listed, !fleet.isEmpty());
    String name = settings.text(ShopSettings.Key.NAME).orElse(defaultName);
    reading.numbers().confirm(reading.faults());
    reading.faults().throwIfAny();
    noteDoubts(routes);
    TravelUnits.noteSpeedsOnTimes(distances, fleet, reading);
    JobNumbers numbers = new JobNumbers(jobs, reading);
    DueTimes due = new DueTimes(tables.jobColumns(Column.DUE), travel.time(), numbers, reading);
    List<Job> jobList = jobs(routes, releases, due.byJob(), numbers);
    due.noteScale(jobList);
    Units units = new Units(due.timeUnit().orElse(null), power.map(Statement::unit).orElse(null));
    return new Shop(name, jobList, machineList, fleet, layout, units);
  }

  private List<Job> jobs(
      RouteTable routes,
      Map<String, Double> releases,
      Map<String, Double> due,
      JobNumbers numbers) {
    Map<String, Double> weights =
        new JobWeights(numbers, reading, !due.isEmpty()).read(tables.jobColumns(Column.WEIGHT));
    return routes.routes().stream()
        .map(
            route ->
                new Job(
                    route.job,
                    releases.getOrDefault(route.job, 0.0),
                    route.operations(),
                    due.get(route.job),
                    weights.getOrDefault(route.job, 1.0)))
        .toList();
  }

  private void allowForUnreadableTables() {
    if (tables.isUnreadable(Topic.ROUTES)) {
      jobs.markIncomplete();
    }
    if (tables.isUnreadable(Topic.MACHINES)
        || (tables.isUnreadable(Topic.ROUTES) && tables.of(Topic.MACHINES).rows().isEmpty())) {
      machines.markIncomplete();
    }
  }

  /** Reads the routes. Without a table Machines, every name in them makes a machine. */
  private RouteTable routes(boolean hasList) {
    return new RouteTable(
        tables.routes(),
        reading,
        jobs,
        cell -> hasList ? machines.require(cell, Topic.MACHINES) : machines.add(cell));
  }

  private Map<String, Double> releases(Table table) {
    Map<String, SheetCell> places = new HashMap<>();
    Map<String, Double> releases = new HashMap<>();
    for (Row row : table.rows()) {
      SheetCell cell = table.cell(row, Column.JOB);
      Optional<String> job = jobs.require(cell, Topic.ROUTES);
      job.map(name -> places.put(name, cell))
          .ifPresent(earlier -> reading.refuse(cell, Names.twice("job", cell, earlier)));
      table
          .filled(row, Column.RELEASE)
          .map(release -> reading.amount(release, "release"))
          .ifPresent(release -> job.ifPresent(name -> releases.put(name, release)));
    }
    return releases;
  }

  private DistanceTable distances() {
    DistanceTable table = tables.distances(locations);
    if (table.distances().size() == 0 || tables.isUnreadable(Topic.MACHINES)) {
      locations.markIncomplete();
    }
    return table;
  }

  private @Nullable Layout layout(Matrix distances, ShopSettings settings) {
    if (distances.size() == 0) {
      return null;
    }
    if (settings.cell(ShopSettings.Key.SOURCE).isEmpty() && !tables.isUnreadable(Topic.SHOP)) {
      reading
          .faults()
          .add(
              tables
                  .origin(Topic.DISTANCES)
                  .error(
                      "nothing says where jobs and vehicles start; in the table Shop, with the columns"
                          + " Setting and Value, set Source to one of "
                          + Spelling.some(locations.all())));
    }
    Function<SheetCell, Optional<String>> location =
        cell -> locations.require(cell, Topic.DISTANCES);
    Optional<String> source = settings.cell(ShopSettings.Key.SOURCE).flatMap(location);
    String sink = settings.cell(ShopSettings.Key.SINK).flatMap(location).orElse(null);
    return source
        .flatMap(
            start ->
                reading.faults().attempt(() -> new Layout(locations.all(), distances, start, sink)))
        .orElse(null);
  }

  private TravelUnits travelUnits(ShopSettings settings, DistanceTable distances) {
    StatedUnits.requireFactor(tables.of(Topic.MACHINES), reading);

    return TravelUnits.of(
        StatedUnits.speed(settings, tables.of(Topic.VEHICLES), reading),
        StatedUnits.distance(settings, distances, reading),
        StatedUnits.time(settings, tables.headings(Column.ValueType.TIME), reading),
        reading);
  }

  private List<Vehicle> fleet(boolean hasDistances, double scale) {
    Collection<Resource> fleet =
        Resource.all(tables.of(Topic.VEHICLES), Column.VEHICLE, vehicles, reading).values();
    if (!hasDistances && !fleet.isEmpty() && !tables.isUnreadable(Topic.DISTANCES)) {
      reading.refuse(
          fleet.iterator().next().nameCell,
          "vehicles need the table Distances; fill it in, or remove the vehicles");
    }
    if (hasDistances && fleet.isEmpty() && !tables.isUnreadable(Topic.VEHICLES)) {
      reading.notes().accept("there are distances but no vehicles, so jobs move at once");
    }
    return fleet.stream().map(rows -> rows.vehicle(scale)).toList();
  }

  private List<Machine> machines(Map<String, Resource> listed, boolean needLocations) {
    Topic list = listed.isEmpty() ? Topic.ROUTES : Topic.MACHINES;
    SetupTable setupTable = new SetupTable(tables.of(Topic.SETUPS), reading, jobs, machines, list);
    Doubts doubts = new Doubts(reading, "speeds");
    List<Machine> all = new ArrayList<>();
    for (String name : machines.all()) {
      Optional<Resource> rows = Optional.ofNullable(listed.get(name));
      SheetCell place = rows.flatMap(Resource::location).orElse(machines.cell(name));
      String location =
          (needLocations ? locations.require(place, Topic.DISTANCES) : locations.find(place))
              .orElse(Names.spelt(place, "location"));
      Setups setups = setupTable.of(machines.position(name));
      reading
          .faults()
          .attempt(
              () ->
                  rows.map(own -> own.machine(location, setups, doubts))
                      .orElseGet(() -> new Machine(name, location, Speed.DEFAULT, 0, 0, setups)))
          .ifPresent(all::add);
    }
    doubts.close();
    return all;
  }

  private void noteDoubts(RouteTable routes) {
    NameDoubts.ofJobs(routes, reading);
    if (routes.isNumbered()) {
      new StepDoubts(routes.routes(), reading).note();
    }
    new MachineDoubts(machines, !tables.of(Topic.MACHINES).rows().isEmpty()).note(reading);
    NameDoubts.ofResources(machines, reading);
    NameDoubts.ofResources(vehicles, reading);
  }
}
