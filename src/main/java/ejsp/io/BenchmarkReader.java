package ejsp.io;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Limits;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the three text formats of the literature: JSPLIB, {@code .fjs} and transport {@code .dat}.
 */
final class BenchmarkReader {
  private static final String LOAD_STATION = "LU";

  private final Iterator<String> lines;
  private int lineNumber;
  private int machineCount;
  private int operationCount;
  private int choiceCount;

  private BenchmarkReader(String text) {
    lines = text.lines().iterator();
  }

  static Shop read(String text, String name, ShopFormat format) {
    return new BenchmarkReader(text).shop(name, format);
  }

  private Shop shop(String name, ShopFormat format) {
    List<Job> jobs = jobs(header(), format);
    List<Machine> machines =
        IntStream.rangeClosed(1, machineCount).mapToObj(m -> Machine.plain("M" + m)).toList();
    Layout layout = format == ShopFormat.DAT ? layout(machines) : null;
    Optional<NumberLine> extra = lineWithNumbers();
    if (extra.isPresent()) {
      throw extra
          .get()
          .error("is more than the header announces; correct the header or the format");
    }
    List<Vehicle> vehicles =
        layout == null ? List.of() : List.of(Vehicle.plain("A1"), Vehicle.plain("A2"));
    return new Shop(name, jobs, machines, vehicles, layout);
  }

  private int header() {
    NumberLine header = nextLine("the numbers of jobs and machines");
    int jobCount = header.whole("the number of jobs", 1, Limits.JOBS);
    machineCount = header.whole("the number of machines", 1, Limits.MACHINES);
    if (header.hasNext()) {
      header.amount("the flexibility");
    }
    header.requireEnd("the numbers of jobs and machines");
    return jobCount;
  }

  private List<Job> jobs(int jobCount, ShopFormat format) {
    List<Job> jobs = new ArrayList<>();
    for (int job = 1; job <= jobCount; job++) {
      NumberLine line = nextLine("job " + job + " of " + jobCount);
      boolean fixed = format == ShopFormat.JSPLIB;
      List<Operation> route = fixed ? fixedRoute(line) : flexibleRoute(line);
      if (fixed && job == jobCount) {
        requireUncut(route, jobs, line);
      }
      jobs.add(new Job("J" + job, 0, route));
    }
    return jobs;
  }

  /** JSPLIB states no length for a route, so only the other jobs can show that the last is cut. */
  private void requireUncut(List<Operation> last, List<Job> others, NumberLine line) {
    boolean othersAreFull =
        !others.isEmpty()
            && others.stream().allMatch(job -> job.operations().size() == machineCount);
    if (othersAreFull && last.size() < machineCount) {
      throw line.error(
          "has "
              + last.size()
              + " of the "
              + machineCount
              + " operations that every other job has; is it cut off? If not, move this line up");
    }
  }

  private List<Operation> fixedRoute(NumberLine line) {
    List<Operation> route = new ArrayList<>();
    while (line.hasNext()) {
      int machine = line.whole("a machine", 0, machineCount - 1) + 1;
      route.add(counted(Operation.on("M" + machine, line.amount("a time")), line));
    }
    return route;
  }

  private List<Operation> flexibleRoute(NumberLine line) {
    List<Operation> route = new ArrayList<>();
    for (int left = line.whole("the number of operations", 1, Limits.OPERATIONS);
        left > 0;
        left--) {
      route.add(counted(choices(line), line));
    }
    line.requireEnd("the job's last operation");
    return route;
  }

  private Operation choices(NumberLine line) {
    Map<String, Double> times = new LinkedHashMap<>();
    for (int left = line.whole("the number of choices", 1, machineCount); left > 0; left--) {
      int machine = line.whole("a machine", 1, machineCount);
      if (times.put("M" + machine, line.amount("a time")) != null) {
        throw line.error("lists machine " + machine + " twice for one operation; remove one");
      }
    }
    return new Operation(times);
  }

  private Layout layout(List<Machine> machines) {
    List<String> locations =
        Stream.concat(Stream.of(LOAD_STATION), machines.stream().map(Machine::id)).toList();
    double[][] rows = new double[locations.size()][];
    for (int from = 0; from < rows.length; from++) {
      NumberLine line =
          nextLine("row " + (from + 1) + " of the " + rows.length + " rows of travel times");
      rows[from] = line.rest("travel time", rows.length);
    }
    return new Layout(locations, Matrix.of(rows), LOAD_STATION, null);
  }

  /** Counts while reading, since the header does not announce the operations. */
  private Operation counted(Operation operation, NumberLine line) {
    operationCount++;
    choiceCount += operation.times().size();
    if (operationCount > Limits.OPERATIONS) {
      throw line.error(pastLimit(Limits.OPERATIONS, "operations"));
    }
    if (choiceCount > Limits.MACHINE_CHOICES) {
      throw line.error(pastLimit(Limits.MACHINE_CHOICES, "machine choices"));
    }
    return operation;
  }

  private static String pastLimit(int most, String what) {
    return "goes past the limit of " + most + " " + what + "; use a smaller shop";
  }

  private NumberLine nextLine(String what) {
    return lineWithNumbers()
        .orElseThrow(
            () -> new InvalidInputException("the file ends before " + what + "; is it cut off?"));
  }

  private Optional<NumberLine> lineWithNumbers() {
    while (lines.hasNext()) {
      lineNumber++;
      String text = lines.next();
      int comment = text.indexOf('#');
      NumberLine line =
          new NumberLine(
              "line " + lineNumber,
              CharBuffer.wrap(text, 0, comment < 0 ? text.length() : comment));
      if (line.hasNext()) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }
}
