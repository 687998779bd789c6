package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import ejsp.io.ShopFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The light and the dark theme. */
@EnabledIf(value = "ejsp.testing.Chromium#isPresent", disabledReason = "no Chromium on the PATH")
class ThemeTest extends InBrowser {
  private static final String WHITE = "rgb(255, 255, 255)";
  private static final String BACKDROP = "#gantt-chart > svg > rect";

  /** The lowest contrast, as WCAG defines it, between any of the texts and what lies behind it. */
  private static final String LOWEST_CONTRAST =
      """
      (texts) => {
        const linear = (v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4);
        const light = (colour) => {
          const [r, g, b] = colour.match(/\\d+/g).map((v) => linear(v / 255));
          return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
        };
        const behind = (node) => {
          const drawn = node.closest('[data-activity], [data-due], svg')?.querySelector(':scope > rect');
          if (drawn) return getComputedStyle(drawn).fill;
          const colour = getComputedStyle(node).backgroundColor;
          return colour === 'rgba(0, 0, 0, 0)' ? behind(node.parentElement) : colour;
        };
        const contrasts = texts.map((node) => {
          const ink = getComputedStyle(node)[node.closest('svg') ? 'fill' : 'color'];
          const ratio = light(ink) / light(behind(node));
          return Math.max(ratio, 1 / ratio);
        });
        return contrasts.reduce((a, b) => Math.min(a, b));
      }""";

  @ParameterizedTest
  @EnumSource(names = {"LIGHT", "DARK"})
  void textStandsOutOnEveryJobsColour(ColorScheme scheme) throws IOException {
    open(
        Report.of(List.of(Samples.random(ShopFiles.read(Path.of("instances/30x10x8.json")), 2))),
        1500);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    assertThat(lowestContrast("[data-activity] text")).isGreaterThan(4.5);
  }

  @ParameterizedTest
  @EnumSource(names = {"LIGHT", "DARK"})
  void textStandsOutAllOverThePage(ColorScheme scheme) throws IOException {
    open(Report.of(List.of(Samples.warned("a", List.of("A column is ignored.")))), 1280);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    String texts = "text, h1, h2, p, li, dt, dd, label, button, select, input, th, td, #tooltip";
    for (String deadline : List.of("25", "no time")) {
      answerTo(deadline);
      assertThat(lowestContrast(texts)).as(deadline).isGreaterThan(4.5);
    }
  }

  @Test
  void dueTimesStandOut() throws IOException {
    open(Report.of(List.of(SawAndMill.due(110.0, 40.0))), 1280);
    for (ColorScheme scheme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
      assertThat(lowestContrast("[data-due] text, #lateness :is(h2, td)")).isGreaterThan(4.5);
    }
  }

  @Test
  void onlyTheScreenGoesDark() throws IOException {
    open(Samples.small(), 1280);
    assertThat(List.of(style("section", "backgroundColor"), style(BACKDROP, "fill")))
        .containsOnly(WHITE);

    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    assertThat(List.of(style("section", "backgroundColor"), style(BACKDROP, "fill")))
        .containsOnly("rgb(24, 30, 37)");
    Download download = page.waitForDownload(() -> page.click("[data-file='gantt.svg']"));
    assertThat(Files.readString(download.path()))
        .isEqualTo(Drawn.file(Samples.small().data(), Export.GANTT_SVG));

    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(List.of(style("section", "backgroundColor"), style(BACKDROP, "fill")))
        .containsOnly(WHITE);
    assertThat(List.of(style("h1", "color"), style("#gantt-chart > svg", "fill")))
        .containsOnly("rgb(28, 37, 48)");
  }

  private double lowestContrast(String texts) {
    return ((Number) page.locator(texts).evaluateAll(LOWEST_CONTRAST)).doubleValue();
  }

  private Object style(String selector, String property) {
    return page.locator(selector)
        .first()
        .evaluate("(node, property) => getComputedStyle(node)[property]", property);
  }
}
