package ejsp.search;

import ejsp.plan.Plan;

/**
 * Annealing that sweeps over a schedule from its start to its end, and tries moves at each task.
 *
 * <p>The cost has two parts: what tasks cost by themselves, and when resources finish. The second
 * would need a decode per move. So a sweep first draws a deadline for each resource and for the
 * makespan, later than the present finish by as much as Metropolis' rule would allow (slice
 * sampling; Neal 2003). A move then only has to meet the deadlines, which its neighbours' times
 * tell, and pass the rule on its own cost. Whatever slack is left over is gained.
 */
public final class SweepAnnealer extends Annealer {
  /**
   * So often the deadlines move together, by a fresh draw, so that gains are not given away again.
   */
  private static final int TASKS_PER_SHIFT = 8;

  /**
   * There are far more orders with long setups than with short ones, so a warm search needs a pull
   * to the short. It fades with the temperature, and where machines have time to spare.
   */
  private static final double SETUP_PULL = 5;

  private static final double SETUP_PULL_FOR_MAKESPAN = 2;

  private final Graph graph;
  private final Network network;
  private final Rates rates;
  private final Dice dice;
  private final Agenda agenda;
  private final Draft draft;
  private final Reordering reordering;
  private final ChangeSpeed changeSpeed;
  private final ChangeMachine changeMachine;
  private final double[] deadlines;
  private final double unit;
  private final double setupPull;
  private double bestMakespan = Double.POSITIVE_INFINITY;
  private long speedMoves;
  private long machineMoves;

  public SweepAnnealer(Network template, Weighting weighting, Plan start, long seed) {
    super(template.shop);
    graph = PlanGraphs.graphOf(start, template, weighting);
    network = graph.network;
    rates = graph.rates;
    dice = new Dice(seed);
    changeMachine = new ChangeMachine(graph, dice);
    agenda = new Agenda(graph);
    draft = new Draft(graph);
    reordering = new Reordering(graph, draft, agenda, dice);
    changeSpeed = new ChangeSpeed(graph, dice);
    deadlines = new double[network.resourceCount];
    unit = graph.temperatureUnit();
    setupPull =
        (rates.topSpeeds ? SETUP_PULL_FOR_MAKESPAN : SETUP_PULL)
            / Math.max(graph.typicalArc(), 1e-9);
  }

  @Override
  public Plan plan() {
    return PlanGraphs.planOf(graph);
  }

  /** The makespan after the last sweep. In a relaxed network no job waits for a vehicle. */
  public double makespan() {
    return graph.makespan();
  }

  @Override
  boolean pass(double temperature) {
    sweep(unit * temperature);
    double makespan = graph.makespan();
    boolean faster = makespan < bestMakespan;
    bestMakespan = Math.min(bestMakespan, makespan);
    return !network.relaxed && (faster || !rates.topSpeeds);
  }

  @Override
  long moves() {
    return reordering.moves() + speedMoves + machineMoves;
  }

  @Override
  long mostMovesPerPass() {
    return network.shop.isFlexible
        ? (long) graph.order.length * (Reordering.MOST_MOVES + 3)
        : (long) network.size * (Reordering.MOST_MOVES + 2);
  }

  private void sweep(double temperature) {
    double load = graph.machineLoad();
    draft.chargeSetups(setupPull * temperature * load * load * load);

    drawDeadlines(temperature);
    agenda.updateAll();
    for (int step = dice.below(TASKS_PER_SHIFT); !graph.isComplete(); step++) {
      int task = agenda.nextTask();
      if (step % TASKS_PER_SHIFT == 0) {
        shiftDeadlines(task, temperature);
      }
      if (network.shop.isFlexible && tryMachine(task, temperature)) {
        agenda.updateAll();
        task = agenda.nextTask();
      }
      if (reordering.attempt(graph.resource[task], temperature)) {
        task = agenda.nextTask();
      }
      if (!rates.topSpeeds) {
        speedMoves++;
        changeSpeed.attempt(task, temperature * dice.exponential());
      }
      graph.place(task);
      agenda.update(graph.resource[task]);
      agenda.update(graph.resource[network.jobNext[task]]);
    }
  }

  private boolean tryMachine(int task, double temperature) {
    int operation = changeMachine.openOperation(task);
    if (operation < 0) {
      return false;
    }
    machineMoves++;
    return changeMachine.attempt(operation, temperature * dice.exponential());
  }

  private void drawDeadlines(double temperature) {
    double makespan = graph.makespan();
    // A finish that costs nothing would get an infinite deadline.
    double latest =
        Math.min(
            2 * makespan + 1,
            makespan + temperature * dice.exponential() / rates.weighting.makespan());
    for (int resource = 0; resource < deadlines.length; resource++) {
      double finish = graph.time[graph.last[resource]];
      deadlines[resource] =
          Math.min(latest, finish + temperature * dice.exponential() / rates.finishing[resource]);
    }
    graph.reopen(deadlines, latest);
  }

  private void shiftDeadlines(int task, double temperature) {
    double lateness = graph.lateness();
    if (!rates.topSpeeds) {
      speedMoves++;
      lateness = changeSpeed.attemptWithDeadlines(task, lateness, temperature * dice.exponential());
    }
    double slack = temperature * dice.exponential() / rates.delay;
    graph.shiftDeadlines(lateness + Math.min(slack, graph.time[network.finish(0)]));
  }
}
