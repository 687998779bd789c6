package ejsp.study;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What tables say of a front besides its hypervolume. The means are the paper's Figures 12 and 19.
 */
enum Measure {
  MAKESPAN("makespan", "Mean makespan"),
  IDLE_TIME("idleTime", "Mean idle time"),
  ENERGY("energy", "Mean energy"),
  BEST_MAKESPAN("bestMakespan", "Best makespan");

  static final List<Measure> ALL = List.of(values());

  final String column;
  final String title;

  Measure(String column, String title) {
    this.column = column;
    this.title = title;
  }

  double of(List<Objectives> front) {
    return switch (this) {
      case MAKESPAN -> values(front, Objective.MAKESPAN).average().orElseThrow();
      case IDLE_TIME -> values(front, Objective.IDLE_TIME).average().orElseThrow();
      case ENERGY -> values(front, Objective.ENERGY).average().orElseThrow();
      case BEST_MAKESPAN -> values(front, Objective.MAKESPAN).min().orElseThrow();
    };
  }

  private static DoubleStream values(List<Objectives> front, Criterion objective) {
    return front.stream().mapToDouble(point -> point.get(objective));
  }
}
