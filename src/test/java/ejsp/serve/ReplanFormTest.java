package ejsp.serve;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.SelectOption;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

@EnabledIf(value = "ejsp.testing.Chromium#isPresent", disabledReason = "no Chromium on the PATH")
class ReplanFormTest extends WithServerAndBrowser {
  @Test
  void aFormThatWasOpenWhileTheMarkMovedSaysSoBeforeItStarts() {
    String plan = solvedPair();
    api.send("PUT", plan + "/running", "solution=1");
    openForm();
    String replan = ended(api.start(plan + "/replan", "now=1", "machine-down=Mill=8", BRIEFLY));
    api.send("PUT", replan + "/running", "solution=repaired");
    page.click("#submit");
    assertThat(page.locator("#mark-note")).containsText("the repaired schedule of run 2");
    assertThat(page.locator("#faults")).containsText("press again");
    Assertions.assertThat(api.get(RUNS).json().get("runs")).hasSize(2);
    page.click("#submit");
    assertThat(page.locator("#mark-note"))
        .containsText("knows nothing of what was entered for run 2");
  }

  @Test
  void aReplanThatFailsCanBeTriedAgainWithItsEntries() {
    solvedPair();
    openForm();
    page.selectOption(".who", new SelectOption().setLabel("Mill"));
    page.fill(".length", "10");
    page.fill("#deadline", "9");
    page.click("#submit");
    assertThat(page.locator("#faults")).containsText("deadline");
    page.click("#again");
    assertThat(page.locator("#now")).hasValue("0.5");
    page.fill("#deadline", "");
    page.click("#submit");
    // The mill is down until 10.5, and then has 6 to do.
    assertThat(page.locator("#makespan")).hasText("16.5");
  }

  /** The saw is free at 4, so C ends at 6 without holding up any other job. */
  @Test
  void aNewerWorkbookIsNamedAndSoIsItsNewOrder() {
    solvedPair();
    openForm();
    String rush = "{\"id\": \"C\", \"operations\": [{\"times\": {\"Saw\": 2}}]},";
    drop("rush.json", PAIR.replace("\"jobs\": [", "\"jobs\": [" + rush).getBytes(UTF_8));
    assertThat(page.locator("#shop-read")).containsText("3 jobs");
    page.click("#submit");
    assertThat(page.locator("#run-words")).containsText("with a newer rush.json");
    assertThat(page.locator("#new-jobs")).hasText("1 new job: C, finished 6.");
  }

  private void openForm() {
    open(1280, ColorScheme.LIGHT);
    page.navigate(api.origin() + "/runs/1/replan");
    page.fill("#now", "0.5");
  }
}
