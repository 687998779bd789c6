package ejsp.io;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import ejsp.shop.Operation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the jobs' lines, one by one. The first machine is named M1, whether the file counts from 0
 * or from 1.
 */
final class BenchmarkRoutes {
  private final int machineCount;
  private final int firstMachine;
  private int operationCount;
  private int choiceCount;

  BenchmarkRoutes(int machineCount, int firstMachine) {
    this.machineCount = machineCount;
    this.firstMachine = firstMachine;
  }

  /**
   * Reads pairs of machine and time, up to the line's end or the mark {@code -1 -1}.
   *
   * @param mayBeCut whether this is the last job, and all others have an operation per machine
   */
  List<Operation> pairs(NumberLine line, boolean mayBeCut) {
    List<Operation> route = new ArrayList<>();
    boolean isMarked;
    do {
      route.add(counted(Operation.on(id(machine(line)), line.amount("a time")), line));
      isMarked = line.skipEndMark();
    } while (!isMarked && line.hasNext());
    line.requireEnd("the -1 that ends the job");
    if (mayBeCut && !isMarked && route.size() < machineCount) {
      throw line.error(
          "has %s of the %s operations that every other job has; is it cut off? If not, move this line up"
              .formatted(route.size(), machineCount));
    }
    return route;
  }

  List<Operation> choices(NumberLine line) {
    List<Operation> route = new ArrayList<>();
    int length = line.whole("the number of operations", 1, Limits.OPERATIONS);
    while (route.size() < length) {
      route.add(counted(operation(line), line));
    }
    line.skipEndMark();
    line.requireEnd("the job's last operation");
    return route;
  }

  /** Reads a line of machines, whose times an earlier block has given. */
  List<Operation> eachMachineOnce(NumberLine line, double[] times) {
    List<Operation> route = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (double time : times) {
      int machine = machine(line);
      if (!seen.add(machine)) {
        throw line.error(
            "lists machine " + machine + " twice; in this layout a job visits each once");
      }
      route.add(counted(Operation.on(id(machine), time), line));
    }
    line.requireEnd("the job's last machine");
    return route;
  }

  private Operation operation(NumberLine line) {
    Map<String, Double> times = new LinkedHashMap<>();
    for (int left = line.whole("the number of choices", 1, machineCount); left > 0; left--) {
      int machine = machine(line);
      if (times.put(id(machine), line.amount("a time")) != null) {
        throw line.error("lists machine " + machine + " twice for one operation; remove one");
      }
    }
    return new Operation(times);
  }

  private int machine(NumberLine line) {
    return line.whole("a machine", firstMachine, firstMachine + machineCount - 1);
  }

  private String id(int machine) {
    return "M" + (machine - firstMachine + 1);
  }

  /** Counts an operation against the limits. The header does not say how many there will be. */
  private Operation counted(Operation operation, NumberLine line) {
    operationCount++;
    choiceCount += operation.times().size();
    if (operationCount > Limits.OPERATIONS) {
      throw pastLimit(line, Limits.OPERATIONS, "operations");
    }
    if (choiceCount > Limits.MACHINE_CHOICES) {
      throw pastLimit(line, Limits.MACHINE_CHOICES, "machine choices");
    }
    return operation;
  }

  private static InvalidInputException pastLimit(NumberLine line, int most, String what) {
    return InvalidInputException.pastLimit(
        "%s goes past the limit of %s %s; use a smaller shop".formatted(line.place(), most, what));
  }
}
