package ejsp.testing;

import ejsp.shop.Job;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Due times and weights as Singer and Pinedo set them for the classic job shops. */
public final class LawrenceDueDates {
  private LawrenceDueDates() {}

  /**
   * Each job is due at this factor times its total time, rounded down. The first fifth of the jobs
   * weigh 4, the last fifth 1, and the others 2.
   */
  public static Shop of(Shop shop, double factor) {
    List<Job> jobs = new ArrayList<>();
    int fifth = shop.jobs().size() / 5;
    for (Job job : shop.jobs()) {
      double total =
          job.operations().stream()
              .mapToDouble(step -> Collections.min(step.times().values()))
              .sum();
      double weight = jobs.size() < fifth ? 4 : jobs.size() < shop.jobs().size() - fifth ? 2 : 1;
      jobs.add(job.withDue(Math.floor(factor * total + 1e-9), weight));
    }
    return new Shop(shop.name(), jobs, shop.machines(), shop.vehicles(), shop.layout());
  }
}
