package ejsp.study;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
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
    plots.add(fronts(runs, standings, Objective.ENERGY, "Energy"));
    plots.add(fronts(runs, standings, Objective.IDLE_TIME, "Idle time"));
    for (Measure measure : List.of(Measure.MAKESPAN, Measure.IDLE_TIME, Measure.ENERGY)) {
      plots.add(means(runs, measure.title, entrant -> runs.sample(shop, entrant, measure::of)));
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

  private static Plot fronts(
      Runs runs, List<Standing> standings, Criterion objective, String name) {
    List<Plot.Series> series = new ArrayList<>();
    for (Standing standing : standings) {
      List<Plot.Point> points =
          standing
              .hypervolume()
              .medianRun()
              .flatMap(run -> runs.front(standing.shop(), standing.entrant(), run))
              .orElse(List.of())
              .stream()
              .map(point -> new Plot.Point(point.makespan(), point.get(objective), 0))
              .toList();
      series.add(new Plot.Series(runs.label(standing.entrant()), points));
    }
    return new Plot(name + " along the fronts", "Makespan", List.of(), series, List.of());
  }
}
