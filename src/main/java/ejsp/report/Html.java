package ejsp.report;

import ejsp.shop.Shop;
import ejsp.solver.Version;
import java.util.Map;
import org.apache.commons.text.StringSubstitutor;

/** Puts the styles, scripts and data into the page's template. */
final class Html {
  private Html() {}

  static String page(Shop shop, Overview overview, String json) {
    Map<String, String> parts =
        Map.of(
            "title",
            escaped(shop.name()),
            "job",
            Plants.jobWord(shop),
            "overview",
            overview.html(),
            "version",
            Version.CURRENT,
            "styles",
            Assets.read("page/report.css"),
            // Without a "<", no name can end the script element that holds the data.
            "data",
            json.replace("<", "\\u003c"),
            "library",
            Assets.chartLibrary(),
            "scripts",
            Assets.drawingScripts() + "\n" + Assets.pageScripts());
    return new StringSubstitutor(parts)
        .setDisableSubstitutionInValues(true)
        .replace(Assets.read("page/report.html"));
  }

  /** For text between tags. Quotes and letters beyond ASCII stay, so that a search finds them. */
  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
