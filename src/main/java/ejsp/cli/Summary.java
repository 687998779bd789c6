package ejsp.cli;

import ejsp.command.ValueWords;
import ejsp.plan.CompiledShop;
import ejsp.report.Plants;
import ejsp.report.PowerData;
import ejsp.report.Saving;
import ejsp.schedule.Changes;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Picking;
import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a shop and a result into words and tables for the terminal. */
final class Summary {
  private Summary() {}

  static String describe(Shop shop) {
    return Console.printable(shop.name()) + ": " + new ValueWords(shop).size();
  }

  /** Prints the shop, the run, and for a shop with due times which jobs are late. */
  static void printRun(Shop shop, Result result, PrintWriter out) {
    RunRecord run = Objects.requireNonNull(result.run());
    out.println(describe(shop));
    if (shop.state() != null) {
      out.println(progress(shop));
    }
    run.deadline().ifPresent(time -> out.println("Deadline: " + shop.clock().exactMoment(time)));
    Replan replan = result.replan();
    if (replan != null) {
      new ChangeLines(shop, replan).downtimes().forEach(out::println);
    }
    out.println(
        run.algorithm()
            + (run.interrupted() ? ", interrupted: " : ": ")
            + Numbers.count(result.solutions().size(), "checked schedule")
            + " from "
            + Numbers.count(run.evaluations(), "evaluation")
            + " in "
            + Numbers.rounded(run.seconds(), 1)
            + " s");
    LateJobs.lines(shop, result).forEach(out::println);
  }

  /** Prints the best schedule in each criterion and a balanced one, with their numbers. */
  static void printPicks(Shop shop, Result result, PrintWriter out) {
    ValueWords words = new ValueWords(shop);
    List<Objectives> points = result.points();
    List<Criterion> shown = worthShowing(points);
    Replan replan = result.replan();
    TerminalTable table =
        new TerminalTable(
            cells(
                "",
                "schedule",
                shown,
                each -> words.heading(words.title(each), each),
                replan == null ? null : "operations moved"));
    if (replan != null) {
      table.add(row("repaired", "-", replan.repaired(), shown, shop, replan));
    }
    picks(points, shown)
        .forEach(
            (label, index) ->
                table.add(
                    row(
                        label,
                        Integer.toString(index + 1),
                        result.solutions().get(index),
                        shown,
                        shop,
                        replan)));
    out.println();
    table.print(out);
    out.println();
    if (shown.contains(Criteria.COST)) {
      saving(shop, result).map(Console::printable).ifPresent(out::println);
    }
  }

  /** What the cheapest schedule saves by waiting for lower prices. */
  private static Optional<String> saving(Shop shop, Result result) {
    int cheapest = Picking.best(result.points(), Criteria.COST);
    String subject =
        result.solutions().size() == 1
            ? "This schedule"
            : "Schedule %s, the %s,".formatted(cheapest + 1, Criteria.COST.superlative());
    return Saving.of(new CompiledShop(shop), result.solutions().get(cheapest))
        .map(saving -> saving.inWords(subject));
  }

  private static String progress(Shop shop) {
    int open = shop.openJobs().size();
    return "From %s on: %s open, and %s finished or finishing, which no figure counts."
        .formatted(
            shop.clock().moment(shop.standing().now()),
            Numbers.count(open, Plants.jobWord(shop)),
            shop.jobs().size() - open);
  }

  private static String[] row(
      String label,
      String number,
      Schedule schedule,
      List<Criterion> shown,
      Shop shop,
      @Nullable Replan replan) {
    ValueWords words = new ValueWords(shop);
    return cells(
        label,
        number,
        shown,
        each -> words.value(each, schedule.objectives().get(each)),
        replan == null
            ? null
            : Integer.toString(Changes.of(shop, replan, schedule).moves().size()));
  }

  /** In a shop without power data every energy and cost is 0, which tells the reader nothing. */
  private static List<Criterion> worthShowing(List<Objectives> points) {
    boolean usesPower = points.stream().anyMatch(point -> point.energy() > 0);
    return points.get(0).criteria().stream()
        .filter(each -> usesPower || !PowerData.isNeededFor(each))
        .toList();
  }

  /** The position of each pick among the points, by its label. */
  private static Map<String, Integer> picks(List<Objectives> points, List<Criterion> criteria) {
    if (points.size() == 1) {
      return Map.of("best", 0);
    }
    Map<String, Integer> picks = new LinkedHashMap<>();
    criteria.forEach(each -> picks.put(each.superlative(), Picking.best(points, each)));
    picks.put("balanced", Picking.balanced(points));
    return picks;
  }

  private static String[] cells(
      String label,
      String number,
      List<Criterion> objectives,
      Function<Criterion, String> cell,
      @Nullable String last) {
    return Stream.of(
            Stream.of(label, number), objectives.stream().map(cell), Stream.ofNullable(last))
        .flatMap(part -> part)
        .toArray(String[]::new);
  }
}
