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
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a shop of its tables, and checks the names by which they refer to each other. */
final class ShopReader {
  private final Map<Topic, Table> tables = new EnumMap<>(Topic.class);
  private final NumberReader numbers = new NumberReader();
  private final Consumer<String> notes;
  private final Names jobs;
  private final Names machines;
  private final Names locations;
  private final Map<String, Resource> listedMachines;

  /** Where each machine is first named, which is also the name of its location by default. */
  private final Map<String, Cell> machineCells = new HashMap<>();

  private ShopReader(Map<Topic, Sheet> sheets, Consumer<String> notes) {
    this.notes = notes;
    for (Topic topic : Topic.values()) {
      if (topic != Topic.DISTANCES) {
        tables.put(topic, Table.of(topic, sheets.get(topic), notes));
      }
    }
    jobs = new Names("job", Limits.JOBS, notes);
    machines = new Names("machine", Limits.MACHINES, notes);
    locations = new Names("location", Limits.LOCATIONS, notes);
    listedMachines = Resource.all(table(Topic.MACHINES), Column.MACHINE, machines, numbers);
    listedMachines.forEach((name, rows) -> machineCells.put(name, rows.nameCell));
  }

  /** The sheets include the routes. */
  static Shop read(Map<Topic, Sheet> sheets, String defaultName, Consumer<String> notes) {
    return new ShopReader(sheets, notes).shop(sheets, defaultName);
  }

  private Shop shop(Map<Topic, Sheet> sheets, String defaultName) {
    Settings settings = new Settings(table(Topic.SHOP), notes);
    Units units = StatedUnits.of(settings, tables);
    List<Job> jobList = jobs(Objects.requireNonNull(sheets.get(Topic.ROUTES)).origin());
    Layout layout = layout(sheets.get(Topic.DISTANCES), settings);
    List<Vehicle> vehicles = vehicles(layout);
    List<Machine> machineList = machines(!vehicles.isEmpty());
    numbers.confirm();
    String name = settings.text(Settings.Key.NAME).orElse(defaultName);
    return new Shop(name, jobList, machineList, vehicles, layout, units);
  }

  private List<Job> jobs(Origin origin) {
    if (table(Topic.ROUTES).rows().isEmpty()) {
      throw origin.error("there are no routes; add a row for each operation");
    }
    RouteTable routes = new RouteTable(table(Topic.ROUTES), numbers, jobs, this::machine);
    routes.noteOnGaps().ifPresent(note -> notes.accept(origin.label() + ": " + note));
    Map<String, Double> releases = releases(table(Topic.JOBS));
    return jobs.all().stream()
        .map(job -> new Job(job, releases.getOrDefault(job, 0.0), routes.operations(job)))
        .toList();
  }

  /** Without a list of machines, the routes make one. */
  private String machine(Cell cell) {
    String name =
        listedMachines.isEmpty() ? machines.add(cell) : machines.require(cell, Topic.MACHINES);
    machineCells.putIfAbsent(name, cell);
    return name;
  }

  private Map<String, Double> releases(Table table) {
    Map<String, Cell> places = new HashMap<>();
    Map<String, Double> releases = new HashMap<>();
    for (Row row : table.rows()) {
      Cell cell = table.cell(row, Column.JOB);
      String job = jobs.require(cell, Topic.ROUTES);
      Cell earlier = places.put(job, cell);
      if (earlier != null) {
        throw cell.error(
            "the job %s is given twice, here and at %s; keep one row"
                .formatted(cell.shown(), earlier.address()));
      }
      table
          .filled(row, Column.RELEASE)
          .ifPresent(release -> releases.put(job, numbers.amount(release, "release")));
    }
    return releases;
  }

  private @Nullable Layout layout(@Nullable Sheet sheet, Settings settings) {
    if (sheet == null) {
      return null;
    }
    Matrix distances = DistanceTable.read(sheet, locations, numbers, notes);
    if (distances.size() == 0) {
      return null;
    }
    Function<Cell, String> location = cell -> locations.require(cell, Topic.DISTANCES);
    Optional<String> source = settings.cell(Settings.Key.SOURCE).map(location);
    if (source.isEmpty()) {
      throw sheet
          .origin()
          .error(
              "nothing says where jobs and vehicles start; in the table Shop, with the columns"
                  + " Setting and Value, set Source to one of "
                  + Spelling.some(locations.all()));
    }
    String sink = settings.cell(Settings.Key.SINK).map(location).orElse(null);
    return new Layout(locations.all(), distances, source.get(), sink);
  }

  private List<Vehicle> vehicles(@Nullable Layout layout) {
    Names names = new Names("vehicle", Limits.VEHICLES, notes);
    Collection<Resource> fleet =
        Resource.all(table(Topic.VEHICLES), Column.VEHICLE, names, numbers).values();
    if (layout == null && !fleet.isEmpty()) {
      Cell first = fleet.iterator().next().nameCell;
      throw first.error("vehicles need the table Distances; fill it in, or remove the vehicles");
    }
    if (layout != null && fleet.isEmpty()) {
      notes.accept("there are distances but no vehicles, so jobs move at once");
    }
    return fleet.stream().map(Resource::vehicle).toList();
  }

  private List<Machine> machines(boolean needLocations) {
    Topic list = listedMachines.isEmpty() ? Topic.ROUTES : Topic.MACHINES;
    SetupTable setupTable = new SetupTable(table(Topic.SETUPS), numbers, jobs, machines, list);
    List<Machine> all = new ArrayList<>();
    for (String name : machines.all()) {
      Optional<Resource> rows = Optional.ofNullable(listedMachines.get(name));
      Cell place =
          rows.flatMap(Resource::location).orElse(Objects.requireNonNull(machineCells.get(name)));
      String location =
          needLocations
              ? locations.require(place, Topic.DISTANCES)
              : locations.find(place).orElse(Names.spelt(place, "location"));
      Setups setups = setupTable.of(all.size());
      all.add(
          rows.map(listed -> listed.machine(location, setups))
              .orElseGet(() -> new Machine(name, location, Speed.DEFAULT, 0, 0, setups)));
    }
    return all;
  }

  private Table table(Topic topic) {
    return Objects.requireNonNull(tables.get(topic));
  }
}
