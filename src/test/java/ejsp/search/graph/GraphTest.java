package ejsp.search.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.plan.CompiledShop;
import ejsp.plan.ShopFloor;
import ejsp.search.Setting;
import ejsp.search.Weighting;
import ejsp.testing.HandShop;
import org.junit.jupiter.api.Test;

/** A graph keeps the timing rule as two arcs into each task, which is quicker than asking anew. */
class GraphTest {
  @Test
  void arcsGiveTheEndsThatTheShopFloorGives() {
    for (int seed = 0; seed < Setting.SHOPS; seed++) {
      Setting setting = Setting.random(seed);
      Graph graph = PlanGraphs.graphOf(setting.plan(), setting.network(), setting.weighting());
      int[] resources = setting.plan().resources();
      ShopFloor floor = new ShopFloor(setting.shop());
      for (int task : setting.plan().order()) {
        floor.advance(task, resources, graph.level[task]);
        if (graph.network.needsResource(task)) {
          assertThat(graph.time[task])
              .isCloseTo(floor.ready(setting.shop().jobOf[task]), within(1e-9));
        }
      }
    }
  }

  /**
   * In the hand shop J2 is at the sink at 38, and J1 at 49 after an empty leg of 3 and a wait of 5.
   */
  @Test
  void latestEndsGoBackFromTheCeilings() {
    Graph graph =
        PlanGraphs.graphOf(
            HandShop.PLAN, new Network(new CompiledShop(HandShop.SHOP)), Weighting.MAKESPAN);

    graph.reopen(new double[] {50, 50, 50}, new double[] {50, 50});

    assertThat(graph.latestEnd(4)).as("J1 to the sink").isEqualTo(50);
    assertThat(graph.latestEnd(3)).as("J1 on M2").isEqualTo(47);
    assertThat(graph.latestEnd(7)).as("J2 to the sink").isEqualTo(44);
    assertThat(graph.latestEnd(6)).as("J2 on M2, before J1's setup").isEqualTo(36);
  }
}
