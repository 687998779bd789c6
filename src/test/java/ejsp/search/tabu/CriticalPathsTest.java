package ejsp.search.tabu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Processing;
import ejsp.search.Dice;
import ejsp.search.Setting;
import ejsp.search.Weighting;
import ejsp.search.graph.Graph;
import ejsp.search.graph.PlanGraphs;
import ejsp.testing.RandomShops;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CriticalPathsTest {
  @Test
  void criticalPathsStayThoseOfTheDecodedPlan() {
    int made = 0;
    for (int seed = 0; seed < Setting.SHOPS; seed++) {
      Setting setting =
          Setting.of(RandomShops.any(seed, new RandomShops.Size(7, 5, 3, 0, 2)), seed);
      Graph graph = PlanGraphs.graphOf(setting.plan(), setting.network(), Weighting.MAKESPAN);
      CriticalPaths paths = new CriticalPaths(graph);
      Dice dice = new Dice(seed);
      for (int attempt = 0; attempt < 40; attempt++) {
        int task = graph.order[dice.below(graph.order.length)];
        int past = graph.order[dice.below(graph.order.length)];
        made +=
            task != past && graph.resource[task] == graph.resource[past] && paths.move(task, past)
                ? 1
                : 0;
        Plan plan = PlanGraphs.planOf(graph);
        assertThat(graph.makespan())
            .isCloseTo(new Decoder(setting.shop()).evaluate(plan).makespan(), within(1e-9));
        List<Processing> operations = new Decoder(setting.shop()).decode(plan).operations();
        int[] tasks =
            Arrays.stream(plan.order()).filter(t -> setting.shop().isOperation[t]).toArray();
        assertThat(Arrays.stream(tasks).mapToDouble(operation -> paths.tail[operation]).toArray())
            .containsExactly(tails(operations), within(1e-9));
      }
    }
    assertThat(made).isGreaterThan(1000);
  }

  /** From a schedule alone: the longest chain that follows each operation in its job or machine. */
  private static double[] tails(List<Processing> inOrder) {
    double[] tails = new double[inOrder.size()];
    for (int index = tails.length - 1; index >= 0; index--) {
      Processing own = inOrder.get(index);
      for (int later = index + 1; later < tails.length; later++) {
        Processing other = inOrder.get(later);
        if (other.job().equals(own.job()) || other.machine().equals(own.machine())) {
          tails[index] = Math.max(tails[index], other.end() - other.setupStart() + tails[later]);
        }
      }
    }
    return tails;
  }
}
