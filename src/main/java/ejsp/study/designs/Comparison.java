package ejsp.study.designs;

import ejsp.report.Csv;
import ejsp.study.Entrant;
import ejsp.study.TextTable;
import ejsp.study.TextTable.Cell;
import ejsp.study.drawing.Section;
import ejsp.study.statistics.Sample;
import ejsp.study.statistics.Significance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Algorithms side by side, as in the paper's Tables 4 and 6 to 9. */
public final class Comparison implements Analysis {
  private final Runs runs;
  private final String first;

  /** The outer list is by shop, and the inner one by algorithm. */
  private final List<List<Standing>> standings;

  public Comparison(Runs runs) {
    this.runs = runs;
    first = runs.label(0);
    standings =
        IntStream.range(0, runs.shops().size()).mapToObj(shop -> Standing.on(runs, shop)).toList();
  }

  @Override
  public String title() {
    return "Comparison of algorithms";
  }

  @Override
  public List<String> conclusions() {
    return IntStream.range(1, runs.entrants().size())
        .mapToObj(
            other ->
                "%s against %s, counting shops: by hypervolume %s; by C-metric %s."
                    .formatted(
                        first,
                        runs.label(other),
                        tally(other, Standing::hypervolumeTest),
                        tally(other, Standing::coverageTest)))
        .toList();
  }

  @Override
  public List<String> notes() {
    int fewest = Significance.fewestRuns(runs.entrants().size() - 1);
    return runs.settings().runs() >= fewest
        ? List.of()
        : List.of("With fewer than " + fewest + " runs, no difference can be significant.");
  }

  @Override
  public Csv summary() {
    return SummaryRow.csv(all().map(this::summaryRow).toList());
  }

  @Override
  public List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section(
            "Hypervolume",
            "Higher is better. Each objective is scaled from its best to its worst value in all fronts of the shop, and the reference point is 1.2, so values compare within a row only.",
            List.of(hypervolumes()),
            List.of()));
    sections.add(
        new Section(
            "Tests and C-metric",
            "C(A, B) is the share of B's points that a point of A dominates. The test is Wilcoxon's signed-rank test: exact, two-sided and paired by run. Marks follow the p-value after Holm's correction within a shop and an indicator, at 0.05. An = does not show that two algorithms are equal.",
            List.of(tests()),
            List.of()));
    sections.add(
        new Section(
            "Objectives",
            "Lower is better. A mean is over the points of a run's front.",
            List.of(objectives()),
            List.of()));
    standings.forEach(shop -> sections.add(ComparisonPlots.of(runs, shop)));
    return sections;
  }

  private String tally(int entrant, Function<Standing, Significance> test) {
    List<String> marks =
        standings.stream().map(shop -> test.apply(shop.get(entrant)).mark()).toList();
    int untested = Collections.frequency(marks, "");
    return "better on %s, worse on %s, undecided on %s%s"
        .formatted(
            Collections.frequency(marks, "+"),
            Collections.frequency(marks, "-"),
            Collections.frequency(marks, "="),
            untested == 0 ? "" : ", without runs on " + untested);
  }

  private SummaryRow summaryRow(Standing standing) {
    return new SummaryRow()
        .put("shop", runs.shopName(standing.shop()))
        .put("size", runs.size(standing.shop()))
        .put("algorithm", runs.label(standing.entrant()))
        .put("runs", standing.hypervolume().count())
        .sample("hypervolume", standing.hypervolume())
        .test("hypervolume", standing.hypervolumeTest())
        .sample("coveredByFirst", standing.covered())
        .sample("coversFirst", standing.covering())
        .test("coverage", standing.coverageTest())
        .measures(runs, standing.shop(), standing.entrant());
  }

  private TextTable hypervolumes() {
    return new TextTable(
        "Hypervolume: mean (standard deviation). "
            + first
            + " is significantly better (+), worse (-) or neither (=).",
        Stream.concat(Stream.of("Shop", "Size"), runs.entrants().stream().map(Entrant::label))
            .toList(),
        2,
        standings.stream().map(this::hypervolumeRow).toList());
  }

  private List<Cell> hypervolumeRow(List<Standing> shop) {
    List<Sample> volumes = shop.stream().map(Standing::hypervolume).toList();
    double highest = volumes.get(Sample.highest(volumes)).mean();
    int index = shop.get(0).shop();
    List<Cell> row =
        new ArrayList<>(List.of(Cell.of(runs.shopName(index)), Cell.of(runs.size(index))));
    for (Standing standing : shop) {
      row.add(
          Figures.of(standing.hypervolume(), 4)
              .marked(standing.hypervolumeTest().mark())
              .bestIf(standing.hypervolume().mean() == highest));
    }
    return row;
  }

  private TextTable tests() {
    return new TextTable(
        "A = "
            + first
            + " against each other algorithm B: p-values for hypervolume (HV), and the C-metric's mean (standard deviation) with its p-values.",
        List.of("Shop", "B", "HV p", "HV Holm", "C(A, B)", "C(B, A)", "C p", "C Holm"),
        2,
        all().filter(standing -> standing.entrant() > 0).map(this::testRow).toList());
  }

  private List<Cell> testRow(Standing standing) {
    Significance volume = standing.hypervolumeTest();
    Significance coverage = standing.coverageTest();
    return row(
        standing,
        Stream.of(
            Figures.pValue(volume.p()),
            Figures.pValue(volume.holm()).marked(volume.mark()),
            Figures.of(standing.covered(), 4),
            Figures.of(standing.covering(), 4),
            Figures.pValue(coverage.p()),
            Figures.pValue(coverage.holm()).marked(coverage.mark())));
  }

  private TextTable objectives() {
    return new TextTable(
        "Objectives: mean (standard deviation) over the runs.",
        Stream.concat(
                Stream.of("Shop", "Algorithm"), runs.measures().stream().map(runs.wording()::title))
            .toList(),
        2,
        all().map(this::objectiveRow).toList());
  }

  private List<Cell> objectiveRow(Standing standing) {
    return row(
        standing,
        runs.measures().stream()
            .map(measure -> runs.cell(standing.shop(), standing.entrant(), measure)));
  }

  private List<Cell> row(Standing standing, Stream<Cell> numbers) {
    Stream<Cell> names =
        Stream.of(runs.shopName(standing.shop()), runs.label(standing.entrant())).map(Cell::of);
    return Stream.concat(names, numbers).toList();
  }

  private Stream<Standing> all() {
    return standings.stream().flatMap(List::stream);
  }
}
