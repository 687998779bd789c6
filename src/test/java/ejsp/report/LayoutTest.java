package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scripts only estimate how wide a text is. Here a browser measures it. */
@EnabledIf(value = "ejsp.testing.Chromium#isPresent", disabledReason = "no Chromium on the PATH")
class LayoutTest extends InBrowser {
  /** The texts that reach out of their bar, their chart or their table's frame. */
  private static final String OVERHANGING =
      """
      (texts) => texts.filter((text) => {
        const holder = text.closest('[data-activity], svg, .table');
        const frame = (holder.querySelector(':scope > rect') ?? holder).getBoundingClientRect();
        const box = text.getBoundingClientRect();
        return box.left < frame.left - 1 || box.right > frame.right + 1
          || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
      }).map((text) => text.textContent)""";

  @ParameterizedTest
  @ValueSource(ints = {400, 1280})
  void longNamesAreNotCutOff(int width) throws IOException {
    open(Samples.longNames(folder), width);
    answerTo("1");
    assertThat(page.locator("[data-activity] text").count()).isPositive();
    assertThat((List<?>) page.locator("text, #jobs td").evaluateAll(OVERHANGING)).isEmpty();
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(width);
  }

  @Test
  void chartsAreDrawnForThePaperWhilePrinting() throws IOException {
    open(Samples.small(), 1500);
    String onScreen = page.innerHTML("#gantt-chart");
    page.evaluate("dispatchEvent(new Event('beforeprint'))");
    assertThat(page.locator(".chart > svg[width='720']").count()).isEqualTo(5);
    page.evaluate("dispatchEvent(new Event('afterprint'))");
    assertThat(page.innerHTML("#gantt-chart")).isEqualTo(onScreen);
  }
}
