package ejsp.search.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.plan.OpenHours;
import ejsp.search.Setting;
import ejsp.shop.Shop;
import ejsp.testing.Weeks;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The searches' copy of the timing rule, against the rule itself. */
class PlantTest {
  private record Probe(
      Plant plant, int resource, double ready, double free, double preparation, double work) {
    double leg() {
      return Math.max(0, work - plant.handling[resource]);
    }

    double end(double jobReady, double resourceFree) {
      return plant.end(resource, jobReady, resourceFree, preparation, work);
    }
  }

  @Test
  void endsAreThoseOfTheTimingRule() {
    assertThat(probes())
        .hasSizeGreaterThan(10_000)
        .allSatisfy(
            probe ->
                assertThat(probe.end(probe.ready, probe.free))
                    .isCloseTo(
                        probe.plant.shop.timing.end(
                            probe.resource,
                            probe.ready,
                            probe.free,
                            probe.preparation,
                            probe.leg()),
                        within(1e-7)));
  }

  @Test
  void theLatestTimesKeepAnEndAndAnyLaterOnesMissIt() {
    for (Probe probe : probes()) {
      double end = probe.end(probe.ready, probe.free);
      double free = probe.plant.latestFree(probe.resource, end, probe.preparation, probe.work);
      double ready =
          probe.plant.latestReady(probe.resource, end, free, probe.preparation, probe.work);

      assertThat(probe.end(ready, free)).as(probe::toString).isLessThanOrEqualTo(end + 1e-7);
      // Work of length 0 may be done in closed time, of which the answers make no use.
      if (probe.work > 0) {
        assertThat(probe.end(0, free + 0.05)).as(probe::toString).isGreaterThan(end);
        assertThat(probe.end(ready + 0.05, 0)).as(probe::toString).isGreaterThan(end);
      }
    }
  }

  @Test
  void aTableThatIsCutShortSaysHowFarItIsTrue() {
    Shop shop = Weeks.shop("two-shifts");
    OpenTable shifts = new OpenTable(OpenHours.byResource(shop)[0], 1e12, 3);

    // Monday's third stretch is from 18:30 to 22:00.
    assertThat(shifts.horizon).isEqualTo(22 * 60);
    assertThat(shifts.pausingEnd(0, 900)).isEqualTo(22 * 60);
    assertThat(shifts.pausingEnd(0, 1000)).isEqualTo(22 * 60 + 100);
  }

  /** Times are in tenths, so that many meet a closing time but for rounding. */
  private static List<Probe> probes() {
    List<Probe> probes = new ArrayList<>();
    for (int seed = 0; seed < Setting.SHOPS; seed++) {
      Setting setting = Setting.plant(seed);
      Plant plant = new Plant(setting.shop(), setting.plan());
      SplittableRandom random = new SplittableRandom(seed);
      for (int left = 50; left > 0; left--) {
        int resource = random.nextInt(plant.resourceCount);
        double handling = plant.handling[resource];
        Probe probe =
            new Probe(
                plant,
                resource,
                time(random, 80),
                time(random, 80),
                time(random, 12),
                time(random, 20) + handling);
        if (probe.end(probe.ready, probe.free) < plant.horizon() / 2) {
          probes.add(probe);
        }
      }
    }
    return probes;
  }

  private static double time(SplittableRandom random, int most) {
    return random.nextInt(6) == 0
        ? 0
        : random.nextBoolean() ? random.nextInt(most) : random.nextInt(10 * most) * 0.1;
  }
}
