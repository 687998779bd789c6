package ejsp.study.designs;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.report.Csv;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.study.Settings;
import ejsp.study.Studies;
import ejsp.study.TextTable;
import ejsp.study.storage.RunId;
import ejsp.study.storage.StoredRun;
import ejsp.testing.Cases;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up fronts, whose figures can be worked out by hand. */
class AnalysisTest {
  private static final Shop SHOP = Recipe.generate(3, 3, 2, 1);

  @Test
  void comparisonMarksFromTheFirstAlgorithmsSide() throws IOException {
    double[] makespans = {15, 20, 10, 15};
    Comparison comparison =
        new Comparison(runs(List.of(SHOP), 4, 7, id -> makespans[id.entrant()]));
    Csv csv = comparison.summary();
    assertThat(volumes(csv)).containsExactly(1.008, 0.288, 1.728, 1.008);
    assertThat(column(csv, "hypervolumeP")).containsExactly("", "0.015625", "0.015625", "1");
    assertThat(column(csv, "hypervolumeHolmP")).containsExactly("", "0.046875", "0.046875", "1");
    assertThat(column(csv, "hypervolumeFirstIs"))
        .containsExactly("", "better", "worse", "undecided");
    assertThat(column(csv, "coveredByFirstMean")).containsExactly("", "1", "0", "0");
    assertThat(column(csv, "coversFirstMean")).containsExactly("", "0", "1", "0");
    assertThat(column(csv, "coverageFirstIs")).containsExactly("", "better", "worse", "undecided");
    assertThat(column(csv, "makespanMean")).containsExactly("15", "20", "10", "15");
    assertThat(comparison.sections().get(0).tables().get(0).rows().get(0))
        .extracting(TextTable.Cell::text)
        .endsWith("1.0080 (0.0000)", "0.2880 (0.0000) +", "1.7280 (0.0000) -", "1.0080 (0.0000) =");
  }

  @Test
  void eachShopHasItsOwnScale() throws IOException {
    Runs runs = runs(List.of(SHOP, SHOP), 2, 1, id -> 100 * id.shop() + id.entrant());
    assertThat(volumes(new Comparison(runs).summary())).containsExactly(1.728, 0.288, 1.728, 0.288);
    assertThat(new Comparison(runs).notes())
        .singleElement()
        .asString()
        .contains("fewer than 6 runs");
  }

  /** The volumes are 1.44 times 0.2, 1.1, 1.19, 1.2 and 1.15. */
  @ParameterizedTest
  @CsvSource({"0, 4", "0.01, 3", "0.1, 2"})
  void smallestFleetWithinTheToleranceIsRecommended(double tolerance, int vehicles)
      throws IOException {
    double[] makespans = {200, 110, 101, 100, 105};
    List<Shop> fleets = IntStream.rangeClosed(1, 5).mapToObj(SHOP::withFleet).toList();
    FleetSizing sizing =
        new FleetSizing(runs(fleets, 1, 2, id -> makespans[id.shop()]), tolerance, null);
    assertThat(volumes(sizing.summary())).containsExactly(0.288, 1.584, 1.7136, 1.728, 1.656);
    assertThat(sizing.conclusions()).contains("Recommended fleet size: " + vehicles + ".");
    assertThat(column(sizing.summary(), "recommended").indexOf("true")).isEqualTo(vehicles - 1);
  }

  /** 100.5 is within 1% of 100, and 102 is not. */
  @Test
  void smallestFleetThatIsFastEnoughIsNamed() {
    double[] makespans = {200, 102, 100.5, 100};
    List<Shop> fleets = IntStream.rangeClosed(1, 4).mapToObj(SHOP::withFleet).toList();
    assertThat(
            new FleetSizing(runs(fleets, 1, 2, id -> makespans[id.shop()]), 0.01, null)
                .conclusions())
        .anyMatch(line -> line.startsWith("For speed alone: size 3 "));
  }

  /** The shop's two vehicles have different powers; copies of its first are alike. */
  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void aMixedFleetIsNoted(int kinds, boolean noted) {
    List<Shop> fleets =
        IntStream.rangeClosed(1, 3).mapToObj(SHOP.withFleet(kinds)::withFleet).toList();
    List<String> notes = new FleetSizing(runs(fleets, 1, 2, id -> 10), 0.01, null).notes();
    assertThat(notes.stream().anyMatch(note -> note.startsWith("The vehicles differ")))
        .isEqualTo(noted);
  }

  /** Two and three vehicles differ by 1 in the mean, and their runs by 10; one is far behind. */
  @Test
  void fleetsThatChanceMayOrderAreNamed() {
    double[] makespans = {200, 101, 100};
    List<Shop> fleets = IntStream.rangeClosed(1, 3).mapToObj(SHOP::withFleet).toList();
    Runs runs = runs(fleets, 1, 2, id -> makespans[id.shop()] + 10 * id.run());
    assertThat(new FleetSizing(runs, 0.01, null).notes())
        .anyMatch(note -> note.startsWith("The sizes 2, 3 are within"));
  }

  /**
   * Two vehicles give 100 and 110: a mean of 105, with a standard error of 5. Three give 100 twice.
   */
  @Test
  void aBestFleetWithoutSpreadIsNamedBesideOneThatChanceMayLiftToIt() {
    double[][] makespans = {{200, 200}, {100, 110}, {100, 100}};
    List<Shop> fleets = IntStream.rangeClosed(1, 3).mapToObj(SHOP::withFleet).toList();
    Runs runs = runs(fleets, 1, 2, id -> makespans[id.shop()][id.run()]);
    assertThat(new FleetSizing(runs, 0.01, null).notes())
        .anyMatch(note -> note.startsWith("The sizes 2, 3 are within"));
  }

