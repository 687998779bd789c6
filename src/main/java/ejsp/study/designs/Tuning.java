package ejsp.study.designs;

import ejsp.front.Hypervolume;
import ejsp.report.Csv;
import ejsp.shop.Numbers;
import ejsp.study.TextTable;
import ejsp.study.TextTable.Cell;
import ejsp.study.designs.Taguchi.Factor;
import ejsp.study.drawing.Plot;
import ejsp.study.drawing.Section;
import ejsp.study.statistics.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Main effects on hypervolume in the Taguchi design, as in the paper's Figure 11. */
public final class Tuning implements Analysis {
  /** The hypervolume in each row of the design, on one shop or as the mean of all shops. */
  private record Volumes(String name, List<Sample> rows) {
    /** For each of the factor's levels, the mean of the five rows that have it. */
    List<Sample> effects(Factor factor) {
      int column = Taguchi.FACTORS.indexOf(factor);
      return IntStream.range(0, Taguchi.LEVELS)
          .mapToObj(
              level ->
                  IntStream.range(0, Taguchi.ROWS)
                      .filter(row -> Taguchi.level(row, column) == level))
          .map(withLevel -> Sample.meanOf(withLevel.mapToObj(rows::get).toList()))
          .toList();
    }

    boolean isBest(Factor factor, int level) {
      List<Sample> effects = effects(factor);
      return effects.stream().allMatch(other -> effects.get(level).mean() >= other.mean());
    }
  }

  private final String algorithm;

  /** One entry for each shop. If there are several, their mean comes first. */
  private final List<Volumes> groups = new ArrayList<>();

  public Tuning(Runs runs) {
    algorithm = runs.label(0);
    for (int shop = 0; shop < runs.shops().size(); shop++) {
      groups.add(volumesOn(runs, shop));
    }
    if (groups.size() > 1) {
      groups.add(
          0,
          new Volumes(
              "All shops",
              byRow(
                  row -> Sample.meanOf(groups.stream().map(shop -> shop.rows.get(row)).toList()))));
    }
  }

  @Override
  public String title() {
    return "Tuning of " + algorithm;
  }

  @Override
  public List<String> conclusions() {
    return Taguchi.FACTORS.stream().map(this::conclusion).toList();
  }

  @Override
  public List<String> notes() {
    return List.of(
        "The best level is the one with the highest mean, and no test backs it: weigh its lead against the deviations. The design shows each parameter alone, not how they interact.");
  }

  @Override
  public Csv summary() {
    List<SummaryRow> rows = new ArrayList<>();
    for (Volumes volumes : groups) {
      for (Factor factor : Taguchi.FACTORS) {
        List<Sample> effects = volumes.effects(factor);
        for (int level = 0; level < Taguchi.LEVELS; level++) {
          rows.add(
              new SummaryRow()
                  .put("shop", volumes.name)
                  .put("parameter", factor.name())
                  .put("level", factor.levels().get(level))
                  .put("runs", effects.get(level).count())
                  .sample("hypervolume", effects.get(level))
                  .put("best", volumes.isBest(factor, level)));
        }
      }
    }
    return SummaryRow.csv(rows);
  }

  @Override
  public List<Section> sections() {
    List<Section> sections = new ArrayList<>(groups.stream().map(Tuning::section).toList());
    sections.add(
        new Section(
            "The 25 settings", "Taguchi's orthogonal array L25.", List.of(design()), List.of()));
    return sections;
  }

  private String conclusion(Factor factor) {
    Volumes volumes = groups.get(0);
    List<Sample> effects = volumes.effects(factor);
    if (effects.stream().anyMatch(effect -> effect.count() == 0)) {
      return factor.title() + ": too few runs to name a best level.";
    }
    var means = effects.stream().mapToDouble(Sample::mean).summaryStatistics();
    String best =
        IntStream.range(0, Taguchi.LEVELS)
            .filter(level -> volumes.isBest(factor, level))
            .mapToObj(level -> levels(factor).get(level))
            .collect(Collectors.joining(" and "));
    return "%s: best at %s, with a mean hypervolume of %s; the worst level has %s."
        .formatted(
            factor.title(),
            best,
            Numbers.rounded(means.getMax(), 4),
            Numbers.rounded(means.getMin(), 4));
  }

  private static Section section(Volumes volumes) {
    // One scale for the four plots, or a slight effect would look like a strong one.
    List<Plot.Point> all =
        Taguchi.FACTORS.stream()
            .flatMap(factor -> volumes.effects(factor).stream())
            .map(effect -> Plot.Point.of(0, effect))
            .toList();
    return new Section(
        volumes.name,
        "A level's hypervolume in a run is the mean of the five settings that have it. Bars show one standard deviation over the runs.",
        List.of(effectTable(volumes)),
        Taguchi.FACTORS.stream()
            .map(
                factor ->
                    Plot.line(
                        "Hypervolume",
                        factor.title(),
                        levels(factor),
                        volumes.effects(factor),
                        all))
            .toList());
  }

  private static TextTable effectTable(Volumes volumes) {
    List<List<Cell>> rows = new ArrayList<>();
    for (int level = 0; level < Taguchi.LEVELS; level++) {
      List<Cell> row = new ArrayList<>();
      for (Factor factor : Taguchi.FACTORS) {
        boolean best = volumes.isBest(factor, level);
        row.add(Cell.of(levels(factor).get(level)).bestIf(best));
        row.add(Figures.of(volumes.effects(factor).get(level), 4).bestIf(best));
      }
      rows.add(row);
    }
    return new TextTable(
        volumes.name + ": hypervolume (HV) by level, mean (standard deviation).",
        Taguchi.FACTORS.stream().flatMap(factor -> Stream.of(factor.symbol(), "HV")).toList(),
        0,
        rows);
  }

  private TextTable design() {
    Volumes volumes = groups.get(0);
    List<List<Cell>> rows = new ArrayList<>();
    for (int row = 0; row < Taguchi.ROWS; row++) {
      Stream<Cell> values =
          Taguchi.setting(row).values().stream().map(Numbers::exact).map(Cell::of);
      rows.add(Stream.concat(values, Stream.of(Figures.of(volumes.rows.get(row), 4))).toList());
    }
    return new TextTable(
        volumes.name + ": hypervolume by setting, mean (standard deviation).",
        Stream.concat(Taguchi.FACTORS.stream().map(Factor::title), Stream.of("Hypervolume"))
            .toList(),
        0,
        rows);
  }

  private static Volumes volumesOn(Runs runs, int shop) {
    Hypervolume scale = runs.hypervolume(shop);
    return new Volumes(runs.shopName(shop), byRow(row -> runs.sample(shop, row, scale::of)));
  }

  private static List<Sample> byRow(IntFunction<Sample> sample) {
    return IntStream.range(0, Taguchi.ROWS).mapToObj(sample).toList();
  }

  private static List<String> levels(Factor factor) {
    return factor.levels().stream().map(Numbers::exact).toList();
  }
}
