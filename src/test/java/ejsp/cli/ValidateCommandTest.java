package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
  @TempDir Path folder;

  @Test
  void writesBothTablesWithPublishedFiguresBesideOurs() throws IOException {
    Path published =
        Files.writeString(
            folder.resolve("theirs.csv"),
            "shop,solver,makespan,idleTime,energy,seconds\nfractions,theirs,31,12,400,43\n");
    Path out = folder.resolve("tables");

    Cli run =
        Cli.run(
            "validate",
            Cases.path("fractions"),
            Cases.path("no-sink"),
            "--evaluations",
            1_000_000,
            "--published",
            published,
            "--out",
            out);

    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "Table 2",
            "Table 3",
            "fractions: no mismatch in 4 comparisons",
            "no-sink: no mismatch");
    assertThat(out.resolve("table2.md"))
        .content()
        .contains(
            "| fractions | 2x2x1 | milp | 30.34 | 11.88 | 416.93 | OPTIMAL/OPTIMAL/OPTIMAL | 30.34 |");
    assertThat(out.resolve("table2.csv"))
        .content()
        .contains("fractions,2x2x1,theirs,31,12,400,as published,,43,,");
    assertThat(out.resolve("table3.md"))
        .content()
        .contains("| fractions | cpsat | cpsat model | 30.34 | 11.88 | 416.93 |");
    assertThat(out.resolve("table3.csv")).content().hasLineCount(1 + 2 * 4 * 4);
  }

  @Test
  void aRunThatComparedNothingFails() {
    Cli run = Cli.run("validate", Cases.path("fractions"), "--evaluations", 1);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("fractions: not validated");
  }

  @Test
  void namesTheCellOfABadPublishedFigure() throws IOException {
    Path published =
        Files.writeString(
            folder.resolve("theirs.csv"),
            "shop,solver,makespan,idleTime,energy,seconds\na,b,1,many,3,4\n");

    Cli run = Cli.run("validate", Cases.path("fractions"), "--published", published);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("theirs.csv: row 2: idleTime is 'many'");
  }

  @Test
  void validatesAShopWithAChoiceOfMachines() {
    Cli run = Cli.run("validate", Cases.path("flexible-with-release"), "--evaluations", 1_000_000);

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("flexible-with-release: no mismatch in 4 comparisons");
  }

  @Test
  void refusesAnUnsuitableShopBeforeAnyWork() {
    Path large = folder.resolve("large.json");
    Cli.run(
        "generate", "--jobs", 80, "--machines", 15, "--vehicles", 10, "--seed", 1, "--out", large);

    Cli run = Cli.run("validate", Cases.path("fractions"), large);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("large.json", "too large");
  }
}
