package ejsp.exact.cpsat;

import ejsp.bounds.Routes;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Query;
import ejsp.exact.model.Scope;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import java.util.Objects;

/**
 * A first look at the schedules that end soon. The horizon that a proof of cost needs can be many
 * times as long, and in so large a model CP-SAT is slow to find anything.
 */
final class NearTerm {
  private static final double SHARE = 0.5;

  private NearTerm() {}

  /** The query with a better start, if one is found. No bound is learnt. */
  static Query improve(Routes routes, Query query, Budget budget) {
    Plan start = query.start();
    if (start == null || query.objective() != Criteria.COST) {
      return query;
    }
    double soon = soon(routes.shop, start);
    Scope scope = Scope.of(routes, query);
    if (scope.longestMakespan() < (scope.isCut() ? soon : 2 * soon - routes.shop.now)) {
      return query;
    }
    Query near =
        new Query(
            query.objective(),
            query.limits(),
            Math.min(soon, query.deadline()),
            query.bound(),
            start);
    Plan better = new CpSatSearch(routes, near).run(budget.share(SHARE)).plan();
    return new Query(query.objective(), query.limits(), query.deadline(), query.bound(), better);
  }

  /**
   * The start's end and a period of the prices. Without a period, it is as long again as the start.
   */
  private static double soon(CompiledShop shop, Plan start) {
    double end = new Decoder(shop).evaluate(start).makespan();
    Double period = Objects.requireNonNull(shop.shop.tariff()).period();
    return Math.ceil(end + (period == null ? end - shop.now : period));
  }
}
