package ejsp.study.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.evolution.Rival;
import ejsp.evolution.RivalSolver;
import ejsp.shop.InvalidInputException;
import ejsp.study.Studies;
import ejsp.study.Study;
import ejsp.study.StudyResult;
import ejsp.study.Workers;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SparkStudyTest {
  @TempDir Path folder;

  @Test
  void givesTheSummaryOfOneMachineAlsoWhenResumed() {
    Study study = Studies.against(() -> new RivalSolver(Rival.MOEAD, Rival.MOEAD.paper()));
    try (Workers spark = Workers.spark("local[2]")) {
      Studies.run(study, 1, folder.resolve("spark"), Workers.local(1));
      assertThat(Studies.run(study, 4, folder.resolve("spark"), spark).missing()).isZero();
    }
    Studies.run(study, 4, folder.resolve("local"), Workers.local(1));
    assertThat(folder.resolve("spark/summary.csv"))
        .hasSameBinaryContentAs(folder.resolve("local/summary.csv"));
  }

  /** The launcher makes a class path of its own, and names the jars that executors are sent. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void launcherStartsSparkWhenAsked() throws Exception {
    String command =
        "./ejsp study compare instances/3x3x2.json --runs 1 --evaluations 200 --spark local[2] --out";
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(folder.toString())).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(folder.resolve("runs").toFile().list()).hasSize(4);
  }

  @Test
  void failedRunsDoNotLoseTheRest() {
    try (Workers spark = Workers.spark("local[2]")) {
      StudyResult findings = Studies.run(Studies.failing(), 2, folder, spark);
      assertThat(findings.failures()).hasSize(2).allMatch(line -> line.endsWith("out of ideas"));
      assertThat(findings.missing()).isEqualTo(2);
    }
  }

  @Test
  void wrongMasterIsBadInput() {
    try (Workers spark = Workers.spark("local[many]")) {
      assertThatThrownBy(() -> Studies.run(Studies.failing(), 1, folder, spark))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageStartingWith("cannot start Spark at local[many]");
    }
  }
}
