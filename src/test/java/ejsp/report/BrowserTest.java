package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.SelectOption;
import ejsp.io.ShopFiles;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Selecting, pointing, zooming and downloading. */
@EnabledIf(value = "ejsp.testing.Chromium#isPresent", disabledReason = "no Chromium on the PATH")
class BrowserTest extends InBrowser {
  private static final String SECOND_OPERATION = "#gantt-chart > svg [data-activity='0 3']";

  @Test
  void opensOnTheBalancedScheduleAndSelectsByMouseAndKeys() throws IOException {
    open(Samples.small(), 1280);
    assertThat(values()).containsExactly("23", "4", "231");
    assertThat(page.locator("#picks [aria-pressed=true]").allTextContents())
        .containsExactly("least idle", "balanced");
    assertThat(page.locator(":is(#lateness, #across, [data-due]):visible").count()).isZero();

    Locator fastest = page.locator("[data-schedule='0']").first();
    fastest.hover();
    assertThat(tooltip()).contains("schedule 1 · fastest", "Energy 297");
    assertThat(page.locator("[data-schedule='0'].pointed").count()).isEqualTo(3);
    fastest.click();
    assertThat(values()).containsExactly("22", "8", "297");
    assertThat(page.textContent("#energy-chart")).contains("216 (72.7%)");

    page.keyboard().press("End");
    assertThat(values()).containsExactly("27", "4", "183");
    page.keyboard().press("ArrowLeft");
    assertThat(page.textContent("#gantt-title")).isEqualTo("schedule 2");
    page.click("text='most frugal'");
    assertThat(page.inputValue("#schedule")).isEqualTo("3: makespan 27");
  }

  @Test
  void deadlinePicksTheMostFrugalThatMeetsIt() throws IOException {
    open(Samples.small(), 1280);
    assertThat(answerTo("27")).contains("is schedule 3", "saves 114 energy (38.4%)");
    assertThat(values()).containsExactly("27", "4", "183");
    assertThat(answerTo("26,99")).contains("is schedule 2", "saves 66 energy (22.2%)");
    assertThat(answerTo("22")).contains("is schedule 1", "saves no energy");
    assertThat(answerTo("21.5"))
        .isEqualTo(
            "Read as 21.5 after the start. No schedule here ends by then. The fastest ends at 22. The selected schedule ends 0.5 too late.");
    assertThat(page.locator("#picks button:disabled").count()).isEqualTo(4);
    assertThat(answerTo("2:30")).startsWith("No deadline is set. The shop states no unit of time");
    assertThat(page.locator("#picks button:disabled").count()).isZero();
    assertThat(answerTo("")).isEmpty();
  }

  @Test
  void everyPickKeepsToTheDeadline() throws IOException {
    open(Samples.small(), 1280);
    answerTo("22.5");
    for (String pick : List.of("fastest", "least idle", "most frugal", "balanced")) {
      page.selectOption("#schedule", new SelectOption().setIndex(2));
      assertThat(page.textContent("#deadline-answer")).endsWith("ends 4.5 too late.");
      page.click("text='" + pick + "'");
      assertThat(values()).as(pick).containsExactly("22", "8", "297");
    }
    answerTo("25");
    page.click("text='fastest'");
    page.click("text='most frugal'");
    assertThat(values()).containsExactly("23", "4", "231");
    answerTo("");
    page.click("text='most frugal'");
    assertThat(values()).containsExactly("27", "4", "183");
  }

  @Test
  void aDeadlineInHoursAndMinutesIsEchoedInTheShopsUnit() throws IOException {
    open(SawAndMill.both(0).selecting("2"), 1280);
    page.locator("#deadline").pressSequentially("1:45");
    assertThat(page.textContent("#deadline-answer"))
        .isEqualTo(
            "Read as 105 min (1 h 45 min) after the start. 1 of 2 schedules ends by then, and the picks keep to that.");
    assertThat(values()).startsWith("90 min");
  }

