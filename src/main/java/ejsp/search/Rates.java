package ejsp.search;

import ejsp.plan.Levels;
import java.util.Arrays;

/**
 * A weighted sum of the objectives, split into what each task costs by itself and what it costs
 * that a resource finishes late.
 *
 * <p>Idle time is a machine's finishing time less its busy time, and standby energy likewise. So
 * every unit of finishing time is charged as standby, and every busy unit gets that back.
 */
final class Rates {
  final Weighting weighting;

  /** Whether everything runs at top speed, because only the makespan counts. */
  final boolean topSpeeds;

  /** By resource: the cost of finishing one unit of time later. */
  final double[] finishing;

  /** The cost of delaying everything by one unit of time. */
  final double delay;

  /** By mode, which is a resource at a speed level: time and cost per unit of work and of gap. */
  final double[] workTime;

  final double[] gapTime;
  private final double[] workCost;
  private final double[] gapCost;

  private final double[] amount;
  private final int stride;

  Rates(Network network, Weighting weighting) {
    this.weighting = weighting;
    topSpeeds = weighting.isMakespanAlone();
    amount = network.amount;
    stride = Arrays.stream(network.top).max().orElseThrow() + 1;
    finishing = new double[network.resourceCount];
    workTime = new double[network.resourceCount * stride];
    gapTime = new double[workTime.length];
    workCost = new double[workTime.length];
    gapCost = new double[workTime.length];
    for (int resource = 0; resource < network.resourceCount; resource++) {
      rate(network, resource);
    }
    delay = weighting.makespan() + Arrays.stream(finishing).sum();
  }

  int mode(int resource, int level) {
    return resource * stride + level;
  }

  /** The time of the node's processing or loaded leg. */
  double work(int node, int mode) {
    return amount[node] * workTime[mode];
  }

  /** The time of a setup or an empty leg. */
  double preparation(int mode, double gap) {
    return gap * gapTime[mode];
  }

  /** What the node costs by itself. */
  double cost(int node, int mode, double gap) {
    return amount[node] * workCost[mode] + gap * gapCost[mode];
  }

  private void rate(Network network, int resource) {
    Levels levels = network.levels[resource];
    boolean machine = network.isMachine(resource);
    finishing[resource] =
        weighting.energy() * levels.standbyPower + (machine ? weighting.idleTime() : 0);
    for (int level = 0; level < levels.count(); level++) {
      int mode = mode(resource, level);
      double gapPower = machine ? network.shop.setupPower[resource] : levels.power[level];
      workTime[mode] = 1 / levels.speed[level];
      gapTime[mode] = machine ? 1 : workTime[mode];
      workCost[mode] =
          workTime[mode] * (weighting.energy() * levels.power[level] - finishing[resource]);
      gapCost[mode] = gapTime[mode] * (weighting.energy() * gapPower - finishing[resource]);
    }
  }
}
