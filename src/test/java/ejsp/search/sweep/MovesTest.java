package ejsp.search.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.plan.Decoder;
import ejsp.search.Dice;
import ejsp.search.Setting;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;
import ejsp.search.graph.PlanGraphs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Makes each move of a sweep by itself, with any allowance. */
class MovesTest {
  /** Returns whether the move was made. */
  private interface SweepMove {
    boolean attempt(int resource, int partner, double allowance);
  }

  @Test
  void everyMoveOfASweepKeepsItsPriceAndItsCeilings() {
    int[] made = new int[6];
    for (int seed = 0; seed < Setting.SHOPS; seed++) {
      Setting setting = Setting.random(seed);
      Graph graph = PlanGraphs.graphOf(setting.plan(), setting.network(), setting.weighting());
      Dice dice = new Dice(seed);
      for (int sweep = 0; sweep < 10; sweep++) {
        double ceiling = graph.makespan() + dice.below(10);
        sweep(graph, dice, ceiling, made);
        assertThat(new Decoder(setting.shop()).evaluate(PlanGraphs.planOf(graph)).makespan())
            .isLessThanOrEqualTo(ceiling + 1e-9);
        assertThat(ownCosts(graph) + finishingCosts(graph))
            .as("seed %d", seed)
            .isCloseTo(setting.checkedCost(PlanGraphs.planOf(graph)), within(1e-6));
      }
    }
    assertThat(Arrays.stream(made).min().orElseThrow())
        .as("the rarest kind of move")
        .isGreaterThan(100);
  }

  private static void sweep(Graph graph, Dice dice, double ceiling, int[] made) {
    Network network = graph.network;
    double[] ceilings = new double[network.resourceCount];
    Arrays.fill(ceilings, ceiling);
    double[] byJob = new double[network.shop.jobCount];
    Arrays.setAll(byJob, job -> Math.min(ceiling, graph.completion(job) + dice.below(40)));
    graph.reopen(ceilings, byJob);
    SweepAudit audit = new SweepAudit(graph);
    audit.restart();
    Agenda agenda = new Agenda(graph);
    List<SweepMove> moves = moves(graph, dice, audit);
    while (!graph.isComplete()) {
      agenda.updateAll();
      int resource = graph.resource[agenda.nextTask()];
      int partner = network.machineCount + dice.below(network.shop.vehicleCount);
      int kind = dice.below(network.isMachine(resource) || partner == resource ? 4 : moves.size());
      double allowance = 20 * dice.exponential() - 5;
      double before = ownCosts(graph);
      boolean moved = moves.get(kind).attempt(resource, partner, allowance);
      made[kind] += moved ? 1 : 0;
      assertThat(ownCosts(graph) - before).isLessThanOrEqualTo((moved ? allowance : 0) + 1e-6);
      assertArcsHold(graph);
      agenda.updateAll();
      graph.place(agenda.nextTask());
    }
  }

  private static List<SweepMove> moves(Graph graph, Dice dice, SweepAudit audit) {
    Draft draft = new Draft(graph, audit);
    Urgency urgency = new Urgency(graph, dice);
    SweepMove speed =
        (resource, partner, allowance) -> {
          int task = graph.front(resource);
          int level = graph.level[task];
          new ChangeSpeed(graph, dice, audit).attempt(task, allowance);
          return graph.level[task] != level;
        };
    ChangeMachine changeMachine = new ChangeMachine(graph, dice, audit);
    SweepMove machine =
        (resource, partner, allowance) -> {
          int operation = changeMachine.openOperation(graph.front(resource));
          return operation >= 0 && changeMachine.attempt(operation, allowance);
        };
    return List.of(
        speed,
        machine,
        (resource, partner, allowance) ->
            new Postpone(graph, draft, dice, urgency).attempt(resource, allowance),
        (resource, partner, allowance) ->
            new Advance(graph, draft, urgency).attempt(resource, allowance),
        new ExchangeTrips(graph, draft, dice)::attempt,
        new ExchangeRoutes(graph, draft)::attempt);
  }

  private static void assertArcsHold(Graph graph) {
    for (int task = 0; task < graph.network.shop.taskCount; task++) {
      if (graph.network.needsResource(task)) {
        double earliest =
            Math.max(
                graph.time[graph.prev[task]] + graph.resourceArc[task],
                graph.time[graph.network.jobPrev[task]] + graph.jobArc[task]);
        assertThat(earliest).isLessThanOrEqualTo(graph.time[task] + 1e-9);
      }
    }
  }

  private static double ownCosts(Graph graph) {
    return Arrays.stream(graph.cost).sum();
  }

  private static double finishingCosts(Graph graph) {
    return graph.rates.makespan * graph.makespan()
        + IntStream.range(0, graph.network.shop.jobCount)
            .mapToDouble(job -> graph.rates.lateCost(job, graph.completion(job)))
            .sum()
        + IntStream.range(0, graph.last.length)
            .mapToDouble(
                resource -> graph.rates.finishing[resource] * graph.time[graph.last[resource]])
            .sum();
  }
}
