package ejsp.cli;

import static ejsp.schedule.Criteria.TARDINESS;

import ejsp.command.ValueWords;
import ejsp.report.Holdups;
import ejsp.report.Plants;
import ejsp.schedule.Completions;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Picking;
import ejsp.shop.Job;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.shop.WallClock;
import ejsp.solver.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says which jobs are late in a result's most punctual schedule. */
final class LateJobs {
  /** The report lists all. More than these would push the table off the screen. */
  private static final int MOST_NAMED = 5;

  private record Overdue(Job job, double due, double complete) {
    double by() {
      return complete - due;
    }
  }

  private LateJobs() {}

  /** A headline and the latest jobs. There are no lines for a shop without due times. */
  static List<String> lines(Shop shop, Result result) {
    if (TARDINESS.obstacleIn(shop).isPresent()) {
      return List.of();
    }
    List<Overdue> late = latestFirst(shop, result);
    List<String> lines = new ArrayList<>();
    lines.add(headline(late.size(), shop, result));
    List<Overdue> named = late.stream().limit(MOST_NAMED).toList();
    Map<String, String> causes =
        late.isEmpty() || !Plants.is(shop)
            ? Map.of()
            : new Holdups(shop).inWords(result.solutions().get(mostPunctual(result)));
    if (shop.start() == null) {
      named.forEach(each -> lines.add(line(each, shop, causes.get(each.job.id()))));
    } else if (!named.isEmpty()) {
      table(named, shop.clock(), causes).lines().forEach(row -> lines.add("  " + row));
    }
    if (late.size() > MOST_NAMED) {
      lines.add("  and " + (late.size() - MOST_NAMED) + " more, which the report lists");
    }
    return lines;
  }

  /**
   * The line that replaces a bound's if the criterion is tardiness and a schedule has none, which
   * needs no proof.
   */
  static Optional<String> perfectScore(Criterion criterion, Shop shop, Result result) {
    if (!criterion.equals(TARDINESS)
        || latestFirst(shop, result).stream().anyMatch(late -> late.job.weight() > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        "Tardiness 0 is optimal: "
            + (latestFirst(shop, result).isEmpty()
                    ? "no %s is late."
                    : "only %ss of weight 0 are late.")
                .formatted(jobWord(shop)));
  }

  private static String headline(int late, Shop shop, Result result) {
    String schedule =
        result.solutions().size() == 1
            ? "In this schedule"
            : "In schedule "
                + (mostPunctual(result) + 1)
                + ", the "
                + TARDINESS.superlative()
                + ",";
    return late == 0
        ? schedule + " every " + jobWord(shop) + " is on time."
        : "%s %s of %s %s late:"
            .formatted(schedule, late, jobsWithDueTime(shop), late == 1 ? "is" : "are");
  }

  /** A job that is finished may have been late, but counts no more. */
  private static String jobWord(Shop shop) {
    return (shop.state() == null ? "" : "open ") + Plants.jobWord(shop);
  }

  private static String jobsWithDueTime(Shop shop) {
    long count = shop.openJobs().stream().filter(job -> job.due() != null).count();
    return Numbers.count(count, jobWord(shop))
        + (count < shop.openJobs().size() ? " with a due time" : "");
  }

  private static String line(Overdue late, Shop shop, @Nullable String cause) {
    double weight = late.job.weight();
    return "  %s by %s%s%s"
        .formatted(
            Console.printable(late.job.id()),
            new ValueWords(shop).measured(TARDINESS, late.by()),
            weight == 1 ? "" : " (weight " + Numbers.exact(weight) + ")",
            cause == null ? "" : ", waits longest for " + Console.printable(cause));
  }

  private static TerminalTable table(
      List<Overdue> late, WallClock clock, Map<String, String> causes) {
    Map<String, Function<Overdue, String>> columns = new LinkedHashMap<>();
    columns.put("order", each -> each.job.id());
    if (late.stream().anyMatch(each -> each.job.product() != null)) {
      columns.put("product", each -> Objects.requireNonNullElse(each.job.product(), ""));
    }
    columns.put("due", each -> clock.deadline(each.due));
    columns.put("complete", each -> clock.moment(each.complete));
    columns.put("late by", each -> clock.duration(each.by()));
    if (late.stream().anyMatch(each -> each.job.weight() != 1)) {
      columns.put("weight", each -> Numbers.exact(each.job.weight()));
    }
    columns.put("waits longest for", each -> causes.getOrDefault(each.job.id(), ""));
    TerminalTable table = new TerminalTable(columns.keySet().toArray(String[]::new));
    for (Overdue each : late) {
      table.add(columns.values().stream().map(cell -> cell.apply(each)).toArray(String[]::new));
    }
    return table;
  }

  private static List<Overdue> latestFirst(Shop shop, Result result) {
    Map<String, Double> completions =
        Completions.of(shop, result.solutions().get(mostPunctual(result)));
    List<Overdue> late = new ArrayList<>();
    for (Job job : shop.openJobs()) {
      double complete = Objects.requireNonNull(completions.get(job.id()));
      Double due = job.due();
      if (due != null && !Objectives.atMost(complete, due)) {
        late.add(new Overdue(job, due, complete));
      }
    }
    late.sort(Comparator.comparingDouble(Overdue::by).reversed());
    return late;
  }

  private static int mostPunctual(Result result) {
    return Picking.best(result.points(), TARDINESS);
  }
}
