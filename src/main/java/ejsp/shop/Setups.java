package ejsp.shop;

import java.util.List;

/**
 * A machine's setup times, by position in the shop's list of families, or of jobs if it lists none.
 *
 * @param first the setup before the machine's first job; empty if there is none
 * @param between the setup between two jobs that follow each other; empty if there is none
 */
public record Setups(List<Double> first, Matrix between) {
  public static final Setups NONE = new Setups(List.of(), Matrix.EMPTY);

  public Setups {
    first = List.copyOf(first);
    for (int job = 0; job < first.size(); job++) {
      Require.amount("entry " + (job + 1) + " of firstSetups", first.get(job));
    }
  }

  public double before(int firstJob) {
    return first.isEmpty() ? 0 : first.get(firstJob);
  }

  public double between(int previousJob, int job) {
    return between.size() == 0 ? 0 : between.get(previousJob, job);
  }
}
