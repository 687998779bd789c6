package ejsp.io.table;

import ejsp.shop.Limits;
import ejsp.shop.Operation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The table Routes: a row for each operation and each machine that can do it. */
final class RouteTable {
  private record Choice(Cell cell, double time) {}

  private final Table table;
  private final NumberReader numbers;
  private final Map<String, SortedMap<Long, Map<String, Choice>>> routes = new LinkedHashMap<>();
  private @Nullable String job;
  private long step;
  private int operations;

  /**
   * Reads the rows, and adds their jobs to {@code jobs}.
   *
   * @param machine gives the machine that a cell names
   */
  RouteTable(Table table, NumberReader numbers, Names jobs, Function<Cell, String> machine) {
    this.table = table;
    this.numbers = numbers;
    requireOrder();
    for (Row row : table.rows()) {
      Cell machineCell = table.cell(row, Column.MACHINE);
      Map<String, Choice> choices = operation(row, jobs);
      String name = machine.apply(machineCell);
      double time = numbers.amount(table.cell(row, Column.TIME), "time");
      Choice earlier = choices.put(name, new Choice(machineCell, time));
      if (earlier != null) {
        throw machineCell.error(
            "step %s of %s on %s is given twice, here and at %s; keep one row"
                .formatted(step, job, name, earlier.cell.address()));
      }
    }
  }

  List<Operation> operations(String name) {
    List<Operation> route = new ArrayList<>();
    for (Map<String, Choice> choices : Objects.requireNonNull(routes.get(name)).values()) {
      Map<String, Double> times = new LinkedHashMap<>();
      choices.forEach((machine, choice) -> times.put(machine, choice.time));
      route.add(new Operation(times));
    }
    return route;
  }

  /** A gap may also be a lost row, or one whose job is misspelt. */
  Optional<String> noteOnGaps() {
    return routes.entrySet().stream()
        .filter(
            route ->
                route.getValue().firstKey() != 1
                    || route.getValue().lastKey() != route.getValue().size())
        .findFirst()
        .map(
            route ->
                "the steps of %s are %s; results count them from 1, without gaps"
                    .formatted(
                        route.getKey(),
                        Spelling.some(
                            route.getValue().keySet().stream().map(String::valueOf).toList())));
  }

  /** Without steps the rows give the order, unless the steps may stand under another name. */
  private void requireOrder() {
    if (!table.has(Column.STEP) && !table.unknownHeaders().isEmpty()) {
      Cell other = table.unknownHeaders().get(0);
      throw other.error(
          "the header has %s but no column Step; add one that numbers each job's operations"
              .formatted(other.shown()));
    }
  }

  private Map<String, Choice> operation(Row row, Names jobs) {
    Cell jobCell = table.cell(row, Column.JOB);
    String name = jobCell.isBlank() && job != null ? job : jobs.add(jobCell);
    SortedMap<Long, Map<String, Choice>> route =
        routes.computeIfAbsent(name, unused -> new TreeMap<>());
    long number = table.has(Column.STEP) ? step(table.cell(row, Column.STEP)) : route.size() + 1;
    if (jobCell.isBlank() && number < step) {
      throw jobCell.error("the job is missing, and the steps start again here; fill it in");
    }
    job = name;
    step = number;
    if (!route.containsKey(number)) {
      jobCell.requireAtMost("operations", ++operations, Limits.OPERATIONS);
    }
    return route.computeIfAbsent(number, unused -> new LinkedHashMap<>());
  }

  private long step(Cell cell) {
    double number = numbers.amount(cell, "step");
    if (number != Math.rint(number)) {
      throw cell.error(
          "the step is %s; give a whole number, and the same one to alternative machines"
              .formatted(cell.shown()));
    }
    return (long) number;
  }
}
