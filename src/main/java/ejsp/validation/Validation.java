package ejsp.validation;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * All that was found on one shop.
 *
 * @param priority the criteria that the solvers were given, in the order of the exact stages
 * @param exact a result for each exact solver that ran
 * @param mismatches every disagreement, by name
 * @param gaps what could not be compared, and why
 */
public record Validation(
    Shop shop,
    List<Criterion> priority,
    List<Result> exact,
    Result emoea,
    List<Agreement> agreements,
    List<String> mismatches,
    List<String> gaps) {
  public Validation {
    priority = List.copyOf(priority);
    exact = List.copyOf(exact);
    agreements = List.copyOf(agreements);
    mismatches = List.copyOf(mismatches);
    gaps = List.copyOf(gaps);
  }

  /** The criteria that any of the shops has, which are the columns of a table. */
  static List<Criterion> criteriaOf(List<Validation> validations) {
    return validations.stream()
        .flatMap(validation -> Criteria.of(validation.shop).stream())
        .distinct()
        .sorted(Criteria.ORDER)
        .toList();
  }

  /** The result's schedule that is lowest in the first criterion, then in the second, and so on. */
  static Schedule leader(Result result, List<Criterion> priority) {
    return Collections.min(
        result.solutions(),
        Comparator.comparing(
            schedule -> priority.stream().mapToDouble(schedule.objectives()::get).toArray(),
            Arrays::compare));
  }

  /** Whether nothing disagrees, and at least one model finished a comparison. */
  public boolean passed() {
    return mismatches.isEmpty() && agreements.stream().anyMatch(Agreement::isComplete);
  }
}
