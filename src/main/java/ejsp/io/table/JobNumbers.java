package ejsp.io.table;

import ejsp.shop.Faults;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Takes one number for each job from all columns of due times, or from all columns of weights. A
 * column with a fault is left out whole, with a warning, since a plan from half of it would look
 * right.
 */
final class JobNumbers {
  /** A job's number, and the cell that gives it. */
  record JobNumber(String job, double value, SheetCell cell) {
    JobNumber times(double factor) {
      return new JobNumber(job, value * factor, cell);
    }
  }

  private final Names jobs;
  private final Reading reading;

  /** Make it once the shop's other numbers are read, since they show how it writes decimals. */
  JobNumbers(Names jobs, Reading reading) {
    this.jobs = jobs;
    this.reading = reading;
  }

  /** The numbers of each column that the reader does not refuse. Warns of the others. */
  Map<JobColumn, List<JobNumber>> readable(
      List<JobColumn> columns, Function<JobColumn, List<JobNumber>> reader) {
    Map<JobColumn, List<JobNumber>> read = new LinkedHashMap<>();
    for (JobColumn column : columns) {
      try {
        read.put(column, reader.apply(column));
      } catch (InvalidInputException e) {
        reading
            .notes()
            .accept(
                "the column %s is not read: %s"
                    .formatted(column.title().shown(), e.faults().get(0)));
      }
    }
    return read;
  }

  /** Reads each cell of a column with the given reader, and refuses the first that is wrong. */
  List<JobNumber> in(JobColumn column, BiFunction<NumberReader, SheetCell, Double> reader) {
    NumberReader numbers = reading.numbers().copy();
    List<JobNumber> all =
        column.values().stream()
            .map(each -> new JobNumber(job(each), reader.apply(numbers, each.cell()), each.cell()))
            .toList();
    Faults ambiguities = new Faults();
    numbers.confirm(ambiguities);
    ambiguities.throwIfAny();
    return all;
  }

  /**
   * Each job's number. If two cells give one job different numbers, warns and returns none at all.
   */
  Map<String, Double> agreed(Map<JobColumn, List<JobNumber>> columns, String what) {
    Map<String, JobNumber> firsts = new HashMap<>();
    Map<String, Double> values = new HashMap<>();
    for (JobNumber number : columns.values().stream().flatMap(List::stream).toList()) {
      JobNumber first = firsts.computeIfAbsent(number.job, unused -> number);
      if (first.value != number.value) {
        noteContradiction(first, number, what);
        return Map.of();
      }
      values.put(number.job, number.value);
    }
    return values;
  }

  private void noteContradiction(JobNumber first, JobNumber other, String what) {
    reading.note(
        other.cell,
        "no %s is read, because that of '%s' is %s here, but %s in %s; give each job one"
            .formatted(
                what,
                other.job,
                Numbers.exact(other.value),
                Numbers.exact(first.value),
                first.cell.place()));
  }

  private String job(JobColumn.JobValue value) {
    SheetCell cell = value.cell();
    if (value.job().isBlank()) {
      throw cell.error(cell.shown() + " stands in a row without a job; move or delete it");
    }
    return jobs.find(value.job())
        .orElseThrow(() -> value.job().error("the job " + value.job().shown() + " has no steps"));
  }
}
