package ejsp.hybrid;

import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.search.BeamSearch;
import ejsp.search.Effort;
import ejsp.search.Network;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Beam searches, one after the other. A beam sees least well what its choices cost at the end, so
 * each later one keeps the start of the best plan and builds the rest again.
 */
final class Beams {
  private static final double SHARE = 0.8;
  private static final int LEAST_BEAMS = 2;
  private static final double MOST_KEPT = 0.8;

  /** Width times the jobs and resources. Holds a beam to about 20 MB. */
  private static final double LARGEST_BEAM = 600_000;

  private Beams() {}

  /** The plan of lowest makespan; the fallback if the budget allows no beam. */
  static Plan best(Network network, Plan fallback, Assignment assignment, long seed) {
    CompiledShop shop = network.shop;
    long perWidth = BeamSearch.evaluationsPerWidth(shop);
    double affordable = SHARE * assignment.expectedEvaluations() / LEAST_BEAMS / perWidth;
    int width =
        (int)
            Math.min(
                affordable, LARGEST_BEAM / (shop.jobCount + shop.machineCount + shop.vehicleCount));
    Front<Plan> fastest = new Front<>(List.of(Objective.MAKESPAN));
    Decoder decoder = new Decoder(shop);
    SplittableRandom random = new SplittableRandom(seed);
    Effort effort = assignment.effort(SHARE);
    Plan best = fallback;
    for (double kept = 0;
        width > 0 && effort.used(perWidth * width / 2) < 1;
        kept = MOST_KEPT * random.nextDouble()) {
      BeamSearch beam = new BeamSearch(network, random.nextLong());
      Plan plan =
          beam.run(best, kept, width, done -> effort.used(done + perWidth * Math.min(width, 2)));
      Objectives values = decoder.evaluate(plan);
      assignment.count(beam.evaluations() + 1);
      assignment.offer(plan, values);
      fastest.offer(values, () -> plan);
      best = fastest.best(Objective.MAKESPAN).item();
    }
    return best;
  }
}
