package ejsp.serve;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.SelectOption;
import ejsp.Ejsp;
import ejsp.testing.ApiClient.FilePart;
import ejsp.testing.TypedWorkbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A planner's work in a real browser. */
@EnabledIf(value = "ejsp.testing.Chromium#isPresent", disabledReason = "no Chromium on the PATH")
class ServedPageTest extends WithServerAndBrowser {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @ParameterizedTest
  @CsvSource({"1280, LIGHT", "768, DARK"})
  void fromADroppedWeekToAWorkListAndThroughAReplan(int width, ColorScheme scheme)
      throws IOException {
    open(width, scheme);
    Assertions.assertThat(page.url()).isEqualTo(api.origin() + "/");
    drop("week.xlsx", Files.readAllBytes(WEEK));
    assertThat(page.locator("#shop-read")).containsText("36 orders, 8 machines, 2 vehicles");
    look("1-dropped");
    solveAndStop("2-solving");
    String chosen = page.textContent("#chosen").replace("Schedule ", "");
    look("3-plan");
    Download lists = page.waitForDownload(() -> page.click("#get-lists"));
    Assertions.assertThat(lists.suggestedFilename())
        .isEqualTo("week-run1-" + chosen + "-shifts.csv");
    Assertions.assertThat(Files.readString(lists.path()))
        .contains("Saw", "AGV 1", "4701", "4736")
        .isEqualTo(api.get(RUNS + "/1/exports/shifts.csv?pick=" + chosen).text());

    page.click("#mark");
    page.click("nav a");
    page.click("#running-replan");
    page.fill("#now", "2027-01-04T10:40");
    page.selectOption(".who", new SelectOption().setLabel("Lathe 2"));
    page.fill(".length", "4");
    look("4-replan");
    solveAndStop("5-replanning");
    page.click("#to-changes");
    assertThat(page.locator("#downtimes")).containsText("Lathe 2");
    assertThat(page.locator("#downtimes")).containsText("14:40");
    assertThat(page.locator("#mark-note")).containsText("of run 1");
    look("6-changes");

    page.click("nav a");
    page.getByLabel("Compare run 1").check();
    page.getByLabel("Compare run 2").check();
    look("7-runs");
    page.click("#compare");
    assertThat(page.locator("#unlike")).containsText("different states");
    assertThat(page.locator(".chart svg")).hasCount(4);
    look("8-compared");
  }

  @Test
  void theBarFollowsThePickAndTheMarkedScheduleOpensFirst() throws IOException {
    String run = ended(api.start(RUNS, FilePart.shop(Path.of("instances/gearbox.xlsx")), BRIEFLY));
    open(1280, ColorScheme.LIGHT);
    page.click("#runs a");
    page.selectOption("#schedule", new SelectOption().setIndex(2));
    Download lists = page.waitForDownload(() -> page.click("#get-lists"));
    Assertions.assertThat(Files.readString(lists.path()))
        .isEqualTo(api.get(run + "/exports/schedule.csv?pick=3").text())
        .isNotEqualTo(api.get(run + "/exports/schedule.csv?pick=2").text());
    page.click("#mark");
    assertThat(page.locator("#chosen")).hasText("Schedule 3 is running");
    page.click("#picks button:has-text('fastest')");
    assertThat(page.locator("#chosen")).hasText("Schedule 1 (schedule 3 is running)");
    page.click("nav a");
    page.click("#running-open");
    assertThat(page.locator("#gantt-title")).hasText("schedule 3");
  }

  @Test
  void aPageThatFollowsARunSaysSoWhenTheServerStops() {
    endless();
    open(768, ColorScheme.LIGHT);
    page.click("#runs a");
    page.waitForSelector("#gantt-chart svg");
    office.queue().close();
    assertThat(page.locator("#faults")).containsText("What was found is saved");
    page.reload();
    assertThat(page.locator("#run-notes")).containsText("The server stopped during the search");
  }

  @Test
  void theKeyboardAloneGetsFromAnExampleToAMarkedWorkbook() {
    open(1280, ColorScheme.LIGHT);
    press("[data-example='orders.json']", "Enter");
    press("#time-limit", "End");
    press("#submit", "Enter");
    page.waitForSelector("#gantt-chart svg");
    press("#stop", "Enter");
    page.waitForSelector("#mark");
    Download plan = page.waitForDownload(() -> press("#get-workbook", "Enter"));
    Assertions.assertThat(Ejsp.readResult(plan.path()).solutions()).isNotEmpty();
    press("#mark", "Space");
    assertThat(page.locator("#go-replan")).isFocused();
  }

  @Test
  void aFaultIsShownWithItsSheetAndCellAndANewerWorkbookWithOneIsNotPassedOver()
      throws IOException {
    solvedPair();
    open(1280, ColorScheme.LIGHT);
    drop("mine.xlsx", TypedWorkbook.withTime("soon"));
    assertThat(page.locator("#shop-faults")).containsText("Routes");
    assertThat(page.locator("#shop-faults")).containsText("D2");
    assertThat(page.locator("#submit")).isHidden();
    look("fault");

    page.navigate(api.origin() + "/runs/1/replan");
    page.fill("#now", "2");
    drop("mine.xlsx", TypedWorkbook.withTime("soon"));
    page.click("#submit");
    assertThat(page.locator("#faults")).containsText("mine.xlsx");
    Assertions.assertThat(api.get(RUNS).json().get("runs")).hasSize(1);
  }

  @Test
  void namesStayTextOnEveryPage() {
    String shop =
        PAIR.replace("pair", MARKUP)
            .replace("Mill", MARKUP)
            .replace("\"A\"", "\"</script>${body}\"");
    String plan = ended(api.start(RUNS, FilePart.shop(MARKUP + ".json", shop), BRIEFLY));
    ended(api.start(plan + "/replan", "now=1", "machine-down=" + MARKUP + "=2", BRIEFLY));
    api.send("PUT", plan + "/running", "solution=1");
    open(768, ColorScheme.LIGHT);
    drop(MARKUP, shop.getBytes(UTF_8));
    assertThat(page.locator("#shop-read")).containsText(MARKUP + ": 2 jobs");
    Map.of(
            "/", "#runs",
            "/runs/2", "#run-words",
            "/runs/1/replan", ".who",
            "/runs/1/beside/2", "section:nth-of-type(4) .chart:last-child")
        .forEach(
            (path, part) -> {
              page.navigate(api.origin() + path);
              assertThat(page.locator(part)).containsText("<img src");
              assertThat(page.locator("img")).hasCount(0);
            });
  }
}
