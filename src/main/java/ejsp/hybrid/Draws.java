package ejsp.hybrid;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Objectives;
import ejsp.search.Effort;
import ejsp.search.Weighting;
import java.util.function.Supplier;

/**
 * Takes the cheapest of several plans that some rule builds at random.
 *
 * @param most how many are built at most
 * @param perPlan the evaluations that each counts
 * @param share the most of what is left of an assignment that they may take
 */
record Draws(int most, long perPlan, double share) {
  /** It is the fallback if none beats that. Each is also offered to the assignment's front. */
  Plan cheapest(
      CompiledShop shop,
      Weighting weighting,
      Plan fallback,
      Supplier<Plan> rule,
      Assignment assignment) {
    Decoder decoder = new Decoder(shop);
    Effort effort = assignment.effort(share);
    Plan best = fallback;
    double lowest = weighting.cost(decoder.evaluate(fallback));
    for (int left = most; left > 0 && effort.used(perPlan) < 1; left--) {
      Plan plan = rule.get();
      Objectives values = decoder.evaluate(plan);
      assignment.count(perPlan);
      assignment.offer(plan, values);
      if (weighting.cost(values) < lowest) {
        best = plan;
        lowest = weighting.cost(values);
      }
    }
    return best;
  }
}
