package ejsp.validation;

import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Table 2: each exact solver against EMOEA. */
public final class ComparisonTable {
  private static final String NOTE =
      """
      The exact rows are lexicographic: makespan, then idle time, then energy, with a status for each.
      He et al. optimised makespan alone and read off the other two. EMOEA's row is its point of
      lowest makespan, and its gap is how far that lies above the row's. The bound is on makespan.""";

  private static final List<String> HEADER =
      List.of(
          "shop",
          "size",
          "solver",
          "makespan",
          "idle time",
          "energy",
          "status",
          "bound",
          "seconds",
          "EMOEA's gap %",
          "dominance");

  private ComparisonTable() {}

  /** Published figures follow the rows of the shop that they name. */
  public static TitledTable of(List<Validation> validations, List<Published> published) {
    List<List<Object>> rows = new ArrayList<>();
    for (Validation validation : validations) {
      Shop shop = validation.shop();
      Objectives emoea = validation.emoea().points().get(0);
      validation.exact().forEach(result -> rows.add(exactRow(shop, result, emoea)));
      rows.add(row(shop, "emoea", emoea, "", "", seconds(validation.emoea()), "", ""));
      published.stream()
          .filter(figures -> figures.shop().equals(shop.name()))
          .forEach(
              figures ->
                  rows.add(
                      row(
                          shop,
                          figures.solver(),
                          figures.values(),
                          "as published",
                          "",
                          figures.seconds(),
                          "",
                          "")));
    }
    return new TitledTable("Table 2: exact solvers and EMOEA", NOTE, HEADER, rows);
  }

  private static List<Object> exactRow(Shop shop, Result result, Objectives emoea) {
    String solver = Contradictions.solverOf(result);
    Objectives point = result.points().get(0);
    return row(
        shop,
        solver,
        point,
        result.proof().stages().stream()
            .map(stage -> stage.status().name())
            .collect(Collectors.joining("/")),
        Objects.requireNonNull(result.proof().lowerBounds().get(Objective.MAKESPAN)),
        seconds(result),
        gap(emoea.makespan(), point.makespan()),
        dominance(solver, point, emoea));
  }

  private static Object gap(double makespan, double exact) {
    if (Objectives.same(makespan, exact)) {
      return 0.0;
    }
    return exact == 0 ? "" : 100 * (makespan - exact) / exact;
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

  private static List<Object> row(Shop shop, String solver, Objectives point, Object... rest) {
    String size = shop.jobs().size() + "x" + shop.machines().size() + "x" + shop.vehicles().size();
    return Stream.concat(
            Stream.of(
                shop.name(), size, solver, point.makespan(), point.idleTime(), point.energy()),
            Arrays.stream(rest))
        .toList();
  }
}
