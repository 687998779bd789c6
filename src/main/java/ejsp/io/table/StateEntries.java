package ejsp.io.table;

import ejsp.shop.State;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gathers the entries of a state, and reads those of machines, vehicles and chargers. */
final class StateEntries {
  private final StateNames names;
  private final StateTimes times;
  private final Reading reading;
  private final Map<String, State.OfJob> jobs = new LinkedHashMap<>();
  private final Map<String, State.OfMachine> machines = new LinkedHashMap<>();
  private final Map<String, State.OfVehicle> vehicles = new LinkedHashMap<>();
  private final Map<String, State.OfCharger> chargers = new LinkedHashMap<>();

  /** What the rows of orders say of the machines on which they run. */
  private final Map<String, State.OfMachine> running = new LinkedHashMap<>();

  /** The cell that names each, by its kind and its name. */
  private final Map<List<String>, SheetCell> cells = new HashMap<>();

  StateEntries(StateNames names, StateTimes times, Reading reading) {
    this.names = names;
    this.times = times;
    this.reading = reading;
  }

  State state() {
    Map<String, State.OfMachine> all = new LinkedHashMap<>(machines);
    running.forEach(
        (machine, run) -> all.merge(machine, run, (own, unused) -> combined(machine, own, run)));
    return new State(times.now, jobs, all, vehicles, chargers);
  }

  boolean hasOrder(SheetCell cell) {
    return names.book.jobs.find(cell).filter(jobs::containsKey).isPresent();
  }

  void addOrder(String id, State.OfJob entry) {
    jobs.put(id, entry);
  }

  /** Keeps a machine busy with a step that is running. */
  void occupy(String machine, State.OfMachine run, SheetCell order) {
    State.OfMachine other = running.get(machine);
    if (other != null) {
      reading.note(
          order,
          "another order is running on %s too; it is busy until both end".formatted(machine));
    }
    running.put(machine, other == null || run.ready() > other.ready() ? run : other);
  }

  void addMachine(SheetCell cell, Table table, Row row) {
    String name = known(cell, names.resources.machines());
    requireOnce("machine", name, cell);
    double ready = resourceReady(table, row, Column.WHEREABOUTS, "a machine");
    String setup =
        table.given(row, Column.SET_UP_FOR).map(each -> names.setup(each, name)).orElse(null);
    machines.put(name, new State.OfMachine(setup, ready));
  }

  void addVehicle(SheetCell cell, Table table, Row row) {
    String name = known(cell, names.resources.vehicles());
    requireOnce("vehicle", name, cell);
    double ready = resourceReady(table, row, Column.SET_UP_FOR, "a vehicle");
    String location = table.given(row, Column.WHEREABOUTS).map(names.places::in).orElse(null);
    Double charge =
        table
            .given(row, Column.CHARGE)
            .map(
                each ->
                    names.batteries.charge(name, each, table.heading(Column.CHARGE).orElseThrow()))
            .orElse(null);
    vehicles.put(name, new State.OfVehicle(location, ready, charge));
  }

  void addCharger(SheetCell cell, Table table, Row row) {
    String name = known(cell, names.chargers);
    requireOnce("charger", name, cell);
    noteUnread(table, row, Column.SET_UP_FOR, "a charger");
    chargers.put(
        name, new State.OfCharger(resourceReady(table, row, Column.WHEREABOUTS, "a charger")));
  }

  void requireOnce(String kind, String name, SheetCell cell) {
    SheetCell earlier = cells.putIfAbsent(List.of(kind, name), cell);
    if (earlier != null) {
      throw cell.error(
          "the state of the %s %s is given twice, here and in %s; give it one row"
              .formatted(kind, cell.shown(), earlier.place()));
    }
  }

  /** Warns of a cell that means nothing for the subject of its row. */
  void noteUnread(Table table, Row row, Column column, String subject) {
    table
        .given(row, column)
        .ifPresent(
            cell ->
                reading.noteOnce(
                    cell, "%s is not read in the row of %s".formatted(column.title(), subject)));
  }

  static String known(SheetCell cell, Names names) {
    return names
        .find(cell)
        .orElseThrow(
            () ->
                cell.error(
                    "the %s %s is unknown; %s"
                        .formatted(
                            names.kind(),
                            cell.shown(),
                            names.all().isEmpty()
                                ? "the shop has none, so delete this row"
                                : "use one of " + Spelling.some(names.all()))));
  }

  private double resourceReady(Table table, Row row, Column unread, String subject) {
    for (Column column : StateTitles.STEPS) {
      if (table.given(row, column).isPresent()) {
        throw table.cell(row, column).error("this step has no order; name it in a column Order");
      }
    }
    noteUnread(table, row, unread, subject);
    double ready = times.ready(table, row);
    table
        .given(row, Column.STATUS)
        .filter(cell -> ready <= times.now && OrderStatus.of(cell) != OrderStatus.WAITING)
        .ifPresent(
            cell ->
                reading.noteOnce(
                    cell,
                    "%s does not hold up %s; if it is not free, give a time under Ready"
                        .formatted(cell.shown(), subject)));
    return ready;
  }

  /** A machine's own row may already name the setup that follows a running step. */
  private State.OfMachine combined(String machine, State.OfMachine own, State.OfMachine run) {
    boolean isLater = own.setUpFor() != null && own.ready() > run.ready();
    if (!isLater && own.setUpFor() != null && !own.setUpFor().equals(run.setUpFor())) {
      reading.noteOnce(
          Objects.requireNonNull(cells.get(List.of("machine", machine))),
          "%s counts as set up for %s, which is running on it, and not for %s"
              .formatted(machine, run.setUpFor(), own.setUpFor()));
    }
    return new State.OfMachine(
        isLater ? own.setUpFor() : run.setUpFor(), Math.max(own.ready(), run.ready()));
  }
}
