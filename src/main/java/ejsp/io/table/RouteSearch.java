package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks for the routes in sheets whose names do not say that they hold them. */
final class RouteSearch {
  private final Map<TableSource, Sheet> sheets = new LinkedHashMap<>();

  private RouteSearch(List<TableSource> sources) {
    TableQuota quota = new TableQuota();
    sources.forEach(source -> source.peek(quota).ifPresent(sheet -> sheets.put(source, sheet)));
  }

  /**
   * Finds the one sheet that holds the routes, or the two that hold a grid each. Empty if there are
   * none.
   */
  static List<TableSource> among(List<TableSource> sources) {
    RouteSearch search = new RouteSearch(sources);
    List<TableSource> whole = search.where(RouteRows::areIn);
    if (whole.size() > 1) {
      throw new InvalidInputException(
          "routes are in %s; name the one to plan Routes".formatted(Contents.labels(whole)));
    }
    List<TableSource> found = whole.isEmpty() ? search.pair() : whole;
    if (!found.isEmpty()) {
      return found;
    }
    // A list that lacks a column is returned too, so that its error tells the user which one.
    List<TableSource> nearly = search.where(RouteSearch::isNearlyAList);
    return nearly.size() == 1 ? nearly : List.of();
  }

  private static boolean isNearlyAList(Sheet sheet) {
    return !sheet.rows().isEmpty() && Header.likeliest(Topic.ROUTES, sheet).known.size() >= 3;
  }

  /** The sheet named Routes, and its grid of times if it is only a grid of machines. */
  static List<TableSource> withPartner(TableSource routes, List<TableSource> others) {
    if (new RouteSearch(List.of(routes)).where(RouteSearch::isGridOfSteps).isEmpty()) {
      return List.of(routes);
    }
    List<TableSource> pair =
        new RouteSearch(Stream.concat(Stream.of(routes), others.stream()).toList()).pair();
    return pair.contains(routes) ? pair : List.of(routes);
  }

  /**
   * Finds two sheets with a grid each. One must have steps across; the other may have machines
   * across, if it is labelled as times.
   */
  private List<TableSource> pair() {
    List<TableSource> grids =
        where(sheet -> loneGrid(sheet).filter(GridRoles::mayBeOne).isPresent());
    return grids.size() == 2 && !where(RouteSearch::isGridOfSteps).isEmpty() ? grids : List.of();
  }

  private static boolean isGridOfSteps(Sheet sheet) {
    return loneGrid(sheet).filter(Grid::hasStepsAcross).isPresent();
  }

  private static Optional<Grid> loneGrid(Sheet sheet) {
    return RouteRows.areIn(sheet) ? Optional.empty() : Grids.in(sheet).stream().findFirst();
  }

  private List<TableSource> where(Predicate<Sheet> test) {
    return sheets.entrySet().stream()
        .filter(each -> test.test(each.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
