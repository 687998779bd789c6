package ejsp.serve;

import ejsp.report.Assets;
import ejsp.report.Html;
import ejsp.report.Report;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** Puts the pages together. Scripts fill in all that is known of a run, as text. */
final class Templates {
  private static final String[] CHARTS = {"d3", "draw", "dark-charts"};

  private Templates() {}

  /** A page whose markup and script have this name. */
  static String form(String name) {
    String main = filled(name, Map.of("shop", part("shop-field"), "order", part("order-form")));
    return framed(main, module(name));
  }

  /** The same for a page with the report's charts. */
  static String withCharts(String name) {
    return framed(part(name), scripts(CHARTS) + module(name));
  }

  /** The report itself. Our script comes before the report's, to hear of its first selection. */
  static String plan(Report report) {
    return framed(
        part("plan") + report.contents(),
        scripts("d3", "draw") + module("plan") + scripts("report"));
  }

  /** It has no styles, since those need the token too. */
  static String refusal(String message) {
    return filled("refusal", Map.of("message", StringEscapeUtils.escapeHtml4(message)));
  }

  private static String framed(String body, String scripts) {
    return filled("frame", Map.of("body", body, "scripts", scripts));
  }

  private static String module(String name) {
    return "<script type=\"module\" src=\"/assets/" + name + ".js\"></script>\n";
  }

  private static String scripts(String... names) {
    return Arrays.stream(names)
        .map(name -> "<script defer src=\"/assets/" + name + ".js\"></script>\n")
        .collect(Collectors.joining());
  }

  private static String filled(String name, Map<String, String> parts) {
    return Html.filled(resource(name), parts);
  }

  private static String part(String name) {
    return Assets.read(resource(name));
  }

  private static String resource(String name) {
    return "/ejsp/serve/pages/" + name + ".html";
  }
}
