package ejsp.report;

import ejsp.shop.InvalidInputException;
import java.util.List;
import java.util.Map;

/** Results of one shop, with one schedule selected, as a page or as a single chart or table. */
public final class Report {
  private final List<CheckedResult> results;
  private final int selected;

  private Report(List<CheckedResult> results, int selected) {
    this.results = results;
    this.selected = selected;
  }

  /**
   * Overlays one or more results, and selects the schedule that the page of a run opens on.
   *
   * @throws InvalidInputException if their shops have different jobs or states, or a bound is false
   */
  public static Report of(List<CheckedResult> results) {
    if (results.isEmpty()) {
      throw new InvalidInputException("a report needs at least one result");
    }
    results.forEach(results.get(0)::requireSameJobsIn);
    results.forEach(results.get(0)::requireSameWorkLeftIn);
    results.forEach(result -> results.forEach(result::requireBoundsHoldFor));
    int opening = new Positions(results).named(new Picks(results).opening());
    return new Report(List.copyOf(results), opening);
  }

  /**
   * Overlays results whose shops may differ in their machines, vehicles, shifts or prices. What is
   * proven for one shop does not hold for another, so the bounds are then left out.
   *
   * @throws InvalidInputException if their figures do not compare
   */
  public static Report ofTwoShops(CheckedResult one, CheckedResult other) {
    one.requireSameMeasuresIn(other);
    return one.shop.equals(other.shop)
        ? of(List.of(one, other))
        : of(List.of(one.withoutBounds(), other.withoutBounds()));
  }

  /**
   * The same report with another schedule selected.
   *
   * @param pick a name such as {@code most-frugal} or {@code repaired}, a schedule's number, or
   *     {@code RESULT:NUMBER}
   */
  public Report selecting(String pick) {
    return new Report(results, new Positions(results).named(pick));
  }

  /** The same report with the best in the shop's own main criterion, or the balanced schedule. */
  public Report selectingDefault() {
    return selecting(new Picks(results).byDefault());
  }

  /** The interactive page, which needs no other file and no network. */
  public String page() {
    return Html.page(results.get(0).shop, contents());
  }

  /** The page's body without the {@link Assets}, for a server that sends those by themselves. */
  public String contents() {
    return Html.contents(results.get(0).shop, new Overview(results), data());
  }

  /** A chart or table of the selected schedule, the same as the page's download of it. */
  public String export(Export export) {
    if (export == Export.CHANGES_CSV && results.stream().allMatch(each -> each.replan == null)) {
      throw new InvalidInputException(
          "only the result of a replan has changes, since it knows the old schedule");
    }
    return new Drawing().call("exportFile", selectedData(), export.fileName());
  }

  /**
   * The tables for the selected schedule, by name. A row holds texts, doubles, dates and durations.
   */
  public Map<String, List<List<Object>>> worksheets() {
    return Worksheets.of(new Overview(results), selectedData());
  }

  String data() {
    return ReportData.json(results, selected, position -> true);
  }

  /** The JSON that the drawing scripts take, with the tasks of the selected schedule alone. */
  public String selectedData() {
    return ReportData.json(results, selected, position -> position == selected);
  }
}
