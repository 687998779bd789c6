package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.command.ValueWords;
import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.report.Samples;
import ejsp.schedule.Objective;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import ejsp.testing.HandShop;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks and folders of CSV files on the command line. */
class WorkbookCommandsTest {
  private static final Path BOOK = Path.of("instances/gearbox.xlsx");

  @TempDir Path folder;

  @Test
  void convertsThroughEveryFormat() {
    Path json = folder.resolve("a.json");
    Path book = folder.resolve("b.XLSX");
    assertThat(Cli.run("convert", BOOK, "--out", folder.resolve("csv") + "/").err()).isEmpty();
    assertThat(Cli.run("convert", folder.resolve("csv"), "--out", json).err()).isEmpty();
    assertThat(Cli.run("convert", json, "--out", book).out()).contains("gearbox: 6 jobs");
    assertThat(json).content().contains("\"units\": {\"time\": \"min\", \"power\": \"kW\"}");
    assertThat(ShopFiles.read(book)).isEqualTo(ShopFiles.read(BOOK));
  }

  @Test
  void generatesIntoAFolderThatFormatCanOverrule() {
    Cli.run("generate", "--jobs", 3, "--machines", 3, "--vehicles", 2, "--out", folder);
    assertThat(ShopFiles.read(folder)).isEqualTo(ShopFiles.read(Path.of("instances/3x3x2.json")));
    Path out = folder.resolve("a.json");
    assertThat(Cli.run("convert", folder, "--format", "csv", "--out", out).status()).isZero();
    assertThat(Cli.run("convert", folder, "--format", "he", "--out", out).status()).isEqualTo(2);
  }

  @Test
  void solvesTheExampleAndChecksItAgainstItsTables() {
    Path result = folder.resolve("result.json");
    assertThat(
            Cli.run("solve", BOOK, "--algorithm", "emoea", "--evaluations", 500, "--out", result)
                .out())
        .contains("energy (kWh)");
    assertThat(Cli.run("check", "instances/gearbox", result).out())
        .containsPattern("valid schedules?; best makespan \\S+ min, .* energy \\S+ kWh");
  }

  @Test
  void refusesOutputsThatWouldMislead() throws IOException {
    assertThat(Cli.run("convert", BOOK, "--out", folder.resolve("a.csv")).err())
        .contains("cannot be one .csv file");
    Files.writeString(folder.resolve("Routing.csv"), "Job,Machine,Time\nA,M,1\n");
    assertThat(Cli.run("convert", folder, "--out", folder).err()).contains("overwrite the input");
    assertThat(Cli.run("convert", BOOK, "--out", folder).err()).contains("a second copy");
    assertThat(folder.toFile().list()).containsExactly("Routing.csv");
  }

  @Test
  void theTableOfPicksIsInTheShopsUnits() {
    StringWriter text = new StringWriter();
    Summary.printPicks(
        measuredIn("min", "kW"), ResultFiles.read(Samples.RESULT), new PrintWriter(text));
    // The fastest takes 297 kW min.
    assertThat(text.toString())
        .contains("makespan (min)  idle time (min)  energy (kWh)")
        .containsPattern("fastest +1 +22.00 +8.00 +4.95");
    assertThat(new ValueWords(measuredIn("s", "W")).value(Objective.ENERGY, 297))
        .isEqualTo("0.0000825");
  }

  private static Shop measuredIn(String time, String power) {
    Shop shop = HandShop.SHOP;
    return new Shop("units", shop.jobs(), shop.machines(), List.of(), null, new Units(time, power));
  }
}
