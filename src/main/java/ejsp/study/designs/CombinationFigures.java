package ejsp.study.designs;

import ejsp.report.Csv;
import ejsp.shop.Numbers;
import ejsp.study.TextTable;
import ejsp.study.TextTable.Cell;
import ejsp.study.designs.Combinations.Combination;
import ejsp.study.drawing.Plot;
import ejsp.study.statistics.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The table, the plots and the summary of a {@link ChargerSizing}. Each has every combination. */
record CombinationFigures(Runs runs, Combinations tried, SizingRule rule) {
  Csv summary() {
    return SummaryRow.csv(tried.all.stream().map(this::summaryRow).toList());
  }

  TextTable table() {
    return new TextTable(
        "Hypervolume and objectives by vehicles and chargers: mean (standard deviation).",
        Stream.concat(
                Stream.of("Vehicles", "Chargers", "Hypervolume"),
                runs.measures().stream().map(runs.wording()::title))
            .toList(),
        0,
        tried.all.stream().map(this::row).toList());
  }

  List<Plot> plots() {
    List<Plot> plots = new ArrayList<>(List.of(plot("Hypervolume", rule.volumes)));
    runs.measures()
        .forEach(measure -> plots.add(plot(runs.plotTitle(0, measure), rule.samples(measure::of))));
    return plots;
  }

  private SummaryRow summaryRow(Combination each) {
    Sample volume = of(each, rule.volumes);
    return new SummaryRow()
        .put("shop", runs.shops().get(0).name())
        .put("algorithm", runs.label(0))
        .put("vehicles", each.vehicles())
        .put("chargers", each.chargers())
        .put("runs", volume.count())
        .put("runsWithSchedule", runsWithSchedule(each))
        .sample("hypervolume", volume)
        .measures(runs, each.shop(), 0)
        .put("recommended", isChosen(each));
  }

  private List<Cell> row(Combination each) {
    return Stream.concat(
            Stream.of(Cell.of(each.vehicles()), Cell.of(each.chargers()), hypervolume(each)),
            runs.measures().stream()
                .map(
                    measure ->
                        each.shop() < 0 ? Cell.of("n/a") : runs.cell(each.shop(), 0, measure)))
        .map(cell -> cell.bestIf(isChosen(each)))
        .toList();
  }

  /** A search that finds nothing proves nothing, so the two get different words. */
  private Cell hypervolume(Combination each) {
    if (each.obstacle() != null) {
      return Cell.of("no schedule");
    }
    Sample volume = of(each, rule.volumes);
    return volume.count() > 0 && runsWithSchedule(each) == 0
        ? Cell.of("no schedule found")
        : Figures.of(volume, 4);
  }

  private int runsWithSchedule(Combination each) {
    return runs.sample(each.shop(), 0, front -> front.isEmpty() ? Double.NaN : 1).count();
  }

  /** A line over the fleet sizes for each number of chargers, or for one fleet over those. */
  private Plot plot(String title, List<Sample> samples) {
    if (tried.vehicles.size() == 1) {
      List<Sample> line = tried.all.stream().map(each -> of(each, samples)).toList();
      return Plot.line(title, "Chargers", names(tried.chargers), line, List.of());
    }
    List<Plot.Series> lines = tried.chargers.all().mapToObj(each -> line(each, samples)).toList();
    return new Plot(title, "Vehicles", names(tried.vehicles), lines, List.of());
  }

  private Plot.Series line(int chargers, List<Sample> samples) {
    return new Plot.Series(
        Numbers.count(chargers, "charger"),
        tried.all.stream()
            .filter(each -> each.chargers() == chargers)
            .map(each -> Plot.Point.of(each.vehicles() - tried.vehicles.from(), of(each, samples)))
            .toList());
  }

  private boolean isChosen(Combination each) {
    return each.shop() >= 0 && each.shop() == rule.choice;
  }

  private static Sample of(Combination each, List<Sample> byShop) {
    return each.shop() < 0 ? new Sample() : byShop.get(each.shop());
  }

  private static List<String> names(Counts counts) {
    return counts.all().mapToObj(Integer::toString).toList();
  }
}
