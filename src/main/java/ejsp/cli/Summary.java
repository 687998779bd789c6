package ejsp.cli;

import ejsp.exact.MakespanProver;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Pick;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import ejsp.solver.Stage;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a person sees of a shop and a result. */
final class Summary {
  private Summary() {}

  static String describe(Shop shop) {
    return Console.printable(shop.name())
        + ": "
        + Numbers.count(shop.jobs().size(), "job")
        + ", "
        + Numbers.count(shop.machines().size(), "machine")
        + ", "
        + Numbers.count(shop.vehicles().size(), "vehicle");
  }

  /** Two decimals, so that a column lines up. */
  static String number(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  /** An objective's value in its unit. A small amount of kWh keeps three digits. */
  static String value(Criterion objective, double value, Units units) {
    if (objective != Objective.ENERGY || !units.givesKilowattHours()) {
      return number(value);
    }
    double shown = value * units.energyFactor();
    int decimals = shown > 0 && shown < 1 ? 2 - (int) Math.floor(Math.log10(shown)) : 2;
    return BigDecimal.valueOf(shown).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Such as "energy (kWh)", or the bare title if the shop states no unit. */
  static String titled(String title, Criterion objective, Units units) {
    String unit = unit(objective, units);
    return unit == null ? title : title + " (" + unit + ")";
  }

  /** Such as "4.95 kWh". */
  static String measured(Criterion objective, double value, Units units) {
    String unit = unit(objective, units);
    return value(objective, value, units) + (unit == null ? "" : " " + unit);
  }

  private static @Nullable String unit(Criterion objective, Units units) {
    return objective == Objective.ENERGY ? units.energy() : units.time();
  }

  static void printRun(Shop shop, Result result, PrintWriter out) {
    RunRecord run = Objects.requireNonNull(result.run());
    out.println(describe(shop));
    out.println(
        run.algorithm()
            + (run.interrupted() ? ", interrupted: " : ": ")
            + Numbers.count(result.solutions().size(), "checked schedule")
            + " from "
            + Numbers.count(run.evaluations(), "evaluation")
            + " in "
            + Numbers.rounded(run.seconds(), 1)
            + " s");
  }

  /** How far the best makespan may be from the optimum. */
  static void printBound(Shop shop, Result result, PrintWriter out) {
    double bound = result.proof().lowerBounds().getOrDefault(Objective.MAKESPAN, 0.0);
    double best = result.points().get(0).makespan();
    out.println(
        Objectives.atMost(best, bound)
            ? "Makespan " + number(best) + " is optimal."
            : "No makespan can be below "
                + number(Math.floor(100 * bound) / 100)
                + ": a gap of "
                + number(Math.ceil(1e4 * Stage.gap(best, bound)) / 100)
                + "%.");
    if (!Objectives.atMost(best, bound) && MakespanProver.isWorthTrying(new CompiledShop(shop))) {
      out.println("On a shop of this size, 'ejsp exact' may narrow the gap.");
    }
  }

  /** The picks of the front, each with its number in the result file. */
  static void printPicks(Result result, Units units, PrintWriter out) {
    List<Objectives> points = result.points();
    // Without power data every energy is 0, which is no finding.
    List<Criterion> shown =
        Criteria.PAPER.stream()
            .filter(
                each ->
                    each != Objective.ENERGY
                        || points.stream().anyMatch(point -> point.energy() > 0))
            .toList();
    TerminalTable table =
        new TerminalTable(cells("", "schedule", shown, each -> titled(title(each), each, units)));
    for (Pick pick : points.size() == 1 ? List.of(Pick.FASTEST) : List.of(Pick.values())) {
      if (pick != Pick.MOST_FRUGAL || shown.contains(Objective.ENERGY)) {
        int index = pick.in(points);
        table.add(
            cells(
                points.size() == 1 ? "best" : pick.label(),
                Integer.toString(index + 1),
                shown,
                each -> value(each, points.get(index).get(each), units)));
      }
    }
    out.println();
    table.print(out);
    out.println();
  }

  private static String title(Criterion objective) {
    return objective == Objective.IDLE_TIME ? "idle time" : objective.toString();
  }

  private static String[] cells(
      String label, String number, List<Criterion> objectives, Function<Criterion, String> cell) {
    return Stream.concat(Stream.of(label, number), objectives.stream().map(cell))
        .toArray(String[]::new);
  }
}