  @Test
  void showsDetailsFollowsAJobAndKeepsNamesText() throws IOException {
    open(Samples.small(), 1280);
    page.hover(SECOND_OPERATION);
    assertThat(tooltip())
        .contains("=SUM(A1), step 1", "Fräse 1: processing", "19 to 23", "speed 2", "energy 96");

    page.click("#gantt-chart [data-activity='0 1']");
    assertThat(page.locator("#job :checked").textContent()).isEqualTo("</script><b>");
    assertThat(page.getAttribute(SECOND_OPERATION, "opacity")).isEqualTo("0.2");
    assertThat(page.locator("#route tbody tr").allInnerTexts())
        .containsExactly(
            "1\tloaded leg, Store → Fräse 1\t\"A\", &\t0\t4\t",
            "1\tsetup\tFräse 1\t4\t6\t",
            "1\tprocessing\tFräse 1\t6\t16\t1");
    assertThat(page.textContent("h1")).isEqualTo("</title><b>${data}");
    assertThat(page.locator("b").count()).isZero();
    page.keyboard().press("Escape");
    assertThat(page.isVisible("#route")).isFalse();

    // The middle of the chart is near time 11, in the stretch from 10 to 14.
    page.hover("#power-chart");
    assertThat(tooltip()).contains("Power 10 from 10 to 14", "E4 driving: 4");
  }

  @Test
  void statesUnitsWhereverItStatesANumber() throws IOException {
    open(Samples.smallIn(new Units("min", "kW")), 1280);
    assertThat(values()).containsExactly("23 min", "4 min", "3.85 kWh");
    page.hover(SECOND_OPERATION);
    assertThat(tooltip()).contains("19 to 23 min (takes 4 min)", "power 24 kW, energy 1.6 kWh");
    page.hover("#power-chart");
    assertThat(tooltip()).contains("Power 10 kW from 10 to 14 min", "E4 driving: 4 kW");
    assertThat(answerTo("27")).contains("Read as 27 min after", "saves 1.9 kWh (38.4%)");
    assertThat(page.textContent("main")).contains("Deadline (min)", "Start (min)");
  }

  @Test
  void zoomsAndPans() throws IOException {
    open(Samples.small(), 1280);
    String bar = "#gantt-chart > svg [data-activity='0 1'] rect";
    page.hover("#gantt-chart [data-activity='0 1']");
    BoundingBox whole = page.locator(bar).boundingBox();
    String power = page.innerHTML("#power-chart");
    page.mouse().wheel(0, -500);
    page.waitForCondition(() -> !page.innerHTML("#power-chart").equals(power));
    BoundingBox zoomed = page.locator(bar).boundingBox();
    assertThat(zoomed.width).isCloseTo(2 * whole.width, within(3.0));

    double x = whole.x + whole.width / 2;
    page.mouse().down();
    page.mouse().move(x + 40, whole.y, new Mouse.MoveOptions().setSteps(4));
    page.mouse().up();
    assertThat(page.locator(bar).boundingBox().x).isCloseTo(zoomed.x + 40, within(2.0));
    assertThat(page.isVisible("#route")).as("a drag is not a click").isFalse();

    page.keyboard().press("ArrowRight");
    page.click("#zoom-reset");
    assertThat(page.innerHTML("#power-chart")).isEqualTo(power);
  }

  @Test
  void downloadsAreTheFilesOfTheCommandLine() throws IOException {
    Shop shop = ShopFiles.read(Path.of("instances/3x3x2.json"));
    Report report =
        Report.of(List.of(Samples.random(shop, 5), Samples.random(shop.withFleet(3), 5)));
    open(report, 1280);
    page.selectOption("#schedule", new SelectOption().setIndex(7));
    page.click("#zoom-in");
    assertThat(page.textContent("#front-chart"))
        .contains("random (2 vehicles)", "random (3 vehicles)");
    Drawing commandLine = new Drawing();
    String data = report.selecting("2:3").data();
    EnumSet<Export> hidden = EnumSet.of(Export.SHIFTS_CSV, Export.CHANGES_CSV, Export.BATTERY_SVG);
    for (Export export : EnumSet.complementOf(hidden)) {
      Download download =
          page.waitForDownload(() -> page.click("[data-file='" + export.fileName() + "']"));
      assertThat(download.suggestedFilename()).startsWith("3x3x2").endsWith(export.fileName());
      assertThat(Files.readString(download.path()))
          .isEqualTo(commandLine.call("exportFile", data, export.fileName()));
    }
  }

