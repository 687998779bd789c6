package ejsp.search.sweep;

import static ejsp.search.sweep.SweepTuning.SWEEP;

import ejsp.search.Dice;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Rates;

/**
 * A pull of urgent jobs to the front of their queues. Only a job's last task changes its tardiness,
 * so without a pull a late job would pass the early ones by chance alone. The charge is no true
 * cost, and fades with the temperature.
 */
final class Urgency {

  private final Graph graph;
  private final Rates rates;
  private final double pull;

  /** By job: the charge for each unit of time that one of its tasks is put off. */
  private final double[] charge;

  Urgency(Graph graph, Dice dice) {
    this.graph = graph;
    rates = graph.rates;
    charge = new double[graph.network.shop.jobCount];
    // The pull is as strong as tardiness counts among all that a delay costs.
    pull =
        rates.lateDelay == 0
            ? 0
            : SWEEP.mostUrgencyPull()
                * dice.uniform()
                * charge.length
                / (rates.delay + rates.lateDelay);
  }

  /** All tasks must be placed. */
  void update(double temperature, double typicalTask) {
    for (int job = 0; pull > 0 && job < charge.length; job++) {
      double spare =
          Math.max(0, rates.due[job] - graph.completion(job))
              / (SWEEP.urgencyReach() * typicalTask);
      charge[job] = pull * rates.late[job] * temperature / typicalTask / (1 + spare * spare);
    }
  }

  /** The charge for letting a task overtake another on their resource. */
  double ofOvertaking(int mover, int overtaken) {
    int[] jobOf = graph.network.shop.jobOf;
    return pull == 0
        ? 0
        : charge[jobOf[overtaken]] * graph.resourceArc[mover]
            - charge[jobOf[mover]] * graph.resourceArc[overtaken];
  }
}
