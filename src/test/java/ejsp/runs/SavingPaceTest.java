package ejsp.runs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavingPaceTest {
  private final SavingPace pace = new SavingPace();

  @Test
  void theFirstFrontIsSavedAtOnceAndNoneThatWouldHoldUpTheLast() {
    assertThat(pace.isDue(0, 0.1)).isTrue();
    pace.saved(0, 2);
    assertThat(pace.isDue(20, 2.1)).isTrue();
    assertThat(pace.isDue(20, 1.9)).isFalse();
  }

  /** Half a second at least; five times the cost; a tenth of the time so far; but at most 10 s. */
  @ParameterizedTest
  @CsvSource({"1, 1.01, 1.51", "1, 4, 19", "49.9, 50, 55", "999.9, 1000, 1010"})
  void thePauseGrowsWithTheCostAndWithTheRun(double from, double to, double next) {
    pace.saved(from, to);
    assertThat(pace.isDue(next - 0.01, 100)).isFalse();
    assertThat(pace.isDue(next + 0.01, 100)).isTrue();
  }
}