  @Test
  void aLargeShopFitsAPhone() throws IOException {
    open(Samples.large(), 360);
    assertThat(page.locator("[data-schedule]").count()).isEqualTo(3 * 100);
    assertThat(page.locator("[data-activity]").count()).isGreaterThan(300 + 300 + 330);
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
  }

  @Test
  void dozensOfWarningsComeFirstAndLeaveTheChartsInSight() throws IOException {
    List<String> warnings = IntStream.range(0, 40).mapToObj(row -> "<b>row " + row).toList();
    open(Report.of(List.of(Samples.warned("a", warnings))), 1280);
    assertThat(page.locator("#warnings li:visible").allInnerTexts()).isEqualTo(warnings);
    assertThat(page.innerText("#warnings h2")).startsWith("40 warnings");
    assertThat(page.locator("#warnings").boundingBox().y).isLessThan(100);
    assertThat(page.locator("#front-chart").boundingBox().y).isLessThan(500);
  }

  @Test
  void aShopWithoutPowerDataHearsOfEnergyOnlyOnce() throws IOException {
    open(SawAndMill.both(0), 1280);
    assertThat(page.innerText("#about")).contains("no power data");
    page.hover("#gantt-chart [data-activity='0 0']");
    assertThat(page.innerText("#values") + page.innerText("main") + tooltip())
        .contains("Makespan (min)", "Idle time (min)")
        .doesNotContainPattern("(?i)energy|power|frugal");
    assertThat(page.locator("[data-schedule='0']").count()).as("plots").isEqualTo(1);
  }

  @Test
  void anEnergyThatNoScheduleChangesIsStatedButNotTradedOff() throws IOException {
    open(SawAndMill.both(2), 1280);
    assertThat(values()).containsExactly("90 min", "40 min", "240");
    assertThat(page.innerText("#front-note"))
        .isEqualTo("All 2 schedules have the same energy, so it is not plotted.");
    assertThat(page.textContent("#front-chart")).doesNotContain("Energy");
    assertThat(page.locator("#picks button").allTextContents())
        .containsExactly("fastest", "least idle", "balanced");
    assertThat(page.textContent("#power-chart")).contains("peak: 4");
  }

  @Test
  void oneScheduleLeavesNothingToChoose() throws IOException {
    open(SawAndMill.single(), 1280);
    assertThat(page.locator(":is(#picks, #schedule, #front-chart):visible").count()).isZero();
    assertThat(page.innerText("#front-note"))
        .startsWith("There is one schedule")
        .endsWith("No schedule can end before 90 min.");
  }

  @Test
  void detailsAndRouteUseTheShopsStepNamesAndNoLoneSpeed() throws IOException {
    open(SawAndMill.single(), 1280);
    page.click("#gantt-chart [data-activity='1 0']");
    page.hover("#gantt-chart [data-activity='0 0']");
    assertThat(tooltip()).startsWith("Shaft, step 10").doesNotContain("speed");
    assertThat(page.locator("#route tr").allInnerTexts())
        .containsExactly(
            "Step\tActivity\tOn\tStart (min)\tEnd (min)",
            "10\tprocessing\tSaw\t0\t40",
            "20\tprocessing\tMill\t40\t90");
  }

  @Test
  void theJobsTableFollowsTheSelectionAndNamesTheLateJobs() throws IOException {
    open(SawAndMill.both(0), 1280);
    assertThat(page.locator("#jobs tr").allInnerTexts())
        .containsExactly(
            "Job\tFirst operation starts (min)\tFinished (min)", "Shaft\t0\t90", "Cover\t40\t70");
    answerTo("0:30");
    page.selectOption("#schedule", new SelectOption().setIndex(1));
    assertThat(page.locator("#jobs tr").allInnerTexts())
        .containsExactly(
            "Job\tFirst operation starts (min)\tFinished (min)\tLate by (min)",
            "Shaft\t30\t120\t90",
            "Cover\t0\t30\t");
  }

  @Test
  void theJobsTableTellsTheLastOperationFromTheDelivery() throws IOException {
    open(Samples.delivered(), 1280);
    assertThat(page.locator("#jobs tbody tr").allInnerTexts())
        .containsExactly("</script><b>\t6\t16\t22", "=SUM(A1)\t19\t27\t33");
    assertThat(page.innerText("#jobs-note")).endsWith("when it arrives at Store.");
  }
}
