package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.plan.OpenHours;
import ejsp.schedule.Completions;
import ejsp.schedule.Schedule;
import ejsp.shop.Job;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HoldupsTest {
  private final Shop shop = Samples.plantShop();
  private final Schedule schedule = Samples.plantResult(shop).schedules.get(0);

  /**
   * A is ready at 710 and picked up at 720, while the oven is down and then set up. B lies in the
   * store until 738: the saw is busy for 320 minutes up to 710, and the rest is the vehicle's. C
   * waits for an empty leg. Closed are the first night with 360, meals of 30, and a night of 480.
   */
  @Test
  void waitsAreThoseWorkedOutOnPaper() {
    assertThat(new Holdups(shop).in(schedule))
        .containsExactly(
            new Holdup(0, 1, 10, 0, 390),
            new Holdup(1, 0, 320, 28, 870),
            new Holdup(2, 2, 8, 0, 30));
  }

  /** Alone, A would leave the oven at 780, as its setup cannot begin before 715. B ends at 1000. */
  @Test
  void saysWhichWouldBeLateAlone() {
    assertThat(new Holdups(shop).lateAlone()).isEqualTo(Map.of(0, 840.0, 2, 2040.0));
    assertThat(new Holdups(shop).inWords(schedule))
        .isEqualTo(Map.of("A", "Oven (late even alone)", "B", "Saw", "C", "AGV (late even alone)"));
  }

  @Test
  void aJobThatNeverWaitsBlamesNothingAndOneOnTimeIsLeftOut() {
    CheckedResult result = SawAndMill.due(80.0, 70.0);
    assertThat(new Holdups(result.shop).in(result.schedules.get(0)))
        .containsExactly(new Holdup(0, -1, 0, 0, 0));
  }

  @Test
  void whatIsLeftOfTheTimeIsTheJobsOwnWork() {
    int late = 0;
    for (long seed = 0; seed < 400; seed++) {
      Shop plant = RandomShops.withDueDates(Samples.anyPlant(seed), seed);
      Schedule decoded = Samples.random(plant, 1).schedules.get(0);
      Map<String, Double> completions = Completions.of(plant, decoded);
      List<TimedTask> tasks = new TaskLists(plant).of(decoded);
      for (Holdup holdup : new Holdups(plant).in(decoded)) {
        Job job = plant.jobs().get(holdup.job());
        double lost = holdup.longestWait() + holdup.otherWaits() + holdup.closed();
        assertThat(completions.get(job.id()) - job.release() - lost)
            .as("seed %s", seed)
            .isCloseTo(ownWork(plant, holdup.job(), tasks), within(1e-4));
        late++;
      }
    }
    assertThat(late).isGreaterThan(200);
  }

  /** Processing, loaded legs, lags, and what is done of each setup after the job has come. */
  private static double ownWork(Shop plant, int index, List<TimedTask> tasks) {
    Job job = plant.jobs().get(index);
    OpenHours[] hours = OpenHours.byResource(plant);
    List<TimedTask> own = tasks.stream().filter(task -> task.job() == index).toList();
    double sum = job.routing().stream().mapToDouble(Operation::lag).sum();
    for (TimedTask task : own) {
      sum += hours[task.resource()].between(task.start(), task.end());
      double arrival = job.release();
      for (TimedTask other : own) {
        if (other.isTransport() ? other.step() <= task.step() : other.step() < task.step()) {
          double lag = other.isTransport() ? 0 : job.routing().get(other.step() - 1).lag();
          arrival = Math.max(arrival, other.end() + lag);
        }
      }
      if (!task.isTransport() && arrival < task.leadEnd()) {
        sum += hours[task.resource()].between(Math.max(arrival, task.leadStart()), task.leadEnd());
      }
    }
    return sum;
  }
}
