package ejsp.study.designs;

import static org.apache.commons.lang3.StringUtils.capitalize;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A figure that tables give for a front besides its hypervolume: a criterion's mean over the front,
 * as in the paper's Figures 12 and 19, or its best value.
 */
record Measure(Criterion criterion, boolean isBest) {
  /** The means, and then the best values. */
  static List<Measure> all(List<Criterion> criteria) {
    return Stream.concat(means(criteria).stream(), bests(criteria).stream()).toList();
  }

  static List<Measure> means(List<Criterion> criteria) {
    return criteria.stream().map(criterion -> new Measure(criterion, false)).toList();
  }

  /** Only for criteria of speed, since planners ask how fast a shop can be at best. */
  static List<Measure> bests(List<Criterion> criteria) {
    return criteria.stream()
        .filter(Criterion::favoursTopSpeed)
        .map(criterion -> new Measure(criterion, true))
        .toList();
  }

  /** The name in {@code summary.csv}, such as "idleTime" or "bestMakespan". */
  String column() {
    return isBest ? "best" + capitalize(criterion.toString()) : criterion.toString();
  }

  String title(String criterionTitle) {
    return (isBest ? "Best " : "Mean ") + criterionTitle;
  }

  /** NaN for a run that found no schedule. */
  double of(List<Objectives> front) {
    DoubleStream values = front.stream().mapToDouble(point -> point.get(criterion));
    return (isBest ? values.min() : values.average()).orElse(Double.NaN);
  }
}
