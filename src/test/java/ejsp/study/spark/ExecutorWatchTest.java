package ejsp.study.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExecutorWatchTest {
  @Test
  void warnsOnceForEachLongSpellWithoutExecutors() {
    // One look a second; x marks those that see an executor.
    String looks = "...x......xx.....";
    ExecutorWatch watch = new ExecutorWatch(3);
    assertThat(
            IntStream.range(0, looks.length())
                .filter(second -> watch.shouldWarn(looks.charAt(second) == 'x', second)))
        .containsExactly(7, 15);
  }
}
