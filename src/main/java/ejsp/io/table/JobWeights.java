package ejsp.io.table;

import ejsp.io.table.JobNumbers.JobNumber;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads the columns that say how much each job's lateness counts. */
final class JobWeights {
  /** What a title may add without making it a mass or a rank, as in "Weight (1-5)". */
  private static final Pattern SCALE =
      Pattern.compile("(?i)factor|relative|lateness|tardiness|[x×-]|\\d+ ?(-|–|\\.\\.|to) ?\\d+");

  /** People weigh lateness in small whole numbers. Other values may be what the parts weigh. */
  private static final int LARGEST_USUAL = 10;

  private static final String MEANING = "a late job with 2 counts twice as much as one with 1";

  private static final Map<String, Double> WORDS =
      Map.of(
          "low",
          0.5,
          "normal",
          1.0,
          "medium",
          1.0,
          "standard",
          1.0,
          "high",
          2.0,
          "very high",
          4.0,
          "urgent",
          4.0,
          "rush",
          4.0,
          "critical",
          4.0);

  private final JobNumbers numbers;
  private final Reading reading;
  private final boolean hasDueTimes;

  JobWeights(JobNumbers numbers, Reading reading, boolean hasDueTimes) {
    this.numbers = numbers;
    this.reading = reading;
    this.hasDueTimes = hasDueTimes;
  }

  /** The weight of each job that has one. */
  Map<String, Double> read(List<JobColumn> columns) {
    boolean hasPlainTitle = columns.stream().anyMatch(JobWeights::namesLateness);
    Map<JobColumn, List<JobNumber>> read =
        numbers.readable(columns, column -> weights(column, hasPlainTitle));
    Map<String, Double> byJob = numbers.agreed(read, "weight");
    if (!byJob.isEmpty()) {
      read.forEach(this::noteDoubt);
    }
    return byJob;
  }

  private List<JobNumber> weights(JobColumn column, boolean hasPlainTitle) {
    if (hasPlainTitle && !namesLateness(column)) {
      throw column.title().error("the weights of lateness are in a column that says so");
    }
    if (!hasDueTimes && !column.isCalled(Column.WEIGHT.title())) {
      throw column.title().error("it weighs lateness, and no job has a due time");
    }
    column.units().forEach(JobWeights::refuseMassOrRank);
    boolean isInWords =
        column.cells().stream().allMatch(cell -> WORDS.containsKey(Spelling.key(cell.text())));
    if (isInWords && reading.additions().countsColumn(Addition.PRIORITY_WORDS, column.title())) {
      return numbers.in(
          column, (unused, cell) -> Objects.requireNonNull(WORDS.get(Spelling.key(cell.text()))));
    }
    return numbers.in(column, JobWeights::weight);
  }

  /** Such a title leaves no doubt, so beside it a Weight is a mass and a Priority a rank. */
  private static boolean namesLateness(JobColumn column) {
    return column.isCalled(Column.WEIGHT.title()) || column.isCalled("Tardiness weight");
  }

  private static void refuseMassOrRank(Statement stated) {
    if (!SCALE.matcher(stated.unit()).matches()) {
      throw stated
          .cell()
          .error(
              "with '%s' it seems to hold something other than weights of lateness; those are plain numbers under %s, where %s"
                  .formatted(stated.unit(), Column.WEIGHT.title(), MEANING));
    }
  }

  private static double weight(NumberReader reader, SheetCell cell) {
    if (cell.kind() == SheetCell.Kind.TEXT && cell.text().chars().noneMatch(Character::isDigit)) {
      throw cell.error("%s is not a number; type one: %s".formatted(cell.shown(), MEANING));
    }
    return reader.amount(cell, "weight");
  }

  private void noteDoubt(JobColumn column, List<JobNumber> weights) {
    SheetCell title = column.title();
    String toConfirm = "; call the column %s if that is meant".formatted(Column.WEIGHT.title());
    if (!hasDueTimes) {
      reading.note(title, "weights change nothing, since no job has a due time");
    } else if (WORDS.containsKey(Spelling.key(weights.get(0).cell().text()))) {
      reading.note(
          title,
          "lateness counts half for Low, once for Normal, twice for High and four times for Urgent; for other weights, add a column "
              + Column.WEIGHT.title());
    } else if (column.isCalled("Priority") || column.isCalled("Prio")) {
      reading.note(
          title,
          "%s is read as a weight, so a higher number is more urgent: %s, and one with 0 not at all%s, or turn the numbers round if 1 is your most urgent"
              .formatted(title.shown(), MEANING, toConfirm));
    } else if (column.isCalled("Weight") && !weights.stream().allMatch(JobWeights::isUsual)) {
      reading.note(
          title,
          "%s is read as how much a job's lateness counts%s, or Weight (kg) if it is the part's mass"
              .formatted(title.shown(), toConfirm));
    }
  }

  private static boolean isUsual(JobNumber weight) {
    return weight.value() == Math.rint(weight.value()) && weight.value() <= LARGEST_USUAL;
  }
}
