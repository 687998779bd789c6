package ejsp.io;

import ejsp.io.BenchmarkLines.Line;
import ejsp.shop.Faults;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Limits;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One try at reading a benchmark instance, in one layout and one way of counting machines. */
final class BenchmarkReader {
  private static final String LOAD_STATION = "LU";

  /**
   * Matches a line of words, such as a title. A line of sizes with one mistyped letter does not
   * match.
   */
  private static final Pattern PROSE =
      Pattern.compile("(?!\\h*+[\\d.]++\\h++\\S++(?:\\h++[\\d.]\\S*+)?\\h*+$)\\P{L}*+\\p{L}.*+");

  private static final Pattern TIMES_TITLE =
      Pattern.compile("(?i)\\h*+(?:processing )?times?\\h*+:?\\h*+");
  private static final Pattern MACHINES_TITLE =
      Pattern.compile("(?i)\\h*+machines?(?: orders?| sequences?)?\\h*+:?\\h*+");

  /** Taillard gives this title in his flow shops and open shops, which look like job shops. */
  private static final Pattern OTHER_PROBLEM = Pattern.compile("\\h*+processing times :\\h*+");

  private final BenchmarkLines lines;
  private final BenchmarkLayout layout;
  private final int firstMachine;
  private final Faults faults = new Faults();
  private int jobCount;
  private int machineCount;
  private int linesRead;

  BenchmarkReader(BenchmarkLines lines, BenchmarkLayout layout, int firstMachine) {
    this.lines = lines;
    this.layout = layout;
    this.firstMachine = firstMachine;
  }

  Shop shop(String name) {
    sizes(header());
    List<Machine> machines =
        IntStream.rangeClosed(1, machineCount).mapToObj(m -> Machine.plain("M" + m)).toList();
    List<List<Operation>> routes = faults.attempt(this::routes).orElse(List.of());
    boolean travels = layout == BenchmarkLayout.CHOICES_AND_TRAVEL && !routes.isEmpty();
    List<double[]> travel =
        travels ? faults.attempt(this::travelTimes).orElse(List.of()) : List.of();
    faults.check(this::requireEnd);
    faults.throwIfAny();
    List<Job> jobs =
        IntStream.range(0, jobCount)
            .mapToObj(at -> new Job("J" + (at + 1), 0, routes.get(at)))
            .toList();
    return travels
        ? withTravel(name, jobs, machines, travel)
        : new Shop(name, jobs, machines, List.of(), null);
  }

  /** How many lines had no fault, which tells how likely it is that this layout was meant. */
  int linesRead() {
    return linesRead;
  }

  /** The first line after any titles. A file of nothing but words is refused for its first. */
  private Line header() {
    Line first = lines.require("the numbers of jobs and machines");
    Optional<Line> line = Optional.of(first);
    while (line.isPresent() && line.get().matches(PROSE)) {
      line = lines.next();
    }
    return line.orElse(first);
  }

  private void sizes(Line line) {
    NumberLine header = line.numbers();
    jobCount = header.whole("the number of jobs", 1, Limits.JOBS);
    machineCount = header.whole("the number of machines", 1, Limits.MACHINES);
    boolean isTaillard = layout == BenchmarkLayout.BLOCKS;
    for (int left = isTaillard ? 4 : 1; left > 0 && header.hasNext(); left--) {
      double value = header.amount(isTaillard ? "a seed or a bound" : "the flexibility");
      // Only a flexible shop has a fraction here, so one counts as strong evidence for those
      // layouts.
      linesRead += layout.format != ShopFormat.JSPLIB && value != Math.rint(value) ? jobCount : 0;
    }
    header.requireEnd("the numbers of jobs and machines");
  }

  private List<List<Operation>> routes() {
    BenchmarkRoutes reader = new BenchmarkRoutes(machineCount, firstMachine);
    if (layout == BenchmarkLayout.BLOCKS) {
      return blocks(reader);
    }
    List<List<Operation>> routes = new ArrayList<>();
    for (int job = 1; job <= jobCount; job++) {
      boolean mayBeCut = job == jobCount && areFull(routes);
      read(
              lines.require("job " + job + " of " + jobCount),
              line ->
                  layout == BenchmarkLayout.PAIRS
                      ? reader.pairs(line, mayBeCut)
                      : reader.choices(line))
          .ifPresent(routes::add);
    }
    return routes;
  }

  private boolean areFull(List<List<Operation>> routes) {
    return !routes.isEmpty() && routes.stream().allMatch(route -> route.size() == machineCount);
  }

  private List<List<Operation>> blocks(BenchmarkRoutes reader) {
    List<Optional<double[]>> times = new ArrayList<>();
    for (int job = 1; job <= jobCount; job++) {
      times.add(
          read(blockLine("the times", job, TIMES_TITLE), line -> line.rest("time", machineCount)));
    }
    List<List<Operation>> routes = new ArrayList<>();
    for (int job = 1; job <= jobCount; job++) {
      double[] own = times.get(job - 1).orElseGet(() -> new double[machineCount]);
      read(
              blockLine("the machines", job, MACHINES_TITLE),
              line -> reader.eachMachineOnce(line, own))
          .ifPresent(routes::add);
    }
    return routes;
  }

  private Line blockLine(String block, int job, Pattern title) {
    String what = block + " of job " + job + " of " + jobCount;
    Line line = lines.require(what);
    if (line.matches(OTHER_PROBLEM)) {
      linesRead++;
      throw line.numbers()
          .error(
              "is how Taillard's flow shops and open shops begin; if this is a job shop, write Times there");
    }
    if (job == 1 && line.matches(title)) {
      linesRead++;
      return lines.require(what);
    }
    return line;
  }

  private List<double[]> travelTimes() {
    int size = machineCount + 1;
    List<double[]> rows = new ArrayList<>();
    for (int from = 1; from <= size; from++) {
      read(
              lines.require("row " + from + " of the " + size + " rows of travel times"),
              line -> line.rest("travel time", size))
          .ifPresent(rows::add);
    }
    return rows;
  }

  private static Shop withTravel(
      String name, List<Job> jobs, List<Machine> machines, List<double[]> travel) {
    List<String> locations =
        Stream.concat(Stream.of(LOAD_STATION), machines.stream().map(Machine::id)).toList();
    Layout places =
        new Layout(locations, Matrix.of(travel.toArray(double[][]::new)), LOAD_STATION, null);
    return new Shop(
        name, jobs, machines, List.of(Vehicle.plain("A1"), Vehicle.plain("A2")), places);
  }

  private <T> Optional<T> read(Line line, Function<NumberLine, T> reader) {
    Optional<T> content = faults.attempt(() -> reader.apply(line.numbers()));
    linesRead += content.isPresent() ? 1 : 0;
    return content;
  }

  /** Refuses further lines, unless an earlier fault may explain them. */
  private void requireEnd() {
    Optional<Line> extra = lines.next();
    if (extra.isPresent() && faults.isEmpty()) {
      throw extra
          .get()
          .numbers()
          .error(
              "is more than the header announces; correct the header or the format, or give each instance a title such as 'instance a'");
    }
  }
}
