package ejsp.io.table;

import ejsp.shop.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of the routes into jobs, steps and choices of machines. */
final class RouteTable {
  private final Reading reading;
  private final Names jobs;
  private final Map<String, Route> routes = new LinkedHashMap<>();
  private final boolean isNumbered;
  private final Doubts doubts;

  /**
   * The job of each run of neighbouring rows. A job whose rows are scattered appears several times.
   */
  private final List<Route> runs = new ArrayList<>();

  private @Nullable Route current;
  private long step;
  private int operations;

  /**
   * Reads the rows, and adds their jobs to {@code jobs}.
   *
   * @param machines gives the machines that a cell names, or none after a fault
   */
  RouteTable(
      RouteRows typed,
      Durations durations,
      Reading reading,
      Names jobs,
      Function<SheetCell, List<String>> machines) {
    List<RouteRow> rows = typed.rows();
    this.reading = reading;
    this.jobs = jobs;
    doubts = new Doubts(reading, "steps");
    List<SheetCell> steps = rows.stream().flatMap(row -> Stream.ofNullable(row.step())).toList();
    isNumbered = !steps.isEmpty() && Steps.areNumbered(steps);
    if (!steps.isEmpty() && !isNumbered) {
      reading.note(
          steps.get(0),
          "the steps have no numbers, so they run in the order of the rows;"
              + " neighbouring rows with the same step are a choice of machines");
    }
    for (RouteRow row : rows) {
      Optional<Route.TypedStep> own = route(row).flatMap(route -> step(route, row));
      List<RouteRow.MachineTime> choices = new ArrayList<>(row.others());
      choices.add(0, new RouteRow.MachineTime(row.machine(), row.time()));
      double setup = setup(row, typed, durations);
      for (RouteRow.MachineTime choice : choices) {
        List<String> names = machines.apply(choice.machine());
        double time = durations.work(choice.time(), typed.titleOf(choice.time()), "time");
        own.ifPresent(known -> names.forEach(on -> addChoice(known, on, choice.machine(), time)));
        own.ifPresent(known -> names.forEach(on -> known.setups.put(on, setup)));
      }
      SheetCell lag = row.lag();
      if (lag != null) {
        double length = durations.elapsed(lag, typed.titleOf(lag), "lag");
        own.ifPresent(known -> setLag(known, lag, length));
      }
    }
    routes.values().forEach(route -> route.isNumbered = isNumbered);
    doubts.close();
  }

  private static double setup(RouteRow row, RouteRows typed, Durations durations) {
    SheetCell cell = row.setup();
    return cell == null ? 0 : durations.work(cell, typed.titleOf(cell), "setup time");
  }

  private void setLag(Route.TypedStep own, SheetCell cell, double lag) {
    if (own.lagCell != null && own.lag != lag) {
      reading.refuse(
          cell,
          "the lag of this step is %s here, but %s at %s; give it once, for all its machines"
              .formatted(cell.shown(), own.lagCell.shown(), own.lagCell.address()));
    }
    own.lagCell = cell;
    own.lag = lag;
  }

  List<Route> runs() {
    return runs;
  }

  List<Route> routes() {
    return List.copyOf(routes.values());
  }

  boolean isNumbered() {
    return isNumbered;
  }

  private Optional<Route> route(RouteRow row) {
    if (row.job().isBlank() && !routes.isEmpty()) {
      return Optional.ofNullable(current);
    }
    current =
        jobs.add(row.job())
            .map(name -> routes.computeIfAbsent(name, unused -> new Route(name, row.job())))
            .orElse(null);
    if (current != null && (runs.isEmpty() || !runs.get(runs.size() - 1).equals(current))) {
      runs.add(current);
    }
    return Optional.ofNullable(current);
  }

  private Optional<Route.TypedStep> step(Route route, RouteRow row) {
    Optional<Long> number = reading.faults().attempt(() -> number(route, row.step()));
    if (number.isEmpty()) {
      return Optional.empty();
    }
    if (row.job().isBlank() && number.get() < step) {
      reading.refuse(row.job(), "the job is missing, and the steps start again here; fill it in");
      current = null;
      return Optional.empty();
    }
    step = number.get();
    noteWords(route, row.step());
    if (!route.steps.containsKey(step)) {
      row.job().requireAtMost("operations", ++operations, Limits.OPERATIONS);
    }
    return Optional.of(route.steps.computeIfAbsent(step, unused -> new Route.TypedStep(row)));
  }

  /**
   * Warns where a number among words, as in "5-axis milling", merges or reorders steps. It may not
   * be meant as the step's number.
   */
  private void noteWords(Route route, @Nullable SheetCell cell) {
    Route.TypedStep same = route.steps.get(step);
    SheetCell twin = same == null ? null : same.first.step();
    if (cell == null || !isNumbered || !Steps.hasWords(cell.text())) {
      return;
    }
    if (twin != null && !Spelling.key(twin.text()).equals(Spelling.key(cell.text()))) {
      doubts.add(
          cell,
          "%s and %s are read as one step, which either machine may do"
              .formatted(twin.shown(), cell.shown()));
    } else if (same == null && route.steps.higherKey(step) != null && cell.text().contains(" ")) {
      doubts.add(
          cell,
          "%s is read as step %s, so it runs before rows above it".formatted(cell.shown(), step));
    }
  }

  private long number(Route route, @Nullable SheetCell cell) {
    if (cell == null) {
      return route.steps.size() + 1L;
    }
    if (isNumbered) {
      return Steps.number(cell, reading.numbers());
    }
    String name = Spelling.key(cell.value("step"));
    boolean isSame =
        Optional.ofNullable(route.steps.lastEntry())
            .map(last -> last.getValue().first.step())
            .filter(last -> Spelling.key(last.text()).equals(name))
            .isPresent();
    return route.steps.size() + (isSame ? 0L : 1L);
  }

  private void addChoice(Route.TypedStep own, String machine, SheetCell cell, double time) {
    SheetCell earlier = own.cells.put(machine, cell);
    own.times.put(machine, time);
    if (earlier != null) {
      reading.refuse(
          cell,
          "step %s of %s on %s is given twice, here and at %s; keep one row"
              .formatted(step, Objects.requireNonNull(current).job, machine, earlier.address()));
    }
  }
}
