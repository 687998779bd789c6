package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Limits;
import ejsp.shop.Machine;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.State;
import ejsp.shop.Tariff;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a shop of its tables, and checks the names by which they refer to each other. It reads on
 * after a fault, but does not complain of what may only follow from one.
 */
final class ShopReader {

  private final Reading reading;
  private final Sheets sheets;
  private final Tables tables;
  private final Names routeNames;
  private final Names machines;
  private final Names locations;
  private final Names vehicles;

  private ShopReader(Sheets sheets, Additions additions, Consumer<String> notes) {
    this.sheets = sheets;
    reading = new Reading(additions, new Materials(sheets), notes);
    tables = new Tables(sheets, reading);
    routeNames =
        tables.of(Topic.JOBS).has(Column.PRODUCT)
            ? new Names("product", Limits.PRODUCTS, reading)
            : new Names("job", Limits.JOBS, reading);
    machines = new Names("machine", Limits.MACHINES, reading);
    locations = new Names("location", Limits.LOCATIONS, reading);
    vehicles = new Names("vehicle", Limits.VEHICLES, reading);
  }

  static Shop read(Sheets sheets, String defaultName, Additions additions, Consumer<String> notes) {
    return new ShopReader(sheets, additions, notes).shop(defaultName);
  }

  private Shop shop(String defaultName) {
    allowForUnreadableTables();
    ShopSettings settings = new ShopSettings(tables.of(Topic.SHOP), reading);
    Durations durations =
        new Durations(
            StatedUnits.time(settings, tables.headings(Column.ValueType.TIME), reading),
            tables.routes(),
            reading);
    Map<String, Resource> listed =
        Resource.all(tables.of(Topic.MACHINES), Column.MACHINE, machines, reading);
    RouteTable routes = routes(!listed.isEmpty(), durations);
    OrderBook book = new OrderBook(tables, routes, routeNames, reading);
    Moments moments = moments(settings, book, durations);
    Families families = new Families(tables.of(Topic.FAMILIES), book, reading);
    JobList jobList = new JobList(book, families, moments, reading);
    TransportTables transport = new TransportTables(tables, locations, reading);
    DistanceTable distances = transport.distances();
    Layout layout = transport.layout(distances.distances(), settings);
    TravelUnits travel = transport.travelUnits(settings, distances, durations);
    Optional<Statement> power =
        StatedUnits.power(settings, tables.headings(Column.ValueType.POWER), reading);
    Map<String, Resource> driven =
        Resource.all(tables.of(Topic.VEHICLES), Column.VEHICLE, vehicles, reading);
    List<Vehicle> fleet =
        transport.fleet(
            driven.values(), distances.distances().size() > 0, travel.scale(), durations);
    List<Machine> machineList =
        machines(listed, setups(families, !listed.isEmpty(), durations), !fleet.isEmpty());
    OpeningTimes open = openingTimes(listed, driven, moments);
    String name = settings.text(ShopSettings.Key.NAME).orElse(defaultName);
    reading.numbers().confirm(reading.faults());
    reading.faults().throwIfAny();
    noteDoubts(routes);
    if (book.isOfProducts()) {
      RoutingDoubts.note(sheets.routes(), reading);
    }
    TravelUnits.noteSpeedsOnTimes(distances, fleet, reading);
    DueTimes due = jobList.dueTimes(travel.time());
    List<Job> jobs = jobList.jobs(due);
    due.noteScale(jobs);
    Units units = new Units(due.timeUnit().orElse(null), power.map(Statement::unit).orElse(null));
    Whereabouts places =
        new Whereabouts(fleet.isEmpty() ? null : layout, locations, machines, machineList);
    Batteries batteries = new Batteries(tables.of(Topic.VEHICLES), driven, units, reading);
    ChargerTable chargers = new ChargerTable(sheets, batteries, places, reading);
    Tariff tariff = tariff(settings, moments, units);
    StateNames names =
        new StateNames(
            book,
            families,
            new Resources(machines, vehicles, reading),
            places,
            batteries,
            chargers.names);
    State state = StateTable.read(sheets, tables.of(Topic.JOBS), names, moments, reading);
    Function<Integer, Machine> machine = at -> machineList.get(at).withAvailability(open.of(at));
    Function<Integer, Vehicle> vehicle =
        at -> batteries.fitted(fleet.get(at)).withAvailability(open.of(machineList.size() + at));
    Supplier<Shop> shop =
        () ->
            new Shop(
                name,
                jobs,
                IntStream.range(0, machineList.size()).boxed().map(machine).toList(),
                IntStream.range(0, fleet.size()).boxed().map(vehicle).toList(),
                layout,
                units,
                moments.start(),
                families.ofShop(),
                jobList.products(),
                open.calendars(),
                state,
                chargers.all(),
                tariff);
    return fleet.isEmpty() ? shop.get() : blamingTrips(shop, !batteries.isEmpty());
  }

