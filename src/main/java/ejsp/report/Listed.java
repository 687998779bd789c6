package ejsp.report;

import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;

/**
 * A schedule in a report's list.
 *
 * @param result the position of its result
 * @param number in its result, from 1; a repaired schedule has 0
 */
record Listed(int result, int number, Schedule schedule) {
  static final String REPAIRED = "repaired";

  /** The repaired schedules come last, so that they move none of those that the picks point to. */
  static List<Listed> in(List<CheckedResult> results) {
    List<Listed> own = new ArrayList<>();
    List<Listed> repaired = new ArrayList<>();
    for (int result = 0; result < results.size(); result++) {
      int number = 0;
      for (Schedule schedule : results.get(result).schedules) {
        own.add(new Listed(result, ++number, schedule));
      }
      Replan replan = results.get(result).replan;
      if (replan != null) {
        repaired.add(new Listed(result, 0, replan.repaired()));
      }
    }
    own.addAll(repaired);
    return own;
  }

  boolean isRepaired() {
    return number == 0;
  }
}
