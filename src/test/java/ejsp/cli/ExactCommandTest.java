package ejsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.schedule.Objective;
import ejsp.shop.Recipe;
import ejsp.solver.Control;
import ejsp.testing.Cases;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "milp"})
  void writesAResultWithStagesThatPassesTheCheck(String solver) {
    Path out = folder.resolve("result.json");
    Cli run =
        Cli.run(
            "exact",
            Cases.path("fractions"),
            "--solver",
            solver,
            "--objectives",
            "energy,makespan",
            "--evaluations",
            5_000_000,
            "--out",
            out);

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsPattern("energy +OPTIMAL +387.24 +387.24 +0.00%")
        .containsPattern("makespan +OPTIMAL +33.50");
    assertThat(ResultFiles.read(out).proof().bounds().get(Objective.ENERGY))
        .isCloseTo(387.24, within(1e-6));
    assertThat(Cli.run("check", Cases.path("fractions"), out).status()).isZero();
  }

  @Test
  void saysWhetherAFrontIsComplete() {
    assertThat(
            Cli.run("exact", Cases.path("overtaking"), "--pareto", "--evaluations", 5_000_000)
                .out())
        .contains("2 checked schedules", "The front is complete.");
    assertThat(Cli.run("exact", Cases.path("overtaking"), "--pareto", "--evaluations", 10).out())
        .contains("The front is partial");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "milp"})
  void saysThatBoundsHoldGivenTheDeadlineOrThatItCannotBeKept(String solver) {
    Path shop = Cases.path("overtaking");

    Cli kept =
        Cli.run("exact", shop, "--solver", solver, "--deadline", 50, "--evaluations", 5_000_000);
    Cli missed =
        Cli.run("exact", shop, "--solver", solver, "--deadline", 49.9, "--evaluations", 5_000_000);

    assertThat(kept.out()).contains("Bounds and proofs hold given the deadline, 50");
    assertThat(missed.status()).isEqualTo(1);
    assertThat(missed.err()).contains("the shop has no schedule that ends by the deadline");
  }

  @Test
  void anInterruptedRunWritesAScheduleAndClaimsNothing() {
    Control control = Control.unlimited();
    control.cancel();
    Path out = folder.resolve("result.json");

    Cli run = Cli.runWith(control, false, "exact", "instances/6x6x3.json", "--out", out);

    assertThat(run.status()).isEqualTo(130);
    assertThat(out).content().contains("FEASIBLE").doesNotContain("OPTIMAL");
    assertThat(Cli.run("check", "instances/6x6x3.json", out).status()).isZero();
  }

  @Test
  void pointsALargeShopToSolve() {
    Path shop = folder.resolve("large.json");
    ShopFiles.write(Recipe.generate(80, 15, 10, 1), shop);

    Cli run = Cli.run("exact", shop);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("large.json", "too large for the cpsat model", "ejsp solve")
        .hasLineCount(1);
  }

  @Test
  void exportsInTheFormatThatTheNameAsksFor() {
    Path model = folder.resolve("model.MPS");

    assertThat(
            Cli.run("exact", Cases.path("fractions"), "--export", model, "--evaluations", 1)
                .status())
        .isZero();
    assertThat(model).content().endsWith("ENDATA\n");
    Cli wrong = Cli.run("exact", Cases.path("fractions"), "--export", folder.resolve("model.txt"));
    assertThat(wrong.status()).isEqualTo(2);
    assertThat(wrong.err()).contains("model.txt", ".lp or .mps");
  }

  @Test
  void saysInOneLineWhyTheNativesCannotLoad() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder.resolve("missing"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "exact",
                Cases.path("fractions").toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(output)
        .contains("ejsp: cannot load OR-Tools' native libraries", "missing")
        .doesNotContain("\tat ");
  }
}
