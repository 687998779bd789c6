package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.List;

/**
 * A reason why no schedule can be below some value.
 *
 * @param name what results call it
 * @param method its row in the table of the rules under which each method holds
 */
record Argument(String name, Criterion criterion, Method method) {
  boolean holdsFor(CompiledShop shop) {
    return shop.criteria.contains(criterion) && method.takes(shop, List.of(criterion));
  }

  static Argument onMakespan(String name) {
    return new Argument(name, Objective.MAKESPAN, Method.MAKESPAN_BOUND);
  }

  static Argument onTardiness(String name) {
    return new Argument(name, Criteria.TARDINESS, Method.TARDINESS_BOUND);
  }
}
