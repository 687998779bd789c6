package ejsp.study.designs;

import static org.apache.commons.lang3.StringUtils.capitalize;

import ejsp.schedule.Criterion;
import ejsp.shop.Shop;
import ejsp.study.drawing.Plot;
import ejsp.study.drawing.Section;
import ejsp.study.statistics.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The plots of one shop in a comparison, after the paper's Figures 14 and 19. */
final class ComparisonPlots {
  private ComparisonPlots() {}

  static Section of(Runs runs, List<Standing> standings) {
    int shop = standings.get(0).shop();
    List<Plot> plots = new ArrayList<>();
    plots.add(means(runs, "Hypervolume", entrant -> standings.get(entrant).hypervolume()));
    plots.addAll(frontPlots(runs, standings));
    for (Measure measure : Measure.means(runs.criteria())) {
      plots.add(
          means(
              runs,
              runs.plotTitle(shop, measure),
              entrant -> runs.sample(shop, entrant, measure::of)));
    }
    return new Section(
        runs.shopName(shop) + ", " + runs.size(shop),
        "Means over the runs, with one standard deviation either way. The fronts are those of each algorithm's run with the median hypervolume.",
        List.of(),
        plots);
  }

  private static Plot means(Runs runs, String title, IntFunction<Sample> sample) {
    List<Plot.Series> series =
        IntStream.range(0, runs.entrants().size())
            .mapToObj(
                entrant ->
                    new Plot.Series(
                        runs.label(entrant),
                        List.of(Plot.Point.of(entrant, sample.apply(entrant)))))
            .toList();
    return new Plot(title, "", series.stream().map(Plot.Series::name).toList(), series, List.of());
  }

  /** Plots each other criterion against the main one, from the last to the first. */
  private static List<Plot> frontPlots(Runs runs, List<Standing> standings) {
    Criterion main = SharedCriteria.defaultsFor(runs.shops()).get(0);
    List<Plot> plots = new ArrayList<>();
    for (Criterion other : runs.criteria()) {
      if (!other.equals(main)) {
        plots.add(0, fronts(runs, standings, main, other));
      }
    }
    return plots;
  }

  private static Plot fronts(Runs runs, List<Standing> standings, Criterion across, Criterion up) {
    List<Plot.Series> series = new ArrayList<>();
    for (Standing standing : standings) {
      List<Plot.Point> points =
          standing
              .hypervolume()
              .medianRun()
              .flatMap(run -> runs.front(standing.shop(), standing.entrant(), run))
              .orElse(List.of())
              .stream()
              .map(point -> new Plot.Point(point.get(across), point.get(up), 0))
              .toList();
      series.add(new Plot.Series(runs.label(standing.entrant()), points));
    }
    Wording wording = runs.wording();
    Shop shop = runs.shops().get(standings.get(0).shop());
    return new Plot(
        capitalize(wording.title(up)) + wording.scale(up, shop) + " along the fronts",
        capitalize(wording.title(across)) + wording.scale(across, shop),
        List.of(),
        series,
        List.of());
  }
}