  @Test
  void anyTwoFactorsMeetInEachPairOfLevelsOnce() {
    for (Taguchi.Factor one : Taguchi.FACTORS) {
      for (Taguchi.Factor other : Taguchi.FACTORS) {
        assertThat(
                Taguchi.settings().stream()
                    .map(row -> List.of(row.get(one.name()), row.get(other.name())))
                    .distinct())
            .hasSize(one.equals(other) ? 5 : 25);
      }
    }
  }

  /** The second algorithm is worse in tardiness alone, which takes that side from 1.2 to 0.2. */
  @ParameterizedTest
  @CsvSource({
    "tardiness, 1.2, 0.2, 1",
    "energy tardiness, 1.44, 0.24, 1",
    "makespan idleTime energy, 1.728, 1.728, 0",
    "tardiness makespan idleTime energy, 2.0736, 0.3456, 1"
  })
  void indicatorsTakeTheChosenCriteria(String names, double first, double second, String covered)
      throws IOException {
    List<Criterion> criteria = Stream.of(names.split(" ")).map(Criteria::named).toList();
    Runs runs =
        new Runs(
            List.of(Cases.shop(Cases.DUE_DATES)),
            List.of(Studies.EMOEA, Studies.EMOEA),
            Studies.settings(1, criteria),
            Map.of(new RunId(0, 0, 0), lateBy(4), new RunId(0, 1, 0), lateBy(9)));
    Csv csv = new Comparison(runs).summary();
    assertThat(volumes(csv)).containsExactly(first, second);
    assertThat(column(csv, "coveredByFirstMean")).containsExactly("", covered);
    assertThat(column(csv, "tardinessMean")).containsExactly("4", "9");
  }

  /** Only the mutation rate matters, so every level of the others has the grand mean. */
  @Test
  void mainEffectsSingleOutTheFactorThatMatters() throws IOException {
    Tuning tuning =
        new Tuning(
            runs(
                List.of(SHOP),
                25,
                2,
                id -> Taguchi.setting(id.entrant()).get("mutationRate") == 0.7 ? 10 : 20));
    List<Double> volumes = volumes(tuning.summary());
    assertThat(volumes.subList(10, 15)).containsExactly(0.288, 0.288, 0.288, 1.728, 0.288);
    assertThat(volumes.subList(0, 10)).containsOnly(0.576);
    assertThat(volumes.subList(15, 20)).containsOnly(0.576);
    assertThat(tuning.conclusions().get(2)).startsWith("Mutation rate MR: best at 0.7,");
  }

  @Test
  void nothingIsConcludedFromMissingRuns() {
    Runs fleets = runs(List.of(SHOP, SHOP.withFleet(3)), 1, 2, id -> 10);
    fleets.stored().keySet().removeIf(id -> id.shop() == 0);
    assertThat(new FleetSizing(fleets, 0.01, null).conclusions().get(0))
        .startsWith("No fleet size");
    Runs settings = runs(List.of(SHOP), 25, 1, id -> 10);
    settings.stored().remove(new RunId(0, 3, 0));
    assertThat(new Tuning(settings).conclusions()).allMatch(line -> line.contains("too few runs"));
  }

  /** The makespans run from 10 to 30, so only those of 10 are within 1% in hypervolume. */
  @Test
  void aLargerFleetThatNeedsFewerChargersIsNamedToo() {
    Combinations tried =
        new Combinations(
            Cases.shop("plant/battery-one-charger"), new Counts(1, 3), new Counts(1, 2));
    double[] makespans = {30, 25, 20, 10, 10, 10};

    assertThat(
            new ChargerSizing(runs(tried.shops(), 1, 2, id -> makespans[id.shop()]), 0.01, tried)
                .conclusions())
        .contains(
            "Recommended: 2 vehicles and 2 chargers.",
            "With fewer chargers, 3 vehicles and 1 charger are enough too.");
  }

  /** Each front is one point, and only its makespan varies. */
  private static Runs runs(
      List<Shop> shops, int entrants, int count, ToDoubleFunction<RunId> makespan) {
    Map<RunId, StoredRun> stored = new HashMap<>();
    for (int index = 0; index < shops.size() * entrants * count; index++) {
      RunId id = new RunId(index / count / entrants, index / count % entrants, index % count);
      stored.put(id, new StoredRun("1", List.of(new Objectives(makespan.applyAsDouble(id), 1, 1))));
    }
    return new Runs(
        shops,
        Collections.nCopies(entrants, Studies.EMOEA),
        Settings.ofEvaluations(count, 1),
        stored);
  }

  private static StoredRun lateBy(double tardiness) {
    Objectives point = new Objectives(1, 1, 1, Map.of(Criteria.TARDINESS, tardiness));
    return new StoredRun("1", List.of(point));
  }

  private static List<Double> volumes(Csv csv) throws IOException {
    return column(csv, "hypervolumeMean").stream()
        .map(text -> Math.rint(1e9 * Double.parseDouble(text)) / 1e9)
        .toList();
  }

  private static List<String> column(Csv csv, String name) throws IOException {
    try (var rows =
        CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(csv.text()))) {
      return rows.stream().map(row -> row.get(name)).toList();
    }
  }
}
