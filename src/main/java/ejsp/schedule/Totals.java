package ejsp.schedule;

import ejsp.Internal;
import ejsp.shop.Job;
import java.util.List;

/** What the tasks of a plan add up to so far. Each {@link Criterion} takes its value from this. */
@Internal
public interface Totals {
  List<Job> jobs();

  /** When the job at this position is ready after its last task so far. */
  double ready(int job);

  double makespan();

  double idleTime();

  double energy();

  /** It is 0 without a tariff. */
  double cost();

  /**
   * A criterion's value so far. From the first trip that no vehicle can make it is {@link
   * Objectives#NO_SCHEDULE}, times the number of such trips.
   */
  double value(Criterion criterion);
}
