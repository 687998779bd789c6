package ejsp.io.table;

import ejsp.shop.Operation;
import ejsp.shop.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads the rows of orders in a state, with what they say of the machines that are running. */
final class OrderStates {
  /** An order that is not ready yet, for no reason that its row gives. */
  private record HeldOrder(SheetCell ready, String id, Set<String> machines) {}

  private final StateEntries entries;
  private final StateNames names;
  private final StateTimes times;
  private final Reading reading;
  private final List<HeldOrder> held = new ArrayList<>();

  OrderStates(StateEntries entries, StateNames names, StateTimes times, Reading reading) {
    this.entries = entries;
    this.names = names;
    this.times = times;
    this.reading = reading;
  }

  void add(SheetCell name, Table table, Row row) {
    OrderBook.RoutedJob order = names.order(name);
    entries.requireOnce("order", order.id(), name);
    entries.noteUnread(table, row, Column.SET_UP_FOR, "an order");
    StepNames steps = new StepNames(order);
    double ready = times.ready(table, row);
    OrderProgress.StepsDone done =
        new OrderProgress(table, row, steps, ready > times.now, reading).read(name);
    Set<String> used = machines(table, row, steps, done, ready > times.now);
    Optional<SheetCell> place = table.given(row, Column.WHEREABOUTS);
    if (done.isRunning()) {
      String machine = runningOn(used, place, steps.shown(done.count()), name);
      entries.occupy(machine, new State.OfMachine(names.setupOf(order), ready), name);
      used = Set.of(machine);
      ready += steps.step(done.count()).lag();
    } else if (done.count() > 0) {
      doubtReady(table, row, order.id(), steps, done, ready);
    } else if (ready > times.now && saysBusy(table)) {
      held.add(new HeldOrder(table.cell(row, Column.READY), order.id(), Set.of()));
    }
    String location =
        place.isPresent()
            ? names.places.in(place.get())
            : names.places.after(done, steps, used, name);
    entries.addOrder(order.id(), new State.OfJob(done.count(), location, ready));
  }

  /** Warns of an order that seems to be running while its machine is planned as free. */
  void noteFreeMachines() {
    State state = entries.state();
    Doubts doubts = new Doubts(reading, "the state");
    for (HeldOrder order : held) {
      double ready = Objects.requireNonNull(state.jobs().get(order.id)).ready();
      boolean isOnTrip = state.vehicles().values().stream().anyMatch(each -> each.ready() == ready);
      boolean isOnMachine =
          state.machines().entrySet().stream()
              .anyMatch(
                  each ->
                      each.getValue().ready() == ready
                          || (order.machines.contains(each.getKey())
                              && each.getValue().ready() > times.now));
      if (!isOnTrip && !isOnMachine) {
        doubts.add(
            order.ready,
            "%s waits until then, and keeps no machine busy; if a step is running, name it in a column Current step"
                .formatted(order.id));
      }
    }
    doubts.close();
  }

  private void doubtReady(
      Table table,
      Row row,
      String id,
      StepNames steps,
      OrderProgress.StepsDone done,
      double ready) {
    Operation last = steps.step(done.count());
    if (last.lag() == 0 && ready > times.now) {
      held.add(new HeldOrder(table.cell(row, Column.READY), id, last.times().keySet()));
    } else if (last.lag() > 0 && !table.has(Column.READY) && !done.isFinished()) {
      reading.noteOnce(
          row.filled().get(0),
          "the lag after a step that is done counts as over; if it is not, give its end under Ready");
    }
  }

  private static boolean saysBusy(Table table) {
    return Spelling.letters(table.heading(Column.READY).orElseThrow().text())
        .matches("(busy|running).*");
  }

  /** The machines that may have done the last step: the one that the row names, or else all. */
  private Set<String> machines(
      Table table, Row row, StepNames steps, OrderProgress.StepsDone done, boolean isBusy) {
    Set<String> able = done.count() == 0 ? Set.of() : steps.step(done.count()).times().keySet();
    Set<String> named = named(table, row);
    if (named.isEmpty()) {
      return able;
    }
    SheetCell cell = table.cell(row, Column.MACHINE);
    boolean isNext =
        !done.isRunning()
            && done.count() < steps.size()
            && steps.step(done.count() + 1).times().keySet().containsAll(named);
    if (isBusy && table.given(row, Column.CURRENT_STEP).isEmpty()) {
      throw OrderProgress.whichStep(cell);
    }
    if (isNext) {
      reading.noteOnce(
          cell,
          "the machine of a step that has not begun is not read; the plan chooses it, and Location says where an order lies");
      return able;
    }
    if (!able.containsAll(named)) {
      throw cell.error(
          "%s is no machine of %s; correct it, or if the order only lies there, give it under Location"
              .formatted(cell.shown(), steps.shown(Math.max(1, done.count()))));
    }
    return named;
  }

  private Set<String> named(Table table, Row row) {
    return table
        .given(row, Column.MACHINE)
        .map(cell -> Set.of(StateEntries.known(cell, names.resources.machines())))
        .orElse(Set.of());
  }

  private String runningOn(
      Set<String> able, Optional<SheetCell> place, String step, SheetCell order) {
    List<String> fitting =
        able.stream().filter(each -> place.map(cell -> isAt(each, cell)).orElse(true)).toList();
    if (fitting.size() != 1) {
      throw place
          .orElse(order)
          .error(
              "%s is running, but this row does not say on which machine; name one of %s under Machine or Location"
                  .formatted(step, Spelling.some(able)));
    }
    return fitting.get(0);
  }

  private boolean isAt(String machine, SheetCell place) {
    return names.resources.machines().find(place).equals(Optional.of(machine))
        || Spelling.key(names.places.of(machine))
            .equals(Spelling.key(Names.spelt(place, "location")));
  }
}
