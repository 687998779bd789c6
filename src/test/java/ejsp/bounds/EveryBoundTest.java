package ejsp.bounds;

import static ejsp.schedule.Criteria.COST;
import static ejsp.schedule.Criteria.TARDINESS;
import static ejsp.schedule.Objective.ENERGY;
import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.WholeWaits;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.solver.Request;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds each argument that needs no solver against exhaustive search. */
class EveryBoundTest {
  @Test
  void theTinyShopsHaveEveryRuleBrokenTrianglesAndZeroTimes() {
    List<Routes> all = TinyCase.ALL.stream().map(TinyCase::routes).toList();

    assertThat(all.stream().flatMap(routes -> routes.shop.rules.stream()))
        .contains(ShopRule.values());
    assertThat(all).anyMatch(routes -> breaksATriangle(routes.shop.distance));
    assertThat(all)
        .anyMatch(routes -> Arrays.stream(routes.tasks).anyMatch(task -> routes.least(task) == 0));
  }

  @Test
  void noQuickBoundPassesAnOptimumAndEachCriterionsIsMetSomewhere() {
    List<Criterion> met = new ArrayList<>();
    for (TinyCase tiny : TinyCase.ALL) {
      Bounds bounds = QuickBounds.of(tiny.routes().shop);

      assertThat(bounds.arguments()).containsOnlyKeys(tiny.routes().shop.criteria);
      for (Map.Entry<Criterion, Double> bound : bounds.values().entrySet()) {
        Criterion criterion = bound.getKey();
        assertThat(bound.getValue())
            .as("%s by %s in %s", criterion, bounds.arguments().get(criterion), tiny)
            .isLessThanOrEqualTo(tiny.allowed(criterion));
        if (bound.getValue() > 0 && bound.getValue() > tiny.optimum(criterion) - 1e-5) {
          met.add(criterion);
        }
      }
    }
    assertThat(met).containsAll(Criteria.ALL);
    assertThat(Collections.frequency(met, MAKESPAN)).isGreaterThan(TinyCase.ALL.size() / 5);
    assertThat(Collections.frequency(met, TARDINESS)).isGreaterThan(5);
  }

  @Test
  void noBoundGivenADeadlinePassesAScheduleThatKeepsIt() {
    int raised = 0;
    for (TinyCase tiny : TinyCase.ALL) {
      Routes routes = tiny.routes();
      for (Objectives point : tiny.front()) {
        Bounds bounds = QuickBounds.of(routes, routes.shop.criteria, point.makespan());

        for (Criterion criterion : routes.shop.criteria) {
          assertThat(bounds.value(criterion))
              .as("%s by %s in %s", criterion, point.makespan(), tiny)
              .isLessThanOrEqualTo(TinyCase.withLastDigits(point.get(criterion)));
        }
        raised += bounds.value(ENERGY) > QuickBounds.of(routes.shop).value(ENERGY) + 0.1 ? 1 : 0;
      }
    }
    assertThat(raised).isGreaterThan(10);
  }

  @Test
  void noBoundOnCostPassesAScheduleThatWaits() {
    List<TinyCase> priced =
        TinyCase.ALL.stream().filter(tiny -> tiny.routes().shop.pricing != null).toList();
    for (TinyCase tiny : priced) {
      double latest = Math.ceil(tiny.optimum(MAKESPAN)) + 12;
      Request request = Request.of(tiny.routes().shop.shop).withCriteria(List.of(COST));
      double cheapest =
          WholeWaits.best(request, latest, 30_000)
              .map(best -> best.get(COST))
              .orElse(Double.MAX_VALUE);

      assertThat(List.of(latest, Double.POSITIVE_INFINITY))
          .as("%s", tiny)
          .allMatch(deadline -> CostBound.of(tiny.routes(), deadline) <= cheapest + 1e-7);
    }
    assertThat(priced).isNotEmpty();
  }

  @Test
  void noTourOfAMachinePassesAnOptimum() {
    assertHolds(MachineTour::of, MAKESPAN, List.of(0.01, 0.02, 1.0));
  }

  @Test
  void noTourOfTheVehiclePassesAnOptimum() {
    assertHolds(LoneVehicle::of, MAKESPAN, List.of(0.01, 0.02, 1.0));
  }

  @Test
  void noPricedMakespanPassesAnOptimum() {
    assertHolds(PricedMakespan::atAnyLoad, MAKESPAN, List.of(1.0, 2.0));
  }

  @Test
  void noPricedTardinessPassesAnOptimum() {
    assertHolds(PricedTardiness::of, TARDINESS, List.of(1.0, 2.0));
  }

  @Test
  void noQuickBoundFallsAsTheFleetShrinks() {
    for (int seed = 0; seed < 60; seed++) {
      Shop larger =
          RandomPlants.anyMix(
              RandomShops.withDueDates(
                  RandomShops.fixedRoutes(seed, RandomShops.Size.MEDIUM), seed),
              seed);
      if (larger.vehicles().size() > 1) {
        Bounds more = QuickBounds.of(new CompiledShop(larger));
        Bounds fewer =
            QuickBounds.of(new CompiledShop(larger.withFleet(larger.vehicles().size() - 1)));

        more.values()
            .forEach(
                (criterion, bound) ->
                    assertThat(fewer.value(criterion))
                        .as("%s in %s", criterion, larger.name())
                        .isGreaterThan(bound - 1e-4));
      }
    }
  }

  /**
   * The searches get a schedule that is far worse than the best, or they would stop at its value
   * and could not be wrong. They have to beat the jobs alone somewhere, or they would say nothing.
   */
  private static void assertHolds(
      DeepBounds.Outfitter outfitter, Criterion criterion, List<Double> sizes) {
    int stronger = 0;
    for (TinyCase tiny : TinyCase.ALL) {
      Routes routes = tiny.routes();
      if (routes.shop.criteria.contains(criterion)) {
        Objectives poor =
            Objectives.of(routes.shop.criteria, each -> 1.5 * Math.abs(tiny.optimum(each)) + 5);
        WorkLimit limit = new WorkLimit(1e9, () -> Double.POSITIVE_INFINITY);
        double alone = criterion == MAKESPAN ? LongestJob.of(routes) : JobsAlone.of(routes);
        for (Deepening search : outfitter.of(routes, poor, limit)) {
          for (double size : sizes) {
            double bound = Rounding.safe(routes, criterion, search.attempt(alone, size, limit));

            assertThat(bound)
                .as("%s at size %s", tiny, size)
                .isLessThanOrEqualTo(tiny.allowed(criterion));
            stronger += bound > alone + 0.5 ? 1 : 0;
          }
        }
      }
    }
    assertThat(stronger).isGreaterThan(10);
  }

  private static boolean breaksATriangle(double[][] way) {
    int places = way.length;
    return IntStream.range(0, places * places * places)
        .anyMatch(
            at -> {
              int from = at % places;
              int via = at / places % places;
              int to = at / places / places;
              return way[from][via] + way[via][to] < way[from][to];
            });
  }
}
