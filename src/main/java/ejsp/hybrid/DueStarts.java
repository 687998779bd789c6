package ejsp.hybrid;

import static ejsp.hybrid.MixTuning.MIX;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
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
    SplittableRandom random = new SplittableRandom(seed);
    return new Draws(MIX.mostDueStarts(), perPlan, MIX.dueStartShare())
        .cheapest(
            shop,
            weighting,
            fallback,
            () -> Dispatching.byDueTimes(shop, random.nextLong()),
            assignment);
  }
}
