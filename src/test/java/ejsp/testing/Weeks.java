package ejsp.testing;

import ejsp.io.ShopFiles;
import ejsp.schedule.Objectives;
import ejsp.shop.Job;
import ejsp.shop.Shop;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Invented weeks of a machining plant, and for some a front to beat. */
public final class Weeks {
  private static final Path FOLDER = Path.of("src/test/resources/weeks");
  private static final double MINUTES = 7 * 24 * 60;

  private Weeks() {}

  public static Shop shop(String name) {
    return ShopFiles.read(FOLDER.resolve(name + ".json"));
  }

  public static List<Objectives> yardstick(String name) {
    return Cases.readFront(FOLDER.resolve(name + ".csv"));
  }

  /** Another week: each order gets the release of another, and keeps the time until it is due. */
  public static Shop shuffled(Shop week, long seed) {
    List<Job> others = new ArrayList<>(week.jobs());
    Collections.shuffle(others, new Random(seed));
    List<Job> jobs = new ArrayList<>();
    for (Job job : week.jobs()) {
      double release = others.get(jobs.size()).release();
      jobs.add(job.withRelease(release).withDue(job.due() + release - job.release(), job.weight()));
    }
    return week.withParts(jobs, week.machines(), week.vehicles());
  }

  /** A slack week, with only the first half of the orders. */
  public static Shop halved(Shop week) {
    List<Job> jobs = week.jobs().subList(0, week.jobs().size() / 2);
    return week.withParts(jobs, week.machines(), week.vehicles());
  }

  /** The same orders in each of so many weeks. */
  public static Shop repeated(Shop week, int count) {
    List<Job> jobs = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      double later = number * MINUTES;
      for (Job job : week.jobs()) {
        jobs.add(
            new Job(
                job.id() + "/" + (number + 1),
                job.release() + later,
                job.routing(),
                job.due() + later,
                job.weight(),
                job.product(),
                job.quantity(),
                job.family()));
      }
    }
    return week.withParts(jobs, week.machines(), week.vehicles());
  }
}
