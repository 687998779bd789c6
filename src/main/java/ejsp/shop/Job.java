package ejsp.shop;

import java.util.List;

/** Operations to run in the given order, from the release time on. */
public record Job(String id, double release, List<Operation> operations) {
  public Job {
    Require.name("a job's id", id);
    Require.amount("release", release);
    operations = Require.some("operations", operations);
  }
}
