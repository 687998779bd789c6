package ejsp.schedule;

import ejsp.shop.Job;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.shop.Units;
import ejsp.shop.WallClock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sum over jobs of their weight times how late they are complete. */
enum Tardiness implements Criterion {
  INSTANCE;

  @Override
  public String toString() {
    return "tardiness";
  }

  @Override
  public String title() {
    return "tardiness";
  }

  @Override
  public String superlative() {
    return "most punctual";
  }

  @Override
  public @Nullable String unit(Shop shop) {
    return shop.units().time();
  }

  @Override
  public double unitFactor(Units units) {
    return 1;
  }

  @Override
  public Optional<String> onClock(double value, WallClock clock) {
    return clock.hasDates() ? Optional.of(clock.duration(value)) : Optional.empty();
  }

  /** With weights, the sum is not the hours by which jobs are late, and must not read so. */
  @Override
  public String titleOnClock(Shop shop) {
    boolean weighs = shop.jobs().stream().anyMatch(job -> job.due() != null && job.weight() != 1);
    return weighs ? "weighted tardiness" : "total tardiness";
  }

  @Override
  public Optional<String> obstacleIn(Shop shop) {
    return ShopRule.DUE_DATES.isUsedBy(shop)
        ? Optional.empty()
        : Optional.of("no job has a due time");
  }

  @Override
  public boolean favoursTopSpeed() {
    return true;
  }

  @Override
  public double measure(Totals totals) {
    List<Job> jobs = totals.jobs();
    double sum = 0;
    for (int job = 0; job < jobs.size(); job++) {
      sum += jobs.get(job).tardiness(totals.ready(job));
    }
    return sum;
  }
}
