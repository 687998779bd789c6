package ejsp.report;

import ejsp.shop.Job;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * The top of the page: what was read, and every warning. No script writes it, so that a search of
 * the file finds it, and so does a mail program's preview.
 */
final class Overview {
  /** More warnings than this get a box that scrolls, which keeps the charts in reach. */
  private static final int SHORT_LIST = 8;

  private final List<CheckedResult> results;
  private final Shop shop;
  private final PowerData power;

  Overview(List<CheckedResult> results) {
    this.results = results;
    this.shop = results.get(0).shop;
    this.power = PowerData.of(results);
  }

  String html() {
    return paragraph("about", statement())
        + progress().map(words -> paragraph("progress", words)).orElse("")
        + deadlines().map(words -> paragraph("run-deadline", words)).orElse("")
        + warningBox();
  }

  private static String paragraph(String id, String words) {
    return "<p id=\"" + id + "\">" + Html.escaped(words) + "</p>\n";
  }

  /** Empty if no run had a deadline. */
  Optional<String> deadlines() {
    return results.stream()
        .filter(result -> result.deadline.isPresent())
        .map(
            result ->
                "The run%s had the deadline %s, and sought no schedule that ends later."
                    .formatted(
                        results.size() > 1 ? " of " + result.label : "",
                        new TimeWords(shop.clock()).moment(result.deadline.getAsDouble())))
        .reduce((first, second) -> first + " " + second);
  }

  String statement() {
    return contents() + " " + units() + missingPower() + " " + schedules();
  }

  /** From when the plan runs, and what is left. Empty for a shop without a state. */
  Optional<String> progress() {
    if (shop.state() == null) {
      return Optional.empty();
    }
    List<Job> open = shop.openJobs();

    return Optional.of(
        "The plan runs from %s%s: %s open, with %s left, and %s finished. The figures leave out finished work, and work that is under way by then."
            .formatted(
                shop.start() == null ? "time " : "",
                shop.clock().exactMoment(shop.standing().now()),
                Numbers.count(open.size(), Plants.jobWord(shop)),
                Numbers.count(shop.operationsLeft(), "operation"),
                shop.jobs().size() - open.size()));
  }

  List<String> warnings() {
    return results.stream()
        .flatMap(result -> result.warnings.stream())
        .distinct()
        .map(this::withOwners)
        .toList();
  }

  private String contents() {
    return "Read %s, %s, %s and %s."
        .formatted(
            Numbers.count(shop.jobs().size(), Plants.jobWord(shop)),
            Numbers.count(shop.operationCount(), "operation"),
            Numbers.count(shop.machines().size(), "machine"),
            fleet());
  }

  private String fleet() {
    IntSummaryStatistics sizes =
        results.stream().mapToInt(result -> result.shop.vehicles().size()).summaryStatistics();
    if (sizes.getMax() == 0) {
      return "no vehicles";
    }
    return (sizes.getMin() < sizes.getMax() ? sizes.getMin() + " to " : "")
        + Numbers.count(sizes.getMax(), "vehicle");
  }

  private String units() {
    Units units = shop.units();
    if (units.time() == null && units.power() == null) {
      return "No units are stated.";
    }
    String time =
        units.time() == null ? "No unit of time is stated" : "Times are in " + units.time();
    if (shop.start() != null) {
      String subject = shop.state() == null ? "The plan starts" : "The shop's clock starts";
      time = subject + " on " + shop.clock().exactMoment(0);
    }
    if (units.power() != null) {
      return time + "; power is in " + units.power() + ".";
    }
    return time + (power.isStated() ? "; no unit of power is stated." : ".");
  }

  private String missingPower() {
    if (!power.isStated()) {
      return " The shop has no power data, so energy and power are left out.";
    }
    StringJoiner bare =
        new StringJoiner(" and ", " Energy leaves out ", " without power data.").setEmptyValue("");
    if (power.bareMachines() > 0) {
      bare.add(Numbers.count(power.bareMachines(), "machine"));
    }
    if (power.bareVehicles() > 0) {
      bare.add(Numbers.count(power.bareVehicles(), "vehicle"));
    }
    return bare.toString();
  }

  private String schedules() {
    int schedules = results.stream().mapToInt(result -> result.schedules.size()).sum();
    String source =
        results.size() > 1 ? Numbers.count(results.size(), "result") : results.get(0).label;
    return Numbers.count(schedules, "schedule") + " from " + source + repaired() + ".";
  }

  private String repaired() {
    long replans = results.stream().filter(result -> result.replan != null).count();
    return replans == 0 ? "" : ", beside the repaired " + (replans == 1 ? "one" : "ones");
  }

  private String warningBox() {
    List<String> warnings = warnings();
    if (warnings.isEmpty()) {
      return "";
    }
    boolean scrolls = warnings.size() > SHORT_LIST;
    return """
        <section id="warnings">
        <h2>%s</h2>
        <ol%s>
        %s</ol>
        </section>
        """
        .formatted(
            Numbers.count(warnings.size(), "warning")
                + (scrolls ? " <span class=\"hint\">Scroll the list to read them all.</span>" : ""),
            scrolls ? " class=\"scrolls\" tabindex=\"0\"" : "",
            warnings.stream()
                .map(warning -> "<li>" + Html.escaped(warning) + "</li>\n")
                .collect(Collectors.joining()));
  }

  /** A warning about one search must not cast doubt on the others, so it names its results. */
  private String withOwners(String warning) {
    List<String> owners =
        results.stream()
            .filter(result -> result.warnings.contains(warning))
            .map(result -> result.label)
            .toList();
    String where = owners.size() < results.size() ? " (in " + String.join(", ", owners) + ")" : "";
    return warning + where;
  }
}
