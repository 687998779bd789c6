package ejsp.exact.model;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Whole numbers for due times and weights. A due time counts in parts of a tick of time, so that an
 * odd one does not make the grid of all tasks finer, or force it to round.
 *
 * <p>A due time before 0 counts as 0. The rest of that delay is the same in every plan, and goes
 * into the ruler's base.
 */
public final class TardinessGrid {
  /** Leaves room for the ticks of weights. */
  private static final double MOST_PARTS = 0x1p34;

  /** Leaves room in 64 bits for a replay, which adds all criteria. */
  private static final double MOST_TICKS = 0x1p58;

  /** Up to here, doubles hold every whole number. */
  private static final double MOST_EXACT_TICKS = 0x1p53;

  /** Fronts take values this close as equal, so ticks that are finer count as rounding. */
  private static final double LEAST_DIFFERENCE = 1e-7;

  public final List<DueJob> jobs;

  private final TickGrid grid;
  private final double base;
  private final double totalWeight;
  private final double highest;
  private final Scale parts;
  private final Scale weights;

  public TardinessGrid(TickGrid grid) {
    this.grid = grid;
    jobs = DueJob.allIn(grid.scope);
    base = jobs.stream().mapToDouble(job -> job.weight() * Math.max(0, -job.due())).sum();
    totalWeight = jobs.stream().mapToDouble(DueJob::weight).sum();
    highest = base + totalWeight * grid.horizon;
    double horizonTicks = Math.max(1, grid.horizon * grid.time.ticks());
    parts = scaleOf(this::dueInTicks, Math.max(1, Math.floor(MOST_PARTS / horizonTicks)));
    double size = Math.max(totalWeight * horizonTicks, highest * grid.time.ticks());
    weights = scaleOf(DueJob::weight, MOST_TICKS / Math.max(1, size * parts.ticks()));
  }

  /** The parts in one tick of time. */
  public long parts() {
    return (long) parts.ticks();
  }

  /** The due time, in parts of a tick. */
  public long due(DueJob job) {
    return parts.count(dueInTicks(job));
  }

  /** The ticks of tardiness for each part of a tick by which the job is late. */
  public long weight(DueJob job) {
    return weights.count(job.weight());
  }

  /** It states no noise, since a share of a heavy job's tardiness can exceed a light job's. */
  Ruler ruler() {
    double lightest = jobs.stream().mapToDouble(DueJob::weight).min().orElse(1);
    double error = gridError() + decoderError();
    return new Ruler(
        ticks(),
        base,
        10 * LEAST_DIFFERENCE * ticks() > 1 ? Math.max(error, LEAST_DIFFERENCE) : error,
        0,
        lightest * grid.typicalTime,
        highest);
  }

  private double ticks() {
    return grid.time.ticks() * parts.ticks() * weights.ticks();
  }

  /** What is lost by rounding the times of tasks, the due times and the weights. */
  private double gridError() {
    double dueError = parts.exact() ? 0 : 1 / (grid.time.ticks() * parts.ticks());
    double weightError = weights.exact() ? 0 : 1 / weights.ticks();
    return totalWeight * (grid.chainError() + dueError) + jobs.size() * weightError * grid.horizon;
  }

  /** The decoder's sums are off in their last digits, which a huge weight makes visible. */
  private double decoderError() {
    double ofEnds = (2 * grid.scope.routes.tasks.length + 1) * Math.ulp(grid.horizon);
    double error = totalWeight * ofEnds + 2 * jobs.size() * Math.ulp(highest);
    return isExactInBinary() || error * ticks() < Ruler.NOISE_IN_TICKS ? 0 : error;
  }

  /** Doubles add and multiply whole numbers, halves, quarters and so on without any error. */
  private boolean isExactInBinary() {
    return highest * ticks() < MOST_EXACT_TICKS
        && Long.bitCount((long) ticks()) == 1
        && jobs.stream().allMatch(job -> job.due() * ticks() == Math.rint(job.due() * ticks()));
  }

  private double dueInTicks(DueJob job) {
    return Math.max(0, job.due()) * grid.time.ticks();
  }

  private Scale scaleOf(ToDoubleFunction<DueJob> number, double mostTicks) {
    return Scale.of(
        jobs.stream().mapToDouble(number).mapToObj(Scale.Ratio::of).toList(), mostTicks);
  }
}
