package ejsp.search.tabu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.check.Checker;
import ejsp.check.Verdict;
import ejsp.front.Front;
import ejsp.io.ShopFiles;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.search.Dice;
import ejsp.search.Weighting;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;
import ejsp.search.graph.PlanGraphs;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.testing.HandShop;
import ejsp.testing.PublicData;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabuSearchTest {
  /** Johnson's rule gives the best order for two machines, without any search. */
  @Test
  void reachesJohnsonsOptimumOfAFlowShop() {
    int improved = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<int[]> times = Stream.generate(() -> random.ints(2, 1, 40).toArray()).limit(9).toList();
      CompiledShop shop = new CompiledShop(flowShop(times));
      Plan start = RandomShops.plan(shop, seed);

      assertThat(search(shop, start, seed, 30_000)).isEqualTo(johnson(times));
      improved += new Decoder(shop).evaluate(start).makespan() > johnson(times) ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(25);
  }

  /** A search that only descends ends above these, so the tabu list has to be at work. */
  @ParameterizedTest
  @CsvSource({"ft06, 55", "la01, 666", "la02, 655", "la17, 784"})
  void reachesAPublishedOptimumFromARandomPlan(String name, double optimum) {
    CompiledShop shop = new CompiledShop(ShopFiles.read(PublicData.path("jsplib/" + name)));

    assertThat(search(shop, RandomShops.plan(shop, 1), 1, 1_000_000)).isEqualTo(optimum);
  }

  @Test
  void forbidsUndoingAMoveForAWhile() {
    CompiledShop shop = new CompiledShop(flowShop(Collections.nCopies(4, new int[] {1, 1})));
    Plan inOrder = new Plan(IntStream.range(0, 20).toArray(), shop.firstChoices(), new int[20]);
    Graph graph = PlanGraphs.graphOf(inOrder, new Network(shop), Weighting.MAKESPAN);
    TabuList tabu = new TabuList(graph, new Dice(1));

    // The first machine has the tasks 1, 6, 11 and 16.
    tabu.remember(1, 6, true);
    new CriticalPaths(graph).move(1, 6);

    assertThat(tabu.forbids(1, 6, false)).isTrue();
    assertThat(tabu.forbids(6, 11, true)).isTrue();
    assertThat(tabu.forbids(1, 11, true)).isFalse();
    IntStream.range(0, 10).forEach(move -> tabu.remember(11, 16, true));
    assertThat(tabu.forbids(1, 6, false)).isFalse();
  }

  @Test
  void neverEndsAboveItsStartOnAwkwardShops() {
    for (int seed = 0; seed < 100; seed++) {
      CompiledShop shop =
          new CompiledShop(RandomShops.fixedRoutes(seed, new RandomShops.Size(7, 5, 3, 0, 1)));
      Plan start = RandomShops.plan(shop, seed);

      assertThat(search(shop, start, seed, 4000))
          .isLessThanOrEqualTo(new Decoder(shop).evaluate(start).makespan());
    }
  }

  @Test
  void refusesAShopWithVehicles() {
    Network network = new Network(new CompiledShop(HandShop.SHOP));

    assertThatThrownBy(() -> new TabuSearch(network, HandShop.PLAN, 1))
        .hasMessageContaining("tabu search cannot take vehicles");
  }

  private static double search(CompiledShop shop, Plan start, long seed, long evaluations) {
    Front<Plan> front = new Front<>(Weighting.MAKESPAN.criteria());
    TabuSearch search = new TabuSearch(new Network(shop), start, seed);
    search.run(done -> (double) done / evaluations, front);
    assertThat(search.evaluations()).isLessThanOrEqualTo(evaluations);
    Verdict verdict = Checker.check(shop.shop, new Decoder(shop).decode(front.sorted().get(0)));
    assertThat(verdict.violations()).isEmpty();
    return verdict.objectives().makespan();
  }

  private static double johnson(List<int[]> times) {
    List<int[]> order = new ArrayList<>(times);
    order.sort(Comparator.comparingInt(job -> job[0] < job[1] ? job[0] : 1000 - job[1]));
    int first = 0;
    int second = 0;
    for (int[] job : order) {
      first += job[0];
      second = Math.max(first, second) + job[1];
    }
    return second;
  }

  private static Shop flowShop(List<int[]> times) {
    List<Job> jobs = new ArrayList<>();
    for (int[] job : times) {
      jobs.add(
          new Job(
              "J" + jobs.size(),
              0,
              List.of(Operation.on("M1", job[0]), Operation.on("M2", job[1]))));
    }
    return new Shop(
        "flow", jobs, List.of(Machine.plain("M1"), Machine.plain("M2")), List.of(), null);
  }
}
