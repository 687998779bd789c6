package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Release 1.0.0 made the result, and passed over the workbook's quantities, families and shifts.
 */
class EarlierResultsTest {
  private static final Path SHOP = Path.of("src/test/resources/release1/shop.xlsx");
  private static final Path RESULT = SHOP.resolveSibling("result.json");
  private static final String WITHOUT = "was made without the column 'Quantity' of sheet Jobs";

  @TempDir Path folder;

  @Test
  void isCheckedAndReportedWithoutThoseColumns() {
    Cli check = Cli.run("check", SHOP, RESULT);
    Path page = folder.resolve("report.html");

    assertThat(check.status()).isZero();
    assertThat(check.out()).contains("best makespan 13.00");
    assertThat(check.err()).contains("now counts", WITHOUT);
    assertThat(Cli.run("report", SHOP, RESULT, "--out", page).status()).isZero();
    assertThat(page).content().contains("the result was made without the column");
  }

  @ParameterizedTest
  @CsvSource({"\"end\": 3}, \"end\": 2}", "\"idleTime\": 6, \"idleTime\": 5", "\"run\", \"other\""})
  void aWrongOrForeignResultStillFails(String right, String wrong) throws IOException {
    Path result =
        Files.writeString(
            folder.resolve("result.json"), Files.readString(RESULT).replace(right, wrong));

    assertThat(Cli.run("check", SHOP, result).status()).isEqualTo(Exit.FAILED);
  }

  @Test
  void isCheckedEvenIfAColumnThatItsReleasePassedOverIsRefused() throws IOException {
    Path shop = Files.createDirectory(folder.resolve("shop"));
    Path result = folder.resolve("result.json");
    Files.writeString(shop.resolve("routes.csv"), "Job,Machine,Time (min)\nA,Saw,3\nB,Saw,4");
    Cli.run("solve", shop, "--algorithm", "nsga2", "--evaluations", 200, "--out", result);
    Files.writeString(shop.resolve("shop.csv"), "Setting,Value\nStart,2027-01-04");
    Files.writeString(shop.resolve("jobs.csv"), "Job,Quantity\nA,lots\nB,2");
    Cli check = Cli.run("check", shop, result);

    assertThat(check.status()).isZero();
    assertThat(check.out()).contains("best makespan 7.00");
    assertThat(check.err()).contains("is checked without them", "the quantity is 'lots'");
    assertThat(Cli.run("solve", shop).err()).contains("the quantity is 'lots'");
  }

  @Test
  void aSearchStartsFromItsOrderOfWork() {
    Path result = folder.resolve("result.json");
    Cli solve =
        Cli.run(
            "solve",
            SHOP,
            "--start-from",
            RESULT,
            "--algorithm",
            "nsga2",
            "--evaluations",
            200,
            "--out",
            result);
    Cli check = Cli.run("check", SHOP, result);

    assertThat(solve.err()).contains(WITHOUT, "timed anew");
    // Forty pieces take 3 and then 4 each.
    assertThat(check.out()).contains("best makespan 280.00");
    assertThat(check.err()).doesNotContain(WITHOUT);
  }
}
