package ejsp.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TimingTest {
  private static final int MACHINE = 0;
  private static final int VEHICLE = 1;

  private final Timing timing = new Timing(1);

  @Test
  void aSetupWaitsForItsJob() {
    assertThat(timing.setupStart(MACHINE, 10, 4, 3, 5)).isEqualTo(10);
    assertThat(timing.operationStart(MACHINE, 10, 10, 3, 5)).isEqualTo(13);
    assertThat(timing.end(MACHINE, 10, 4, 3, 5)).isEqualTo(18);
    assertThat(timing.end(MACHINE, 10, 12, 3, 5)).isEqualTo(20);
  }

  @Test
  void anEmptyLegDoesNot() {
    assertThat(timing.emptyStart(VEHICLE, 4, 3)).isEqualTo(4);
    assertThat(timing.pickup(VEHICLE, 10, 4, 3, 5)).isEqualTo(10);
    assertThat(timing.end(VEHICLE, 10, 4, 3, 5)).isEqualTo(15);
    assertThat(timing.end(VEHICLE, 10, 9, 3, 5)).isEqualTo(17);
  }

  @Test
  void backwardsGivesTheLatestTimesThatForwardsAllows() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int resource = random.nextInt(2);
      double preparation = random.nextInt(9);
      double work = random.nextInt(9);
      double end = 20 + random.nextInt(20);
      double ready = timing.latestJobReady(resource, end, preparation, work);
      double free = timing.latestFree(resource, end, preparation, work);

      assertThat(timing.end(resource, ready, free, preparation, work)).isEqualTo(end);
      assertThat(timing.end(resource, ready + 0.5, free, preparation, work)).isGreaterThan(end);
      assertThat(timing.end(resource, ready, free + 0.5, preparation, work)).isGreaterThan(end);
    }
  }
}