  /** All that a shop can still refuse is a trip that fits no shift or no battery. */
  private Shop blamingTrips(Supplier<Shop> shop, boolean hasBatteries) {
    String place =
        Stream.concat(
                sheets.all(Topic.SHIFTS).stream().limit(1),
                sheets.all(Topic.VEHICLES).stream().filter(sheet -> hasBatteries))
            .map(sheet -> sheet.origin().label())
            .collect(Collectors.joining(" or "));
    return place.isEmpty() ? shop.get() : InvalidInputException.at(place, shop);
  }

  /** Throws the faults of batteries and chargers too, since the state refers to those. */
  private @Nullable Tariff tariff(ShopSettings settings, Moments moments, Units units) {
    Optional<Tariff> tariff =
        reading
            .faults()
            .attempt(() -> TariffTable.read(sheets, settings, moments, units, reading))
            .flatMap(read -> read);
    reading.numbers().confirm(reading.faults());
    reading.faults().throwIfAny();
    return tariff.orElse(null);
  }

  /** A fault in the start ends the reading, since every date and shift would repeat it. */
  private Moments moments(ShopSettings settings, OrderBook book, Durations durations) {
    Optional<Moments> moments =
        reading
            .faults()
            .attempt(
                () ->
                    Moments.of(settings, book.columns(Column.RELEASE), sheets, durations, reading));
    if (moments.isEmpty()) {
      reading.faults().throwIfAny();
    }
    return moments.orElseThrow();
  }

  private OpeningTimes openingTimes(
      Map<String, Resource> listed, Map<String, Resource> driven, Moments moments) {
    List<Optional<SheetCell>> calendars =
        Stream.concat(
                machines.all().stream()
                    .map(name -> Optional.ofNullable(listed.get(name)).flatMap(Resource::calendar)),
                driven.values().stream().map(Resource::calendar))
            .toList();
    return new OpeningTimes(
        sheets, new Resources(machines, vehicles, reading), calendars, moments, reading);
  }

  /** The setups of each machine, by its name. */
  private Function<String, Setups> setups(
      Families families, boolean hasMachineList, Durations durations) {
    Optional<SheetCell> column = RoutingSetups.title(tables.routes());
    if (column.isPresent()) {
      return new RoutingSetups(column.get(), families.settleByRoute(), reading)::of;
    }
    Names keys = families.settle(tables.setups());
    SetupTable table =
        new SetupTable(
            tables.setups(),
            durations,
            reading,
            keys,
            families.home(),
            machines,
            hasMachineList ? Topic.MACHINES : Topic.ROUTES);
    return name -> table.of(machines.position(name));
  }

  private void allowForUnreadableTables() {
    if (tables.isUnreadable(Topic.ROUTES)) {
      routeNames.markIncomplete();
    }
    if (tables.isUnreadable(Topic.MACHINES)
        || (tables.isUnreadable(Topic.ROUTES) && tables.of(Topic.MACHINES).rows().isEmpty())) {
      machines.markIncomplete();
    }
  }

  /** Reads the routes. Without a table Machines, every name in them makes a machine. */
  private RouteTable routes(boolean hasList, Durations durations) {
    return new RouteTable(
        tables.routes(),
        durations,
        reading,
        routeNames,
        cell -> hasList ? listedMachines(cell) : machines.add(cell).stream().toList());
  }

  /** A cell may list several, which are then a choice. */
  private List<String> listedMachines(SheetCell cell) {
    List<SheetCell> parts = NameLists.parts(cell, machines::has);
    boolean isList =
        parts.size() > 1
            && parts.stream().allMatch(machines::has)
            && reading.additions().counts(Addition.ALTERNATIVES, "lists of machines in Routes");
    return (isList ? parts : List.of(cell))
        .stream().flatMap(part -> machines.require(part, Topic.MACHINES).stream()).toList();
  }

  private List<Machine> machines(
      Map<String, Resource> listed, Function<String, Setups> setupsOf, boolean needLocations) {
    Doubts doubts = new Doubts(reading, "speeds");
    List<Machine> all = new ArrayList<>();
    for (String name : machines.all()) {
      Optional<Resource> rows = Optional.ofNullable(listed.get(name));
      SheetCell place = rows.flatMap(Resource::location).orElse(machines.cell(name));
      String location =
          (needLocations ? locations.require(place, Topic.DISTANCES) : locations.find(place))
              .orElse(Names.spelt(place, "location"));
      Setups setups = setupsOf.apply(name);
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
