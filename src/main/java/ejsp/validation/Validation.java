package ejsp.validation;

import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.util.List;

/**
 * All that was found on one shop.
 *
 * @param exact a result for each exact solver that ran
 * @param mismatches every disagreement, by name
 * @param gaps what could not be compared, and why
 */
public record Validation(
    Shop shop,
    List<Result> exact,
    Result emoea,
    List<Agreement> agreements,
    List<String> mismatches,
    List<String> gaps) {
  public Validation {
    exact = List.copyOf(exact);
    agreements = List.copyOf(agreements);
    mismatches = List.copyOf(mismatches);
    gaps = List.copyOf(gaps);
  }

  /** Whether nothing disagrees, and some model took part: no comparison is no validation. */
  public boolean passed() {
    return mismatches.isEmpty() && agreements.stream().anyMatch(Agreement::isComplete);
  }
}
