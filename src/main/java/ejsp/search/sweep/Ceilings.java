package ejsp.search.sweep;

import ejsp.search.Dice;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Rates;

/**
 * Draws the times by which each resource and each job has to finish in the next sweep. Each lies as
 * far above the present finish as Metropolis' rule would allow, so all below it may be accepted.
 */
final class Ceilings {
  private final Graph graph;
  private final Rates rates;
  private final Dice dice;
  private final double[] byResource;
  private final double[] byJob;

  /** The makespan's ceiling, which no other passes. */
  private double highest;

  Ceilings(Graph graph, Dice dice) {
    this.graph = graph;
    this.dice = dice;
    rates = graph.rates;
    byResource = new double[graph.network.resourceCount];
    byJob = new double[graph.network.shop.jobCount];
  }

  /** Takes all tasks back under new ceilings. */
  void draw(double temperature) {
    double makespan = graph.makespan();
    // A finish that costs nothing would get an infinite ceiling.
    highest = Math.min(2 * makespan + 1, makespan + room(temperature, rates.makespan, makespan));
    for (int resource = 0; resource < byResource.length; resource++) {
      double finish = graph.time[graph.last[resource]];
      byResource[resource] =
          Math.min(highest, finish + slack(temperature, rates.finishing[resource]));
    }
    for (int job = 0; job < byJob.length; job++) {
      byJob[job] = rates.late[job] > 0 ? Math.min(highest, forDueJob(job, temperature)) : highest;
    }
    graph.reopen(byResource, byJob);
  }

  /** Moves all ceilings together, to a fresh draw above the least shift that the schedule meets. */
  void shift(double overshoot, double temperature) {
    double slack = room(temperature, rates.delay + rates.lateDelay, highest + overshoot);
    graph.shiftCeilings(overshoot + Math.min(slack, highest));
  }

  /** What it costs for the deadline that the ceilings go from one shift to another. */
  double overrunCost(double shift, double newShift) {
    return rates.overrunCost(highest + newShift) - rates.overrunCost(highest + shift);
  }

  /** Slack on a makespan, which goes no further than the deadline, or else pays for that too. */
  private double room(double temperature, double costPerTime, double makespan) {
    return makespan > rates.deadline
        ? slack(temperature, costPerTime + rates.overrun)
        : Math.min(rates.deadline - makespan, slack(temperature, costPerTime));
  }

  /** Up to its due time a job may end later for nothing. */
  private double forDueJob(int job, double temperature) {
    return Math.max(graph.completion(job), rates.due[job]) + slack(temperature, rates.late[job]);
  }

  private double slack(double temperature, double costPerTime) {
    double allowance = temperature * dice.exponential();
    return costPerTime > 0 ? allowance / costPerTime : Double.POSITIVE_INFINITY;
  }
}
