package ejsp.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;

/** Decides from the cells which columns hold the job and the step, where several titles could. */
final class RouteColumns {
  private final Header header;
  private final List<Row> rows;

  RouteColumns(Header header, List<Row> rows) {
    this.header = header;
    this.rows = rows;
  }

  void settle(Reading reading) {
    preferNumberedSteps();
    preferFinerJobs();
    noteMixedJobs(reading);
    if (!header.known.containsKey(Column.STEP)) {
      refuseOrderAsSequence();
      for (SheetCell other : header.unknown()) {
        if (numbersStepsOtherwise(other)) {
          reading.note(
              other,
              "%s may number the steps, but each row is read as a step of its own, from the top; if it does, call the column Step"
                  .formatted(other.shown()));
        }
      }
    }
  }

  /**
   * Takes the column with numbers as the step. Beside "Op No", a column "Operation" describes the
   * work.
   */
  private void preferNumberedSteps() {
    List<SheetCell> titles = header.candidates(Column.STEP);
    if (titles.size() < 2) {
      return;
    }
    titles.stream()
        .filter(title -> Steps.areNumbered(rows.stream().map(row -> row.under(title)).toList()))
        .findFirst()
        .ifPresent(title -> header.known.put(Column.STEP, title));
  }

  /**
   * Takes as the job the column that tells more jobs apart. Two orders for one part are two jobs,
   * and so are two parts in one order.
   */
  private void preferFinerJobs() {
    SheetCell job = job();
    SheetCell step = header.known.getOrDefault(Column.STEP, header.known.get(Column.MACHINE));
    String own = Spelling.letters(job.text());
    otherJobTitles().stream()
        .filter(other -> !own.startsWith("job") && !own.equals("order"))
        .filter(
            other ->
                !own.equals("part") || Spelling.letters(other.text()).matches(".*(order|job).*"))
        .filter(other -> kinds(other, job) == kinds(other, other))
        .filter(other -> step != null && kinds(other, step) > kinds(job, step))
        // A column with a new value for each operation does not name jobs.
        .filter(other -> step != null && kinds(other, step) > kinds(other, other))
        .findFirst()
        .ifPresent(other -> header.known.put(Column.JOB, other));
  }

  private void noteMixedJobs(Reading reading) {
    for (SheetCell other : otherJobTitles()) {
      long jobs =
          rows.stream()
              .filter(row -> !key(row, other).isEmpty())
              .map(row -> key(row, job()))
              .filter(name -> !name.isEmpty())
              .distinct()
              .count();
      if (kinds(job(), other) > jobs) {
        reading.note(
            other,
            "rows with the same %s are read as one job, though they differ in %s; if they are several, add a column Job that tells them apart"
                .formatted(job().shown(), other.shown()));
      }
    }
  }

  private void refuseOrderAsSequence() {
    SheetCell order = job();
    for (SheetCell part : otherJobTitles()) {
      if (Spelling.letters(order.text()).equals("order")
          && kinds(order, part) > kinds(order, order)) {
        throw order.error(
            "beside %s, this column may hold the job or the step; call it Job or Step"
                .formatted(part.shown()));
      }
    }
  }

  /** Whether a column counts 1, 2, 3 or 10, 20, 30 in each job, but not as the rows run. */
  private boolean numbersStepsOtherwise(SheetCell title) {
    Map<String, List<Long>> byJob = new HashMap<>();
    List<Long> numbers = new ArrayList<>();
    for (Row row : rows) {
      OptionalLong number = Steps.numberIn(row.under(title).text());
      if (number.isEmpty()) {
        return false;
      }
      if (!row.under(job()).isBlank()) {
        numbers = byJob.computeIfAbsent(key(row, job()), unused -> new ArrayList<>());
      }
      numbers.add(number.getAsLong());
    }
    return byJob.values().stream().allMatch(RouteColumns::counts)
        && byJob.values().stream().anyMatch(each -> ascending(each).size() > 1)
        && byJob.values().stream().anyMatch(each -> !ascending(each).equals(each));
  }

  private static boolean counts(List<Long> numbers) {
    List<Long> sorted = ascending(numbers);
    long first = sorted.get(0);
    return first <= 10 && sorted.get(sorted.size() - 1) <= Math.max(1, first) * numbers.size();
  }

  private static List<Long> ascending(List<Long> numbers) {
    return numbers.stream().distinct().sorted().toList();
  }

  /** How many different pairs of values two columns hold, in the rows that fill both. */
  private long kinds(SheetCell first, SheetCell second) {
    return rows.stream()
        .map(row -> List.of(key(row, first), key(row, second)))
        .filter(pair -> !pair.contains(""))
        .distinct()
        .count();
  }

  private List<SheetCell> otherJobTitles() {
    return header.candidates(Column.JOB).stream().filter(title -> !title.equals(job())).toList();
  }

  private SheetCell job() {
    return Objects.requireNonNull(header.known.get(Column.JOB));
  }

  private static String key(Row row, SheetCell title) {
    return Spelling.key(row.under(title).text());
  }
}
