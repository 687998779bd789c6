package ejsp.exact.cpsat;

import static ejsp.exact.cpsat.BareShop.plus;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.Literal;
import ejsp.bounds.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The order and the setups of one machine of a {@link BareShop}. Arrays are by position. */
final class BareMachine {
  /** Rows about three operations make proofs four times as quick, while they are few enough. */
  private static final double MOST_TRIPLES = 100_000;

  private final BareShop shop;
  private final CpModel model;
  private final Routes routes;
  private final int machine;
  private final int[] tasks;
  private final int count;

  /** Whether the first comes at any time before the second. */
  private final Literal[][] earlier;

  /** Whether it comes straight before it. The last row is the start, the last column the end. */
  private final Literal[][] next;

  /** The ticks of the work, and of the work with the shortest setup. */
  private final long[] work;

  private final long[] least;

  private BareMachine(BareShop shop, int machine) {
    this.shop = shop;
    this.machine = machine;
    model = shop.model;
    routes = shop.routes;
    tasks = routes.operations[machine];
    count = tasks.length;
    earlier = new Literal[count][count];
    next = new Literal[count + 1][count + 1];
    work =
        Arrays.stream(tasks)
            .mapToLong(task -> shop.grid.time(routes.leastWork(task, machine)))
            .toArray();
    least = new long[count];
    Arrays.setAll(
        least, to -> predecessors(to).mapToLong(from -> length(from, to)).min().orElseThrow());
  }

  static void addAll(BareShop shop) {
    int[][] operations = shop.routes.operations;
    double triples = Arrays.stream(operations).mapToDouble(own -> Math.pow(own.length, 3)).sum();
    for (int machine = 0; machine < operations.length; machine++) {
      if (operations[machine].length > 0) {
        new BareMachine(shop, machine).add(triples <= MOST_TRIPLES);
      }
    }
  }

  private void add(boolean withTriples) {
    List<IntervalVar> cores = new ArrayList<>();
    for (int to = 0; to < count; to++) {
      shop.budget.requireLeft();
      model.addGreaterOrEqual(shop.begin[tasks[to]], shop.grid.time(routes.shop.ready[machine]));
      model.addLessOrEqual(plus(shop.begin[tasks[to]], least[to]), shop.end[tasks[to]]);
      cores.add(
          model.newFixedSizeIntervalVar(plus(shop.end[tasks[to]], -least[to]), least[to], ""));
      for (int from = 0; from < to; from++) {
        earlier[from][to] =
            routes.mayPrecede(tasks[to], tasks[from]) ? model.newBoolVar("") : model.trueLiteral();
        earlier[to][from] = earlier[from][to].not();
        separate(from, to);
        separate(to, from);
      }
    }
    model.addNoOverlap(cores);
    if (IntStream.range(0, count)
        .anyMatch(to -> predecessors(to).anyMatch(from -> length(from, to) > least[to]))) {
      chooseNeighbours();
      IntStream.range(0, count).forEach(this::addSetup);
      IntStream.range(0, withTriples ? count : 0).forEach(this::keepOutFromBetween);
    }
  }

  /** The second row counts the setup, or else the shortest way round it over another operation. */
  private void separate(int from, int to) {
    model
        .addLessOrEqual(shop.end[tasks[from]], shop.begin[tasks[to]])
        .onlyEnforceIf(earlier[from][to]);
    long gap = length(from, to);
    for (int via = 0; via < count && gap > least[to]; via++) {
      gap = via == from || via == to ? gap : Math.min(gap, least[via] + length(via, to));
    }
    if (gap > least[to]) {
      model
          .addLessOrEqual(plus(shop.end[tasks[from]], gap), shop.end[tasks[to]])
          .onlyEnforceIf(earlier[from][to]);
    }
  }

  private void chooseNeighbours() {
    for (int from = 0; from <= count; from++) {
      for (int to = 0; to <= count; to++) {
        next[from][to] = from == to ? model.falseLiteral() : model.newBoolVar("");
      }
      model.addExactlyOne(next[from]);
    }
    for (int to = 0; to <= count; to++) {
      shop.budget.requireLeft();
      int column = to;
      model.addExactlyOne(Arrays.stream(next).map(row -> row[column]).toList());
      for (int from = 0; from < count && to < count; from++) {
        if (from != to) {
          model.addImplication(next[from][to], earlier[from][to]);
          model.addImplication(next[count][from], earlier[from][to]);
          model.addImplication(next[to][count], earlier[from][to]);
        }
      }
    }
  }

  /**
   * A ladder of choices, each that the operation takes at least some length. Ruling out the
   * predecessors with short setups then lengthens it, before any is chosen.
   */
  private void addSetup(int to) {
    NavigableMap<Long, List<Literal>> byLength = new TreeMap<>();
    predecessors(to)
        .forEach(
            from ->
                byLength
                    .computeIfAbsent(length(from, to), unused -> new ArrayList<>())
                    .add(next[from][to]));
    Literal lower = model.trueLiteral();
    List<Literal> shorter = byLength.firstEntry().getValue();
    for (Map.Entry<Long, List<Literal>> rung : byLength.tailMap(least[to], false).entrySet()) {
      Literal reached = model.newBoolVar("");
      model
          .addLessOrEqual(plus(shop.begin[tasks[to]], rung.getKey()), shop.end[tasks[to]])
          .onlyEnforceIf(reached);
      model.addImplication(reached, lower);
      model.addBoolOr(shorter).onlyEnforceIf(new Literal[] {lower, reached.not()});
      shorter.forEach(choice -> model.addImplication(choice, reached.not()));
      rung.getValue().forEach(choice -> model.addImplication(choice, reached));
      lower = reached;
      shorter = rung.getValue();
    }
  }

  /** An operation does not come between two neighbours. */
  private void keepOutFromBetween(int other) {
    shop.budget.requireLeft();
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        if (from != to && from != other && to != other) {
          model.addBoolOr(
              List.of(next[from][to].not(), earlier[from][other].not(), earlier[other][to].not()));
        }
      }
    }
  }

  private IntStream predecessors(int to) {
    return IntStream.rangeClosed(0, count)
        .filter(from -> from == count || routes.mayPrecede(tasks[from], tasks[to]));
  }

  /** The ticks of an operation with its setup after another. */
  private long length(int from, int to) {
    return work[to]
        + shop.grid.time(routes.setup(from == count ? -1 : tasks[from], tasks[to], machine));
  }
}
