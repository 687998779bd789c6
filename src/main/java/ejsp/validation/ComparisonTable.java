package ejsp.validation;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Table 2: each exact solver against EMOEA. */
public final class ComparisonTable {
  private static final String NOTE =
      """
      The exact rows are lexicographic: %1$s, with a status for each.
      He et al. optimised makespan alone and read off the other two. EMOEA's row is its point of
      lowest %2$s, and its gap is how far that lies above the row's. The bound is on %2$s.""";

  private final List<Criterion> criteria;

  /** Whether some shop has a start, so that a makespan is also a date. */
  private final boolean hasDates;

  private final List<List<Object>> rows = new ArrayList<>();

  private ComparisonTable(List<Validation> validations) {
    criteria = Validation.criteriaOf(validations);
    hasDates = validations.stream().anyMatch(one -> one.shop().clock().hasDates());
  }

  /** Published figures follow the rows of the shop that they name. */
  public static TitledTable of(List<Validation> validations, List<Published> published) {
    ComparisonTable table = new ComparisonTable(validations);
    for (Validation validation : validations) {
      table.addOurs(validation);
      published.stream()
          .filter(figures -> figures.shop().equals(validation.shop().name()))
          .forEach(figures -> table.addPublished(validation.shop(), figures));
    }
    return new TitledTable(
        "Table 2: exact solvers and EMOEA", note(validations), table.header(), table.rows);
  }

  /** Shops with other rules have other priorities, and the note then lists them all. */
  private static String note(List<Validation> validations) {
    if (validations.isEmpty()) {
      return "No shop was finished.";
    }
    List<List<String>> priorities =
        validations.stream()
            .map(validation -> validation.priority().stream().map(Criterion::title).toList())
            .distinct()
            .toList();
    return NOTE.formatted(
        priorities.stream()
            .map(one -> String.join(", then ", one))
            .collect(Collectors.joining("; or ")),
        priorities.stream().map(one -> one.get(0)).distinct().collect(Collectors.joining(" or ")));
  }

  private List<String> header() {
    List<String> header = new ArrayList<>(List.of("shop", "size", "solver"));
    criteria.forEach(criterion -> header.add(criterion.title()));
    if (hasDates) {
      header.add("all complete");
    }
    header.addAll(List.of("status", "bound", "seconds", "EMOEA's gap %", "dominance"));
    return header;
  }

  private void addOurs(Validation validation) {
    Objectives emoea = Validation.leader(validation.emoea(), validation.priority()).objectives();
    validation.exact().forEach(result -> addExact(validation, result, emoea));
    add(validation.shop(), "emoea", emoea, "", "", seconds(validation.emoea()), "", "");
  }

  private void addPublished(Shop shop, Published figures) {
    add(shop, figures.solver(), figures.values(), "as published", "", figures.seconds(), "", "");
  }

  private void addExact(Validation validation, Result result, Objectives emoea) {
    String solver = Contradictions.solverOf(result);
    Objectives point = result.points().get(0);
    List<Criterion> priority = validation.priority();
    Criterion first = priority.get(0);
    add(
        validation.shop(),
        solver,
        point,
        result.proof().stages().stream()
            .map(stage -> stage.status().name())
            .collect(Collectors.joining("/")),
        Objects.requireNonNull(result.proof().lowerBounds().get(first)),
        seconds(result),
        gap(emoea.get(first), point.get(first)),
        dominance(solver, point.only(priority), emoea.only(priority)));
  }

  private static Object gap(double value, double exact) {
    if (Objectives.same(value, exact)) {
      return 0.0;
    }
    return exact == 0 ? "" : 100 * (value - exact) / Math.abs(exact);
  }

  private static String dominance(String solver, Objectives point, Objectives emoea) {
    if (point.covers(emoea)) {
      return emoea.covers(point) ? "equal" : solver + " dominates";
    }
    return emoea.covers(point) ? "emoea dominates" : "neither";
  }

  private static double seconds(Result result) {
    return Math.round(100 * Objects.requireNonNull(result.run()).seconds()) / 100.0;
  }

  private void add(Shop shop, String solver, Objectives point, Object... rest) {
    String size = shop.jobs().size() + "x" + shop.machines().size() + "x" + shop.vehicles().size();
    List<Object> row = new ArrayList<>(List.of(shop.name(), size, solver));
    row.addAll(TitledTable.cells(point, criteria));
    if (hasDates) {
      row.add(shop.clock().hasDate(point.makespan()) ? shop.clock().moment(point.makespan()) : "");
    }
    row.addAll(Arrays.asList(rest));
    rows.add(row);
  }
}
