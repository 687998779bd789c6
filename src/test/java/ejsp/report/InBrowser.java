package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import ejsp.testing.Chromium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests of the page in a real browser. Each also demands a silent console, and no requests. */
abstract class InBrowser {
  @AutoClose private static Chromium chromium;

  @TempDir Path folder;
  private final List<String> complaints = new ArrayList<>();
  Page page;

  @BeforeAll
  static void launch() {
    chromium = new Chromium();
  }

  @AfterEach
  void nothingWentWrong() {
    page.close();
    assertThat(complaints).isEmpty();
  }

  void open(Report report, int width) throws IOException {
    String url = Files.writeString(folder.resolve("report.html"), report.page()).toUri().toString();
    page =
        chromium.browser.newPage(
            new Browser.NewPageOptions()
                .setViewportSize(width, 900)
                .setTimezoneId("America/New_York"));
    page.onConsoleMessage(message -> complaints.add(message.text()));
    page.onPageError(complaints::add);
    page.onRequest(
        request -> {
          if (!request.url().equals(url)) {
            complaints.add("requested " + request.url());
          }
        });
    page.navigate(url);
  }

  List<String> values() {
    return page.locator("#values dd").allTextContents();
  }

  String tooltip() {
    assertThat(page.isVisible("#tooltip")).isTrue();
    return page.innerText("#tooltip");
  }

  String answerTo(String deadline) {
    page.fill("#deadline", deadline);
    return page.textContent("#deadline-answer");
  }
}
