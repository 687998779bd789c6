package ejsp.io.table;

import ejsp.io.table.JobNumbers.JobNumber;
import ejsp.shop.Job;
import ejsp.shop.Limits;
import ejsp.shop.Numbers;
import ejsp.shop.Units;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.lang3.StringUtils;

/** Reads the columns of due times, in the shop's unit of time. */
final class DueTimes {
  /** The title that says that a column holds times, however much they look like dates. */
  static final String PLAIN_TITLE = "Due" + TimeTitles.AFTER_START;

  /** Due times this many times later than all work together takes are probably not times. */
  private static final double FAR_BEYOND = 20;

  private final JobNumbers numbers;
  private final Reading reading;
  private final Map<JobColumn, List<JobNumber>> read;
  private final Map<String, Double> byJob;
  private Optional<String> timeUnit;

  /** Reads the columns. {@code timeUnit} is the one that the rest of the shop states. */
  DueTimes(
      List<JobColumn> columns, Optional<String> timeUnit, JobNumbers numbers, Reading reading) {
    this.numbers = numbers;
    this.reading = reading;
    this.timeUnit = timeUnit;
    read = numbers.readable(columns, column -> times(column, columns));
    byJob = numbers.agreed(read, "due time");
  }

  Map<String, Double> byJob() {
    return byJob;
  }

  /** The shop's unit of time, which is that of the due times if nothing else states one. */
  Optional<String> timeUnit() {
    return timeUnit;
  }

  /** Warns where the due times are so early or so late that their unit is probably another. */
  void noteScale(List<Job> jobs) {
    if (byJob.isEmpty() || read.keySet().stream().allMatch(each -> each.isCalled(PLAIN_TITLE))) {
      return;
    }
    SheetCell title = read.keySet().iterator().next().title();
    double allWork = jobs.stream().mapToDouble(job -> job.release() + work(job)).sum();
    String advice =
        "; due times count from the start of the plan, in the unit of the other times, and are no dates";
    if (Collections.min(byJob.values()) > FAR_BEYOND * allWork) {
      reading.note(title, "every job is due long after all work can be done" + advice);
    } else if (jobs.stream().allMatch(job -> job.due() == null || job.due() < work(job))) {
      reading.note(title, "each due time is less than its job's own steps take" + advice);
    }
  }

  private static double work(Job job) {
    return job.operations().stream()
        .mapToDouble(step -> Collections.min(step.times().values()))
        .sum();
  }

  private List<JobNumber> times(JobColumn column, List<JobColumn> all) {
    List<JobNumber> typed = numbers.in(column, this::time);
    Optional<Statement> unit = unit(column);
    Optional<String> counted = unit.map(Statement::unit).or(() -> timeUnit);
    if (!column.isCalled(PLAIN_TITLE) && counted.filter(DueTimes::isBelowAMinute).isEmpty()) {
      refuseDateSerials(typed);
    }
    if (unit.isEmpty() && Spelling.letters(column.title().text()).contains("date")) {
      refuseDaysAndMonths(typed);
    }
    if (unit.isEmpty()) {
      refuseHoursOfADate(column, all);
    }
    return unit.map(stated -> inShopUnit(typed, stated)).orElse(typed);
  }

  /** In seconds, a number as large as a date's is an ordinary time within the first day. */
  static boolean isBelowAMinute(String unit) {
    return Units.hoursIn(unit).orElse(1) < Units.hoursIn("min").orElseThrow();
  }

  private double time(NumberReader reader, SheetCell cell) {
    if (CalendarDates.isDate(cell)) {
      throw cell.error(
          "this is a date or a clock time; "
              + Moments.HOW_TO_SET_CLOCK
              + " and give whole dates, or "
              + remedy());
    }
    return reader.moment(cell, "due time");
  }

  private void refuseDateSerials(List<JobNumber> typed) {
    OptionalDouble date = CalendarDates.dateAmong(typed.stream().map(JobNumber::value).toList());
    for (JobNumber number : typed) {
      if (date.equals(OptionalDouble.of(number.value()))) {
        throw number
            .cell()
            .error(
                "%s looks like a date that has lost its format; %s, or call the column %s if it holds such times"
                    .formatted(number.cell().shown(), remedy(), PLAIN_TITLE));
      }
    }
  }

  private void refuseDaysAndMonths(List<JobNumber> typed) {
    if (!typed.isEmpty()
        && typed.stream().allMatch(number -> CalendarDates.mayBeDayAndMonth(number.cell()))) {
      SheetCell cell = typed.get(0).cell();
      throw cell.error(
          "%s looks like a day and a month; %s, or call the column %s if it holds such times"
              .formatted(cell.shown(), remedy(), PLAIN_TITLE));
    }
  }

  private void refuseHoursOfADate(JobColumn column, List<JobColumn> all) {
    if (column.isCalled("Due time") && all.stream().anyMatch(each -> each.isCalled("Due date"))) {
      throw column
          .title()
          .error("beside Due date it may be the time of day; in one column Due, " + remedy());
    }
  }

  private String remedy() {
    return "type how long after the start of the plan each job is due, as a plain number in "
        + timeUnit.orElse("the unit of the other times");
  }

  private static Optional<Statement> unit(JobColumn column) {
    List<Statement> units = column.units();
    for (Statement other : units) {
      if (!isSameUnit(other.unit(), units.get(0).unit())) {
        throw other
            .cell()
            .error(
                "the unit is %s here, but %s at %s; use one throughout"
                    .formatted(other.unit(), units.get(0).unit(), units.get(0).cell().address()));
      }
    }
    return units.stream().findFirst();
  }

  private List<JobNumber> inShopUnit(List<JobNumber> typed, Statement stated) {
    OptionalDouble hours = Units.hoursIn(stated.unit());
    if (timeUnit.isEmpty() && hours.isPresent()) {
      timeUnit = Optional.of(stated.unit());
      reading.note(
          stated.cell(),
          "no other time has a unit, so all count as %s; if they are not, set Time unit in the table Shop"
              .formatted(stated.unit()));
    }
    if (timeUnit.filter(unit -> isSameUnit(unit, stated.unit())).isPresent()) {
      return typed;
    }
    OptionalDouble shopHours = Units.hoursIn(timeUnit.orElse(null));
    if (hours.isEmpty() || shopHours.isEmpty()) {
      throw stated.cell().error("'%s' cannot be converted; %s".formatted(stated.unit(), remedy()));
    }
    List<JobNumber> converted =
        typed.stream().map(number -> scaled(number, hours, shopHours)).toList();
    reading.note(
        stated.cell(),
        "the due times are converted from %s to %s"
            .formatted(stated.unit(), timeUnit.orElseThrow()));
    return converted;
  }

  private static JobNumber scaled(JobNumber number, OptionalDouble from, OptionalDouble to) {
    double factor = from.orElseThrow() / to.orElseThrow();
    // Known units are whole multiples of each other, which the division may miss by a last digit.
    JobNumber scaled = number.times(factor > 1 ? Math.rint(factor) : factor);
    if (Math.abs(scaled.value()) > Limits.LARGEST_NUMBER) {
      throw number
          .cell()
          .error("converted, it is %s; stay within 1e15".formatted(Numbers.exact(scaled.value())));
    }
    return scaled;
  }

  static boolean isSameUnit(String one, String other) {
    return Units.hoursIn(one).isPresent()
        ? Units.hoursIn(one).equals(Units.hoursIn(other))
        : singular(one).equals(singular(other));
  }

  private static String singular(String unit) {
    return StringUtils.removeEnd(Spelling.key(unit), "s");
  }
}
