package ejsp.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.io.ShopFiles;
import ejsp.plan.CompiledShop;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import ejsp.testing.PublicData;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bound where operations have a choice of machines. */
class FlexibleBoundTest {
  private static final List<Machine> MACHINES =
      Stream.of("M1", "M2", "M3").map(Machine::plain).toList();

  /** M1 is 10 from the source and M2 is 12. The way back is 6, and that between them 20. */
  private static final Layout LAYOUT =
      new Layout(
          List.of("MW", "M1", "M2"),
          Matrix.of(new double[][] {{0, 10, 12}, {6, 0, 20}, {6, 20, 0}}),
          "MW",
          null);

  /**
   * Seeds of random shops with their optima. A model that shares no code with ours proved these,
   * from the shops' JSON and the rules in docs/problem.md.
   */
  private static final double[][] OPTIMA = {
    {0, 94.5},
    {1, 75.5},
    {2, 13.6},
    {3, 75},
    {4, 76},
    {5, 41},
    {6, 54},
    {7, 56.3},
    {8, 29},
    {9, 24.5},
    {11, 22.4},
    {12, 84},
    {13, 28.6},
    {14, 40.6},
    {15, 50.5},
    {16, 78.5},
    {17, 6},
    {18, 9.5},
    {19, 65},
    {20, 32.6},
    {21, 17},
    {22, 27.4},
    {23, 31.2},
    {25, 62.7},
    {26, 39},
    {27, 38.6},
    {28, 26},
    {29, 25}
  };

  /** A bound of 0 would never exceed an optimum either, so it also has to come close. */
  @Test
  void staysJustBelowTheOptimaOfShopsBeyondExhaustiveSearch() {
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (double[] known : OPTIMA) {
      Shop shop = RandomShops.flexible((long) known[0], new RandomShops.Size(5, 2, 4, 2, 2));
      double bound = bound(shop);

      assertThat(bound).as(shop.name()).isLessThanOrEqualTo(known[1] + 1e-9);
      shares.accept(bound / known[1]);
    }
    assertThat(shares.getAverage()).isGreaterThan(0.8);
    assertThat(shares.getMax()).isCloseTo(1, within(1e-9));
  }

  /** Each step's quickest machine would take 10 + 1 + 20 + 1. */
  @Test
  void takesEachJobAlongItsShortestRoute() {
    Job job = new Job("J1", 0, List.of(either(1, 4), either(9, 1)));

    assertThat(bound(withVehicle(List.of(job)))).isEqualTo(12 + 4 + 1);
  }

  @Test
  void sharesALoadAmongTheMachinesThatCanTakeIt() {
    List<Job> jobs = new ArrayList<>(copies(4, 5, either(10, 10)));
    jobs.add(new Job("other", 0, List.of(Operation.on("M3", 1))));

    assertThat(bound(new Shop("pair", jobs, MACHINES, List.of(), null))).isEqualTo(5 + 2 * 10);
  }

  /** Six jobs on M1 and two on M2. The shortest times alone would give 4. */
  @Test
  void countsThatASlowMachineTakesLess() {
    Shop shop = new Shop("unequal", copies(8, 0, either(1, 3)), MACHINES, List.of(), null);

    assertThat(bound(shop)).isBetween(5.9, 6 + 1e-9);
  }

  /** Three times out to M1, twice back, and the last job's operation. */
  @Test
  void countsTheEmptyLegsThatNoChoiceAvoids() {
    assertThat(bound(withVehicle(copies(3, 0, either(1, 1))))).isBetween(42.9, 43 + 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"mk03, 204", "mk08, 523"})
  void meetsPublishedOptima(String name, double optimum) {
    assertThat(bound(ShopFiles.read(PublicData.path("brandimarte/" + name + ".fjs"))))
        .isCloseTo(optimum, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "brandimarte/mk02.fjs, 26",
    "brandimarte/mk05.fjs, 172",
    "brandimarte/mk07.fjs, 139",
    "brandimarte/mk09.fjs, 307",
    "deroussi-norre/FJSPT1.dat, 134",
    "deroussi-norre/FJSPT8.dat, 178"
  })
  void staysBelowPublishedOptima(String file, double optimum) {
    assertThat(bound(ShopFiles.read(PublicData.path(file)))).isBetween(0.8 * optimum, optimum);
  }

  private static Operation either(double onFirst, double onSecond) {
    return new Operation(Map.of("M1", onFirst, "M2", onSecond));
  }

  private static List<Job> copies(int count, double release, Operation operation) {
    return IntStream.range(0, count)
        .mapToObj(job -> new Job("J" + job, release, List.of(operation)))
        .toList();
  }

  private static Shop withVehicle(List<Job> jobs) {
    return new Shop("driven", jobs, MACHINES.subList(0, 2), List.of(Vehicle.plain("A1")), LAYOUT);
  }

  private static double bound(Shop shop) {
    return MakespanBounds.quick(new CompiledShop(shop));
  }
}
