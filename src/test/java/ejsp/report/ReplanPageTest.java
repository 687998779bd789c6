package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** The page of the replan of {@link SawDown}. */
@EnabledIf(value = "ejsp.testing.Chromium#isPresent", disabledReason = "no Chromium on the PATH")
class ReplanPageTest extends InBrowser {
  /** One page serves all, since opening it takes most of the time. */
  @Test
  void thePageShowsThePastTheChangesAndTheRepair() throws IOException {
    Report second = SawDown.report().selecting("2");
    open(second, 1280);
    showsThePastAndOnRequestTheOldPositions();
    comparesAndListsTheChanges(second);
    selectsTheRepair();
  }

  private void comparesAndListsTheChanges(Report second) throws IOException {
    assertThat(page.locator("#values .beside span").allTextContents())
        .startsWith("985 min less", "repaired: 995 min", "970 min less", "repaired: 1,040 min")
        .endsWith("5 less", "repaired: 100", "of 3", "repaired: 0");
    assertThat(page.locator("#changes tbody tr").allInnerTexts())
        .containsExactly(
            "Shaft\tnow late\t10\t60\t70\t60",
            "Pin\t1\tanother place in the queue\tMill, place 2\tMill, place 1\t60\t25",
            "=<b>Cover\t1\tanother machine\tSaw, place 1\tMill, place 2\t30\t30");
    assertThat(page.innerText("#downtimes")).isEqualTo("Saw is down from 30 to 1,030 min.");
    assertThat(page.locator("b").count()).isZero();
    Download download = page.waitForDownload(() -> page.click("[data-file='changes.csv']"));
    assertThat(Files.readString(download.path()))
        .isEqualTo(Drawn.file(second.data(), Export.CHANGES_CSV));
  }

  private void selectsTheRepair() {
    page.press("#front-chart", "End");
    assertThat(page.getAttribute("#repaired", "aria-pressed")).isEqualTo("true");
    assertThat(page.innerText("#late-title"))
        .isEqualTo("1 of 3 open jobs is late in the repaired schedule");
    assertThat(answerTo("66"))
        .contains("1 of 2 new schedules ends by then", "The repaired schedule does not end by");
    page.click("#repaired");
    assertThat(page.innerText("#makespan")).isEqualTo("1,040 min");
  }

  private void showsThePastAndOnRequestTheOldPositions() {
    page.hover("[data-past='0 0']");
    assertThat(tooltip()).isEqualTo("Bush, step 1\nSaw: processing, done\n0 to 10 min");
    assertThat(page.locator("[data-outlines]").count()).isZero();
    page.check("#old");
    assertThat(page.locator("[data-old]").count()).isEqualTo(3);
    page.hover("[data-old='0 0']");
    assertThat(tooltip()).isEqualTo("=<b>Cover, step 1\nSaw: old position\n30 to 40 min");
    page.hover("[data-activity='1 0']");
    assertThat(tooltip()).endsWith("old position: Mill, 60 to 65 min");
    page.click("#zoom-now");
    assertThat(page.locator("[data-past]").count()).isEqualTo(1);
    assertThat(page.textContent("#gantt-chart [data-now]")).isEqualTo("now: 20 min");
  }
}
