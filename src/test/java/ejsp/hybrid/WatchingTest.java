package ejsp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.check.Checker;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.testing.RandomEnergy;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WatchingTest {
  static LongStream seeds() {
    return LongStream.range(0, 18);
  }

  /** The limit of three schedules makes each result on the way thin the front. */
  @ParameterizedTest
  @MethodSource("seeds")
  void resultsOnTheWayAreValidAndChangeNothing(long seed) {
    Shop shop = shop(seed);
    Request request = Request.of(shop).withEvaluations(30_000).withSeed(seed).withMaxSolutions(3);
    List<Result> seen = new ArrayList<>();
    Result watched =
        Runner.run(
            HybridSolver.withoutProofs(),
            request,
            Control.unlimited(),
            best -> seen.add(best.get()));

    assertThat(seen).isNotEmpty().allMatch(result -> result.run().interrupted());
    assertThat(seen)
        .flatExtracting(Result::solutions)
        .allMatch(schedule -> Checker.check(shop, schedule).isValid());
    assertThat(watched.run().interrupted()).isFalse();
    assertThat(watched.solutions())
        .isEqualTo(
            Runner.run(HybridSolver.withoutProofs(), request, Control.unlimited()).solutions());
  }

  private static Shop shop(long seed) {
    Shop plain = RandomShops.any(seed, RandomShops.Size.MEDIUM);
    return switch ((int) (seed % 3)) {
      case 0 -> plain;
      case 1 -> RandomPlants.anyMix(plain, seed);
      default -> RandomEnergy.withTariff(plain, seed);
    };
  }
}
