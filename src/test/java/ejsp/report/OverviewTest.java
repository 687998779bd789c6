package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ShopFiles;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a search of the page's file finds at its top. */
class OverviewTest {
  @Test
  void saysWhatWasRead() {
    assertThat(top(Samples.small()))
        .contains("Read 2 jobs, 2 operations, 1 machine and 1 vehicle.", "3 schedules from paper.")
        .doesNotContain("warning");
  }

  @Test
  void givesTheRangeOfSeveralFleets() {
    Shop shop = ShopFiles.read(Path.of("instances/3x3x2.json"));
    Report report =
        Report.of(List.of(Samples.random(shop, 1), Samples.random(shop.withFleet(4), 2)));
    assertThat(top(report))
        .contains(
            "3 jobs, 9 operations, 3 machines and 2 to 4 vehicles.", "3 schedules from 2 results.");
  }

  @ParameterizedTest
  @CsvSource({
    ",, No units are stated.",
    "min, kW, Times are in min; power is in kW.",
    "<h>,, Times are in &lt;h&gt;; no unit of power is stated.",
    ", W, No unit of time is stated; power is in W."
  })
  void saysWhichUnitsAreStated(String time, String power, String statement) {
    assertThat(top(Samples.smallIn(new Units(time, power)))).contains(statement);
  }

  @Test
  void warningsStandAsTypedButNeverAsMarkup() {
    String plain = "'Saw / Lathe' and \"Fräse\" run at 100% in km/h ${data}";
    assertThat(top(Report.of(List.of(Samples.warned("a", List.of(plain, "<b>R&D"))))))
        .contains("<h2>2 warnings</h2>", "<li>" + plain + "</li>", "<li>&lt;b&gt;R&amp;D</li>");
  }

  @Test
  void eachWarningStandsOnceAndNamesItsResultsUnlessAllHaveIt() {
    Report report =
        Report.of(
            List.of(
                Samples.warned("a", List.of("Shatf", "Shatf")),
                Samples.warned("b", List.of("cut short", "Shatf"))));
    assertThat(top(report).lines().filter(line -> line.startsWith("<li>")))
        .containsExactly("<li>Shatf</li>", "<li>cut short (in b)</li>");
  }

  @Test
  void saysWhatEnergyLeavesOut() {
    assertThat(top(SawAndMill.single()))
        .contains("and no vehicles. Times are in min. The shop has no power data, so energy");
    Shop full = ShopFiles.read(Samples.SHOP);
    Shop partly =
        new Shop(
            "partly", full.jobs(), full.machines(), List.of(Vehicle.plain("A")), full.layout());
    assertThat(top(Report.of(List.of(Samples.random(partly, 1)))))
        .contains("Energy leaves out 1 vehicle without power data.");
    assertThat(top(Samples.small())).doesNotContain("power data");
  }

  private static String top(Report report) {
    String page = report.page();
    return page.substring(page.indexOf("<header>"), page.indexOf("</header>"));
  }
}
