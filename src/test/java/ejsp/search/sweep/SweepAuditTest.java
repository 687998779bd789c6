package ejsp.search.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Objective;
import ejsp.search.Weighting;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;
import ejsp.search.graph.PlanGraphs;
import ejsp.testing.HandShop;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Lies to the audit in each way that it is there to catch. The hand shop's plan ends at 49. */
class SweepAuditTest {
  private final Graph graph =
      PlanGraphs.graphOf(
          HandShop.PLAN,
          new Network(new CompiledShop(HandShop.SHOP)),
          Weighting.alone(Objective.ENERGY));
  private final SweepAudit audit = new SweepAudit(graph);

  /**
   * At half the speed, J1 takes 10 x 6 in place of 5 x 24 on M1, which then stands by 5 x 1.5 less.
   */
  @Test
  void acceptsTheTruePriceAndNoOther() {
    reopen(60, 60);
    graph.level[1] = 0;
    assertThat(audit.confirms(60 - 120 - 7.5)).isTrue();

    graph.level[1] = 1;
    assertThatThrownBy(() -> audit.confirms(60))
        .hasMessage("a move's price was predicted as 60.0, but is 67.5");
  }

  @Test
  void refusesAResourceAboveItsCeiling() {
    reopen(48, 60);
    assertThatThrownBy(() -> audit.confirms(0))
        .hasMessage("a resource's finish was predicted as 48.0, but is 49.0");
  }

  @Test
  void refusesAJobAboveItsCeiling() {
    reopen(60, 48);
    assertThatThrownBy(() -> audit.confirms(0))
        .hasMessage("a job's completion was predicted as 48.0, but is 49.0");
  }

  /** The vehicle is to take J1 on from M1 before it has brought it there. */
  @Test
  void refusesACycle() {
    reopen(60, 60);
    int[] route = {graph.network.opening(2), 2, 0, 5, 7};
    IntStream.range(1, route.length).forEach(index -> graph.link(route[index - 1], route[index]));
    assertThatThrownBy(() -> audit.confirms(0)).hasMessageContaining("circle");
  }

  private void reopen(double resources, double jobs) {
    graph.reopen(new double[] {resources, resources, resources}, new double[] {jobs, jobs});
    audit.restart();
  }
}
