package ejsp.report;

import ejsp.shop.Shop;
import ejsp.solver.Version;
import java.util.Map;
import org.apache.commons.text.StringSubstitutor;

/** Puts the styles, scripts and data into the page's template. */
public final class Html {
  private Html() {}

  static String page(Shop shop, String contents) {
    return filled(
        "page/report.html",
        Map.of(
            "title", escaped(shop.name()),
            "contents", contents,
            "styles", Assets.styles(),
            "library", Assets.chartLibrary(),
            "scripts", Assets.drawingScripts() + "\n" + Assets.pageScripts()));
  }

  static String contents(Shop shop, Overview overview, String json) {
    return filled(
        "page/contents.html",
        Map.of(
            "title", escaped(shop.name()),
            "job", Plants.jobWord(shop),
            "overview", overview.html(),
            "version", Version.CURRENT,
            // Without a "<", no name can end the script element that holds the data.
            "data", json.replace("<", "\\u003c")));
  }

  /** A template of {@link Assets#read} with its parts, which are never taken for templates. */
  public static String filled(String template, Map<String, String> parts) {
    return new StringSubstitutor(parts)
        .setDisableSubstitutionInValues(true)
        .replace(Assets.read(template));
  }

  /** For text between tags. Quotes and letters beyond ASCII stay, so that a search finds them. */
  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
