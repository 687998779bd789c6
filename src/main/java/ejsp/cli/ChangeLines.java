package ejsp.cli;

import ejsp.report.Plants;
import ejsp.schedule.Changes;
import ejsp.schedule.Criterion;
import ejsp.schedule.Picking;
import ejsp.schedule.Processing;
import ejsp.schedule.Replan;
import ejsp.shop.Downtime;
import ejsp.shop.Job;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.shop.WallClock;
import ejsp.solver.Request;
import ejsp.solver.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Says where things stand at a replan, and what one of its schedules changes. */
final class ChangeLines {
  /** The report lists all. */
  private static final int MOST_NAMED = 5;

  private final Shop shop;
  private final Replan replan;
  private final WallClock clock;

  ChangeLines(Shop shop, Replan replan) {
    this.shop = shop;
    this.replan = replan;
    clock = shop.clock();
  }

  /** The downtimes that still last, those of earlier replans too. */
  List<String> downtimes() {
    return replan.downtimes().stream()
        .filter(each -> each.time().to() > replan.state().now())
        .map(this::line)
        .toList();
  }

  /** Says so if the repaired schedule stands in the table only for comparison. */
  List<String> missedDeadline(Request request) {
    return request.admits(replan.repaired().objectives())
        ? List.of()
        : List.of(
            "The repaired schedule ends after the deadline, %s, and is shown only for comparison."
                .formatted(clock.moment(request.deadline())),
            "");
  }

  /** For the schedule that is best in the criterion. */
  List<String> of(Result result, Criterion first) {
    int position = Picking.best(result.points(), first);
    Changes changes = Changes.of(shop, replan, result.solutions().get(position));
    List<String> lines = new ArrayList<>();
    lines.add("What schedule %s changes against the old one:".formatted(position + 1));
    lines.add(delayLine(changes.delays()));
    addTable(
        changes.delays(),
        this::cells,
        lines,
        Plants.jobWord(shop),
        "was complete",
        "is complete",
        "later by",
        "");
    lines.add(moveLine(changes));
    addTable(
        changes.moves(),
        this::cells,
        lines,
        Plants.jobWord(shop),
        "step",
        "was on",
        "place",
        "is on",
        "place",
        "starts");
    lines.add("");
    return lines;
  }

  private String line(Downtime downtime) {
    return "%s is down until %s."
        .formatted(Console.printable(downtime.id()), clock.moment(downtime.time().to()));
  }

  private String delayLine(List<Changes.Delay> delays) {
    if (delays.isEmpty()) {
      return "No " + Plants.jobWord(shop) + " is complete later.";
    }
    long late = delays.stream().filter(Changes.Delay::isNewlyLate).count();
    return "%s %s complete later%s:"
        .formatted(
            Numbers.count(delays.size(), Plants.jobWord(shop)),
            delays.size() == 1 ? "is" : "are",
            delays.stream().allMatch(delay -> delay.job().due() == null)
                ? ""
                : ", which makes " + (late == 0 ? "none" : late) + " newly late");
  }

  private static String moveLine(Changes changes) {
    if (changes.moves().isEmpty()) {
      return "Every operation keeps its machine and its order in the queue.";
    }
    long elsewhere = changes.moves().stream().filter(Changes.Move::changesMachine).count();
    return "Of %s, %s to another machine and %s to another place in the queue:"
        .formatted(
            Numbers.count(changes.compared(), "operation"),
            elsewhere + (elsewhere == 1 ? " moves" : " move"),
            changes.moves().size() - elsewhere);
  }

  private String[] cells(Changes.Delay delay) {
    String verdict = delay.isNewlyLate() ? "now late" : delay.isLate() ? "later still" : "on time";
    return new String[] {
      delay.job().id(),
      clock.moment(delay.was()),
      clock.moment(delay.is()),
      clock.duration(delay.is() - delay.was()),
      delay.job().due() == null ? "" : verdict
    };
  }

  private String[] cells(Changes.Move move) {
    Processing entry = move.is();
    Job job =
        shop.jobs().stream()
            .filter(each -> each.id().equals(entry.job()))
            .findFirst()
            .orElseThrow();
    return new String[] {
      job.id(),
      job.stepName(entry.step()),
      move.was().machine(),
      Integer.toString(move.oldPlace()),
      entry.machine(),
      Integer.toString(move.newPlace()),
      clock.moment(entry.start())
    };
  }

  private static <T> void addTable(
      List<T> rows, Function<T, String[]> cells, List<String> lines, String... header) {
    if (rows.isEmpty()) {
      return;
    }
    TerminalTable table = new TerminalTable(header);
    rows.stream().limit(MOST_NAMED).map(cells).forEach(table::add);
    table.lines().forEach(row -> lines.add("  " + row));
    if (rows.size() > MOST_NAMED) {
      lines.add("  and " + (rows.size() - MOST_NAMED) + " more, which the report lists");
    }
  }
}
