package ejsp.search;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Totals;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What one unit of each criterion costs. A search minimises the sum. */
public final class Weighting {
  public static final Weighting MAKESPAN = alone(Objective.MAKESPAN);

  /** Those with a weight above 0. */
  private final List<Criterion> criteria;

  private final double[] weights;

  /** No weight may be negative, and one has to be positive. A criterion left out costs nothing. */
  public Weighting(Map<Criterion, Double> weights) {
    criteria = Criteria.ALL.stream().filter(each -> weights.getOrDefault(each, 0.0) > 0).toList();
    this.weights = criteria.stream().mapToDouble(each -> weights.getOrDefault(each, 0.0)).toArray();
  }

  public static Weighting alone(Criterion criterion) {
    return new Weighting(Map.of(criterion, 1.0));
  }

  /** The criteria that cost something. */
  public List<Criterion> criteria() {
    return criteria;
  }

  public double of(Criterion criterion) {
    int index = criteria.indexOf(criterion);
    return index < 0 ? 0 : weights[index];
  }

  /** The same with one criterion's weight multiplied. */
  public Weighting times(Criterion criterion, double factor) {
    return new Weighting(
        criteria.stream()
            .collect(
                Collectors.toMap(
                    each -> each, each -> of(each) * (each.equals(criterion) ? factor : 1))));
  }

  public double cost(Objectives values) {
    double cost = 0;
    for (int index = 0; index < weights.length; index++) {
      cost += weights[index] * values.get(criteria.get(index));
    }
    return cost;
  }

  /** The cost of the tasks that are done. Further tasks never lower it. */
  public double cost(Totals totals) {
    double cost = 0;
    for (int index = 0; index < weights.length; index++) {
      cost += weights[index] * totals.value(criteria.get(index));
    }
    return cost;
  }

  /** Whether top speed everywhere is optimal, so that speeds need no search. */
  public boolean favoursTopSpeed() {
    return criteria.stream().allMatch(Criterion::favoursTopSpeed);
  }
}
