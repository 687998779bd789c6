package ejsp.hybrid;

import static ejsp.hybrid.MixTuning.MIX;

import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.search.Effort;
import ejsp.search.beam.BeamSearch;
import ejsp.search.graph.Network;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Beam searches, one after the other. A beam makes its worst choices near the end of a plan, so
 * each later one keeps the start of the best plan and builds the rest again.
 */
final class Beams {

  private Beams() {}

  /** The plan of lowest makespan; the fallback if the budget allows no beam. */
  static Plan best(Network network, Plan fallback, Assignment assignment, long seed) {
    CompiledShop shop = network.shop;
    long perWidth = BeamSearch.evaluationsPerWidth(shop);
    double affordable =
        MIX.beamShare() * assignment.expectedEvaluations() / MIX.leastBeams() / perWidth;
    int width =
        (int)
            Math.min(
                affordable,
                MIX.largestBeam() / (shop.jobCount + shop.machineCount + shop.vehicleCount));
    Front<Plan> fastest = new Front<>(List.of(Objective.MAKESPAN));
    Decoder decoder = new Decoder(shop);
    SplittableRandom random = new SplittableRandom(seed);
    Effort effort = assignment.effort(MIX.beamShare());
    Plan best = fallback;
    for (double kept = 0;
        width > 0 && effort.used(perWidth * width / 2) < 1;
        kept = MIX.mostKeptByBeam() * random.nextDouble()) {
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
