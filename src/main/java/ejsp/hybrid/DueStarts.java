package ejsp.hybrid;

import static ejsp.hybrid.MixTuning.MIX;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.search.Effort;
import ejsp.search.Weighting;
import ejsp.search.general.Dispatching;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Finds a start for a search in which tardiness counts, by dispatching with many rules. */
final class DueStarts {
  private DueStarts() {}

  /** A run's first plan. It heeds due times if those count, since a large shop may get no other. */
  static Plan first(CompiledShop shop, List<Criterion> criteria, Supplier<Plan> otherwise) {
    return criteria.contains(Criteria.TARDINESS) ? Dispatching.byDueTimes(shop) : otherwise.get();
  }

  /** The cheapest plan found. It is the fallback if no rule beats that, or tardiness is free. */
  static Plan best(
      CompiledShop shop, Weighting weighting, Plan fallback, Assignment assignment, long seed) {
    long perPlan = Dispatching.evaluations(shop);
    // Dispatching cannot be stopped halfway, so it does not begin if one plan would take too long.
    if (weighting.of(Criteria.TARDINESS) == 0 || perPlan > assignment.expectedEvaluations() / 2) {
      return fallback;
    }
    Decoder decoder = new Decoder(shop);
    SplittableRandom random = new SplittableRandom(seed);
    Effort effort = assignment.effort(MIX.dueStartShare());
    Plan best = fallback;
    double lowest = weighting.cost(decoder.evaluate(fallback));
    for (int left = MIX.mostDueStarts(); left > 0 && effort.used(perPlan) < 1; left--) {
      Plan plan = Dispatching.byDueTimes(shop, random.nextLong());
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
