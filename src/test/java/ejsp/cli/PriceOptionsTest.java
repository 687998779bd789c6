package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.Ejsp;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriceOptionsTest {
  private static final String SHOP =
      """
      {"version": 2, "name": "cell", "units": {"time": "min", "power": "kW"},
       "start": "2027-01-04T01:00", "machines": [{"id": "M"}],
       "jobs": [{"id": "A", "operations": [{"times": {"M": 10}}]}]}
      """;

  @TempDir Path folder;
  private Path shop;
  private Path prices;
  private Path out;

  @BeforeEach
  void writeFiles() throws IOException {
    shop = Files.writeString(folder.resolve("shop.json"), SHOP);
    prices =
        Files.writeString(
            folder.resolve("prices.csv"),
            "Time (UTC),North,South\n2027-01-04 00:00,40,1\n2027-01-04 01:00,50,1\n");
    out = folder.resolve("out.json");
  }

  @Test
  void convertGivesTheShopThePricesInPlaceOfItsOwn() {
    Ejsp.writeShop(Ejsp.readShop(shop).withTariff(Tariff.flat("USD", 1)), shop);
    Cli run = convert("europe/berlin", out);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("replace the shop's own tariff").hasLineCount(1);
    assertThat(Ejsp.readShop(out).tariff())
        .isEqualTo(
            new Tariff(
                "EUR", null, List.of(new Tariff.Price(0, 0.04), new Tariff.Price(60, 0.05))));
  }

  @Test
  void libraryReadsPricesToo() throws IOException {
    Files.writeString(prices, "Time,ct/kWh\n2027-01-04 01:00,4\n2027-01-04 02:00,5\n");
    Shop read = Ejsp.readShop(shop);
    assertThat(Ejsp.readPrices(prices, read, null, null, note -> {}).prices())
        .containsExactly(new Tariff.Price(0, 0.04), new Tariff.Price(60, 0.05));
  }

  @Test
  void wrongFlagsAreRefused() {
    assertRefused(convert("Berlin", out), "'Berlin' is no time zone");
    assertRefused(convert("UTC", prices), "would overwrite the input");
    assertRefused(
        Cli.run("convert", shop, "--price-column", "North", "--out", out), "name it with --prices");
    assertRefused(
        Cli.run("convert", shop, "--prices", "none.csv", "--out", out), "none.csv: cannot read it");
  }

  @Test
  void resultWithACostAsksForItsPrices() throws IOException {
    assertThat(Cli.run("solve", shop, "--evaluations", 200, "--out", out).status()).isZero();
    Files.writeString(
        out, Files.readString(out).replaceAll("(\"objectives\": ?\\{)", "$1\"cost\": 2, "));
    String advice = "give --prices again";
    assertRefused(Cli.run("check", shop, out), advice);
    assertRefused(Cli.run("report", shop, out, "--out", folder.resolve("r.html")), advice);
    assertThat(
            Cli.run("replan", shop, out, "--now", "2027-01-04T01:05", "--evaluations", 200).err())
        .contains(advice);
    assertThat(Cli.run("solve", shop, "--start-from", out, "--evaluations", 200).err())
        .contains(advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "exact",
        "check",
        "report",
        "replan",
        "convert",
        "validate",
        "study compare",
        "study tune",
        "study fleet"
      })
  void everyCommandThatReadsAShopTakesPrices(String command) {
    String help = Cli.run((Object[]) (command + " --help").split(" ", -1)).out();
    assertThat(help).contains("--prices=FILE", "--price-zone=ZONE");
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
  }

  private Cli convert(String zone, Path target) {
    return Cli.run(
        "convert",
        shop,
        "--prices",
        prices,
        "--price-column",
        "north",
        "--price-unit",
        "EUR/MWh",
        "--price-zone",
        zone,
        "--out",
        target);
  }

  private static void assertRefused(Cli run, String message) {
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }
}
