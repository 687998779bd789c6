package ejsp.hybrid;

import static ejsp.hybrid.HeatTuning.HEAT;
import static ejsp.hybrid.MixTuning.MIX;

import ejsp.front.Front;
import ejsp.front.Ranking;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.search.Annealer;
import ejsp.search.Cooling;
import ejsp.search.Effort;
import ejsp.search.Weighting;
import ejsp.search.graph.Network;
import ejsp.search.sweep.SweepAnnealer;
import ejsp.shop.Job;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A chain of short annealings, each after a few whole jobs have been moved earlier or later. Sweeps
 * move one task at a time, so they seldom change which jobs are the late ones.
 */
final class JobShifts {
  private final Network network;
  private final CompiledShop shop;
  private final Weighting weighting;
  private final Cooling cooling;
  private final SplittableRandom random;

  JobShifts(Network network, Weighting weighting, double heat, long seed) {
    this.network = network;
    this.weighting = weighting;
    cooling = HEAT.afterShift().times(heat);
    shop = network.shop;
    random = new SplittableRandom(seed);
  }

  /** Spends the rest of the assignment. A worse plan is taken up by Metropolis' rule. */
  void run(Plan start, Assignment assignment) {
    Effort effort = assignment.effort(1);
    long length = (long) MIX.evaluationsPerShift() * network.size();
    Objectives values = new Decoder(shop).evaluate(start);
    double temperature = HEAT.betweenShifts() * lateTaskCost(values);
    Plan plan = start;
    double cost = weighting.cost(values);
    while (effort.used(length) < 1) {
      Front<Plan> found = new Front<>(weighting.criteria());
      Annealer annealer = new SweepAnnealer(network, weighting, shifted(plan), random.nextLong());
      annealer.run(cooling, done -> effort.used(done) < 1 ? (double) done / length : 1, found);
      assignment.count(annealer.evaluations());
      double allowance = -temperature * StrictMath.log(1 - random.nextDouble());
      for (Front.Member<Plan> member : found.members()) {
        assignment.offer(member.item(), member.values());
        if (weighting.cost(member.values()) <= cost + allowance) {
          plan = member.item();
          cost = weighting.cost(member.values());
          allowance = 0;
        }
      }
    }
  }

  /**
   * What it costs that a job of mean weight is later by about one operation. The makespan is about
   * one operation for each job, and one for each step of a job.
   */
  private double lateTaskCost(Objectives values) {
    double weight =
        shop.jobs.stream()
            .filter(job -> job.due() != null)
            .mapToDouble(Job::weight)
            .average()
            .orElseThrow();
    return weighting.of(Criteria.TARDINESS)
        * weight
        * values.makespan()
        / (shop.jobCount + (double) shop.operationCount / shop.jobCount);
  }

  /** All tasks of a job move by the same number of places, so they stay in their own order. */
  private Plan shifted(Plan plan) {
    int[] order = plan.order();
    double[] shift = new double[shop.jobCount];
    double spread =
        Math.min(MIX.shiftReach() * shop.jobCount, MIX.shiftReachInJobs())
            * order.length
            / shop.jobCount;
    // One to three jobs move, each by a sum of three draws, which is about normal.
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      shift[random.nextInt(shift.length)] = spread * random.doubles(3, -1, 1).sum();
    }
    double[] places = new double[order.length];
    Arrays.setAll(places, place -> place + shift[shop.jobOf[order[place]]]);
    int[] newOrder = Arrays.stream(Ranking.ascending(places)).map(place -> order[place]).toArray();
    return new Plan(newOrder, plan.resources(), plan.levels());
  }
}
