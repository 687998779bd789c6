package ejsp.validation;

import ejsp.check.Verdict;
import ejsp.exact.model.Replay;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One plan's values by each independent computation: a row of Table 3.
 *
 * @param planBy the solver that found the plan
 * @param model the formulation in which the plan was fixed
 * @param chromosome null if EMOEA's layers cannot express the plan
 */
public record Agreement(
    String planBy,
    String model,
    Replay replay,
    Objectives decoder,
    Verdict checker,
    @Nullable Objectives chromosome) {
  /** Whether the model took part. It may have run out of time. */
  public boolean isComplete() {
    return !(replay instanceof Replay.Unfinished);
  }

  /** The widest spread of one objective over all computations. */
  double largestDifference() {
    double largest = 0;
    for (Criterion objective : decoder.criteria()) {
      DoubleSummaryStatistics values =
          Stream.concat(Stream.of(decoder), others().values().stream())
              .filter(point -> point.criteria().contains(objective))
              .mapToDouble(point -> point.get(objective))
              .summaryStatistics();
      largest = Math.max(largest, values.getMax() - values.getMin());
    }
    return largest;
  }

  /** A line for each disagreement. */
  public List<String> mismatches() {
    List<String> found = new ArrayList<>();
    if (replay instanceof Replay.Rejected) {
      found.add("the " + model + " model rejects it");
    }
    checker.violations().forEach(violation -> found.add("the checker finds " + violation));
    others().forEach((name, values) -> compare(name, values, found));
    return found.stream().map(line -> planBy + "'s plan: " + line).toList();
  }

  private Map<String, Objectives> others() {
    Map<String, Objectives> others = new LinkedHashMap<>();
    if (replay instanceof Replay.Values values) {
      others.put(modelName(), values.values());
    }
    others.put("checker", checker.objectives());
    if (chromosome != null) {
      others.put("chromosome", chromosome);
    }
    return others;
  }

  /** A model has no value for a criterion that it does not know. */
  private void compare(String name, Objectives values, List<String> found) {
    for (Criterion objective : values.criteria()) {
      double value = values.get(objective);
      double decoded = decoder.get(objective);
      double rounding =
          name.equals(modelName()) && replay instanceof Replay.Values own
              ? own.accuracy().get(objective)
              : 0;
      if (!Objectives.atMost(Math.max(value, decoded), Math.min(value, decoded) + rounding)) {
        found.add(
            objective
                + " is "
                + Numbers.exact(value)
                + " by the "
                + name
                + " and "
                + Numbers.exact(decoded)
                + " by the decoder");
      }
    }
  }

  private String modelName() {
    return model + " model";
  }
}
