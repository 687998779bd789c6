package ejsp.search.general;

import static ejsp.search.SearchTuning.SEARCH;

import ejsp.shop.Job;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;

/**
 * Prefers heavy jobs with little time to spare: the logarithm of the rule known as apparent
 * tardiness cost. Its best parameters differ widely between shops, so they are drawn.
 */
final class DuePriority implements Priority {
  /** What a job counts whose lateness costs nothing, as a share of the lightest other one. */
  private static final double UNWEIGHTED = 1e-3;

  private final double[] due;
  private final double[] logWeight;
  private final double typicalWork;
  private final double reach;
  private final double strength;
  private final double stretch;
  private final boolean prefersShortJobs;

  /** Each parameter takes one number from 0 to 1 from {@code draw}. */
  DuePriority(List<Job> jobs, double typicalWork, DoubleSupplier draw) {
    this.typicalWork = Math.max(typicalWork, 1e-9);
    reach = this.typicalWork * StrictMath.pow(SEARCH.farthestDueReach(), draw.getAsDouble());
    strength =
        this.typicalWork * StrictMath.pow(SEARCH.widestDueStrength(), 2 * draw.getAsDouble() - 1);
    stretch = 1 + (SEARCH.mostDueStretch() - 1) * draw.getAsDouble();
    prefersShortJobs = draw.getAsDouble() < 0.5;
    List<Job> pressing = jobs.stream().filter(DuePriority::isPressing).toList();
    double last =
        pressing.stream().mapToDouble(job -> Objects.requireNonNull(job.due())).max().orElse(0);
    double least = UNWEIGHTED * pressing.stream().mapToDouble(Job::weight).min().orElse(1);
    due =
        jobs.stream()
            .mapToDouble(job -> isPressing(job) ? Objects.requireNonNull(job.due()) : last)
            .toArray();
    logWeight =
        jobs.stream()
            .mapToDouble(job -> StrictMath.log(isPressing(job) ? job.weight() : least))
            .toArray();
  }

  @Override
  public double headStart(int job, double start, double workLeft) {
    double spare = Math.max(0, due[job] - start - stretch * workLeft);
    double length = prefersShortJobs ? StrictMath.log(1 + workLeft / typicalWork) : 0;
    return strength * (logWeight[job] - length - spare / reach);
  }

  private static boolean isPressing(Job job) {
    return job.due() != null && job.weight() > 0;
  }
}
