package ejsp.serve;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import ejsp.testing.Chromium;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;

/**
 * Tests of the server's pages in a real browser. Each test also demands that the policy blocks
 * nothing, and that no other server is asked. Pictures of the pages go to {@code
 * target/screenshots}.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SAME_THREAD)
abstract class WithServerAndBrowser extends WithServer {
  private static final double PATIENCE_MILLISECONDS = 60_000;
  private static final String DROP =
      """
      ([name, base64]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
        return dataTransfer;
      }""";

  @AutoClose private static Chromium chromium;

  private final List<String> complaints = new ArrayList<>();
  Page page;

  @BeforeAll
  static void launch() {
    chromium = new Chromium();
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
  }

  @AfterEach
  void nothingWentWrong() {
    page.close();
    // The browser logs each refusal, also those that the page shows.
    Assertions.assertThat(complaints).allMatch(line -> line.contains("status of 422"));
  }

  void open(int width, ColorScheme scheme) {
    page =
        chromium.browser.newPage(
            new Browser.NewPageOptions().setViewportSize(width, 900).setColorScheme(scheme));
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    page.onConsoleMessage(message -> complaints.add(message.text()));
    page.onPageError(complaints::add);
    page.onRequest(
        request -> {
          if (!request.url().startsWith(api.origin())) {
            complaints.add("requested " + request.url());
          }
        });
    page.navigate(api.address());
  }

  void drop(String name, byte[] content) {
    Object files =
        page.evaluateHandle(DROP, List.of(name, Base64.getEncoder().encodeToString(content)));
    page.dispatchEvent("#drop", "drop", Map.of("dataTransfer", files));
  }

  /** The limit is never reached, so the test does not depend on the machine's speed. */
  void solveAndStop(String picture) {
    page.selectOption("#time-limit", "3600");
    page.click("#submit");
    page.waitForSelector("#gantt-chart svg");
    look(picture);
    page.click("#stop");
    page.waitForSelector("#mark");
  }

  /** Goes to the control with the tab key, and presses a key there. */
  void press(String control, String key) {
    page.waitForSelector(control);
    for (int tabs = 0; tabs < 30 && page.locator(control + ":focus").count() == 0; tabs++) {
      page.keyboard().press("Tab");
    }
    assertThat(page.locator(control)).isFocused();
    page.keyboard().press(key);
  }

  /** Takes a picture, and demands that the page is no wider than the window. */
  void look(String name) {
    int width = page.viewportSize().width;
    page.screenshot(
        new Page.ScreenshotOptions()
            .setPath(Path.of("target/screenshots", width + "-" + name + ".png")));
    Assertions.assertThat((int) page.evaluate("document.documentElement.scrollWidth"))
        .as(name)
        .isLessThanOrEqualTo(width);
  }
}
