package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.testing.RandomPlants;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** A plant's page, in a browser whose clocks go forward during the schedule. */
@EnabledIf(value = "ejsp.testing.Chromium#isPresent", disabledReason = "no Chromium on the PATH")
class PlantPageTest extends InBrowser {
  @Test
  void lateOrdersComeFirstAndAllTimesAreOnTheShopsClock() throws IOException {
    open(Samples.plant(), 1280);
    assertThat(values())
        .containsExactly("10 h 46 min", "Sun 14 Mar 2027 10:38", "14 h 58 min", "129.7 kWh");
    assertThat(page.locator("#late").boundingBox().y)
        .isLessThan(page.locator("#trade-off").boundingBox().y);
    assertThat(page.innerText("#late-summary"))
        .isEqualTo(
            "1 waits longest for Saw, 1 for Oven, 1 for AGV. 2 would be late even alone in the shop.");
    assertThat(page.locator("#late tbody tr").first().innerText())
        .isEqualTo(
            "B\t=<b>Cover\t20\t6 h 58 min\tSaw\tSat 13 Mar 24:00\tSun 14 Mar 06:58\t1"
                + "\t5 h 20 min\t28 min\t14 h 30 min\t10 h 40 min\t");
    assertThat(page.locator("#late").evaluate("list => list.scrollWidth - list.clientWidth"))
        .as("hidden to the right")
        .isEqualTo(0);
    assertThat(page.locator("b").count()).isZero();
    page.hover("[data-outage]");
    assertThat(tooltip()).isEqualTo("Oven: outage\nSat 13 Mar 2027 11:30 to 11:55");
    // This time of day does not exist in New York.
    assertThat(answerTo("2027-03-14T02:30"))
        .startsWith("Read as Sun 14 Mar 2027 02:30.")
        .endsWith("ends 8 h 8 min too late.");
    for (Export export : List.of(Export.GANTT_SVG, Export.SHIFTS_CSV)) {
      Download download =
          page.waitForDownload(() -> page.click("[data-file='" + export.fileName() + "']"));
      assertThat(Files.readString(download.path()))
          .isEqualTo(Drawn.file(Samples.plant().data(), export));
    }
  }

  /** Order B is worked on for 542 minutes, stands for a night of 480, and takes 58 more. */
  @Test
  void aPauseShrinksWhenNightsAreFolded() throws IOException {
    open(Samples.plant(), 1280);
    assertThat(pauseAgainstFirstPiece()).isCloseTo(480.0 / 542, within(0.002));
    page.check("#fold");
    assertThat(pauseAgainstFirstPiece()).isLessThan(0.06);
    assertThat(page.locator("#gantt-chart [data-fold]").count()).isEqualTo(2 + 1);
    page.click("#zoom-in");
    page.hover("[data-activity='0 3'] text");
    assertThat(tooltip()).contains("20 × =<b>Cover, brass", "paused for 8 h");
  }

  @Test
  void coloursGoByProductFamilyOrOrder() throws IOException {
    open(Samples.plant(), 400);
    assertThat(fill("0 3")).isEqualTo(fill("0 4")).isNotEqualTo(fill("0 1"));
    page.selectOption("#colour", "family");
    assertThat(page.locator("#gantt-chart text").allTextContents()).endsWith("brass", "steel");
    page.selectOption("#colour", "job");
    assertThat(fill("0 3")).isNotEqualTo(fill("0 4"));
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(400);
  }

  @Test
  void theChosenWorkListsArePrintedAlone() throws IOException {
    open(Samples.plant(), 1280);
    page.selectOption("#work-row", "");
    assertThat(page.innerText("#work-lists")).contains("Outage: Sat 13 Mar 2027 11:30 to 11:55");
    page.selectOption("#work-day", "Sun 14 Mar 2027");
    page.evaluate("() => { window.print = () => {}; }");
    page.click("#work-print");
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(page.innerText("body"))
        .containsSubsequence(
            "Saw: Sun 14 Mar 2027 06:00 to 14:00",
            "06:00\t06:58\tB\t=<b>Cover\t20\tbrass\t1\tcontinued",
            "AGV: Sun 14 Mar 2027 06:00 to 14:00",
            "09:20\t09:28\t09:38\tC")
        .doesNotContain("Sat 13", "trade-off", "Oven");
    page.evaluate("dispatchEvent(new Event('afterprint'))");
    assertThat(page.innerText("body")).contains("trade-off").doesNotContain("continued");
  }

  @Test
  void aCrowdedChartDrawsThinBarsTogetherButNotThoseOfTheFollowedJob() throws IOException {
    Shop shop = RandomPlants.with(Recipe.generate(130, 10, 2, 1), 1, List.of(ShopRule.LAGS));
    open(Report.of(List.of(Samples.random(shop, 1))), 1280);
    assertThat(page.textContent("#gantt-chart")).contains("thin bars have no details");
    assertThat(page.locator("[data-activity]").count()).isLessThan(shop.operationCount());
    page.selectOption("#job", "0");
    assertThat(page.locator("[data-activity][data-job='0']").count()).isGreaterThanOrEqualTo(21);
  }

  private String fill(String activity) {
    return page.locator("[data-activity='" + activity + "'] rect").first().getAttribute("fill");
  }

  private double pauseAgainstFirstPiece() {
    String ratio =
        """
        ([first, second]) => {
          const [a, b] = [first.getBBox(), second.getBBox()];
          return (b.x - a.x - a.width) / a.width;
        }""";
    return ((Number) page.locator("[data-activity='0 3'] rect").evaluateAll(ratio)).doubleValue();
  }
}
