package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ResultFiles;
import ejsp.solver.Control;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeShareTest {
  @ParameterizedTest
  @CsvSource({"10, 0.5, 0.5, 9", "3, 2.9, 0.2, 1.5", "3, 5, 0.2, 1.5", "4, 0.5, 30, 2"})
  void theSearchGetsAtLeastHalf(double limit, double startUp, double writing, double search) {
    assertThat(new TimeShare(limit, startUp, writing).search()).isEqualTo(search);
  }

  @Test
  void anOverrunIsSaidOnce() {
    TimeShare slowStart = new TimeShare(3, 2.9, 0.2);
    assertThat(slowStart.overrun(1.5))
        .get()
        .asString()
        .contains("limit of 3 s is overrun: starting up took 2.9 s, the search 1.5 s");
    assertThat(slowStart.lateOverrun(1.5, 4.6)).isEmpty();
    assertThat(new TimeShare(3, 0.5, 2).overrun(1.5))
        .get()
        .asString()
        .contains("likely to be overrun");
    TimeShare slowDisk = new TimeShare(3, 0.5, 0.5);
    assertThat(slowDisk.overrun(2)).isEmpty();
    assertThat(slowDisk.lateOverrun(2, 3.1)).isEmpty();
    assertThat(slowDisk.lateOverrun(2, 6.5)).get().asString().contains("writing took 4 s");
  }

  /** The clock starts before the command, as if starting up had taken all of the limit. */
  @Test
  void theResultSaysSo(@TempDir Path folder) throws InterruptedException {
    Control started = Control.unlimited();
    Thread.sleep(500);
    Path out = folder.resolve("result.json");
    Cli run =
        Cli.runWith(
            started, false, "solve", "instances/gearbox", "--time-limit", 0.2, "--out", out);
    assertThat(run.err()).contains("is overrun");
    assertThat(ResultFiles.read(out).warnings()).anyMatch(line -> line.contains("is overrun"));
  }
}
