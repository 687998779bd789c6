package ejsp.study.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import ejsp.study.StudyResult;
import ejsp.study.TextTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** {@code report.html}: one file that loads nothing and runs nothing. */
public final class StudyPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      """;

  private final StringBuilder html = new StringBuilder(HEAD);

  private StudyPage() {}

  public static String of(
      String title, String settings, StudyResult findings, List<Section> sections) {
    StudyPage page = new StudyPage();
    page.element("title", "", title);
    page.html.append("<style>\n").append(style()).append("</style>\n</head>\n<body>\n<header>\n");
    page.element("h1", "", title);
    page.element("p", "", settings);
    page.list("conclusions", findings.conclusions());
    page.list("notes", findings.notes());
    page.list("failures", findings.failures().stream().map(run -> "Failed: " + run).toList());
    page.html.append("</header>\n");
    sections.forEach(page::section);
    return page.html + "</body>\n</html>\n";
  }

  private void section(Section section) {
    html.append("<section>\n");
    element("h2", "", section.heading());
    element("p", "", section.text());
    if (!section.plots().isEmpty()) {
      legend(section.plots().get(0).series());
      html.append("<div class=\"plots of").append(section.plots().size()).append("\">\n");
      section.plots().forEach(this::figure);
      html.append("</div>\n");
    }
    section.tables().forEach(this::table);
    html.append("</section>\n");
  }

  private void legend(List<Plot.Series> series) {
    if (series.size() > 1) {
      html.append("<ul class=\"legend\">\n");
      for (int index = 0; index < series.size(); index++) {
        element("li", "colour" + index % PlotSvg.COLOURS, series.get(index).name());
      }
      html.append("</ul>\n");
    }
  }

  private void figure(Plot plot) {
    html.append("<figure>\n");
    element("figcaption", "", plot.title());
    html.append(PlotSvg.of(plot)).append("\n</figure>\n");
  }

  private void table(TextTable table) {
    html.append("<div class=\"scroll\"><table>\n");
    element("caption", "", table.caption());
    row(table, "th", table.header().stream().map(TextTable.Cell::of).toList());
    table.rows().forEach(row -> row(table, "td", row));
    html.append("</table></div>\n");
  }

  private void row(TextTable table, String tag, List<TextTable.Cell> cells) {
    html.append("<tr>\n");
    for (int column = 0; column < cells.size(); column++) {
      TextTable.Cell cell = cells.get(column);
      element(tag, cell.best() ? "best" : column < table.nameColumns() ? "name" : "", cell.text());
    }
    html.append("</tr>\n");
  }

  private void list(String style, List<String> items) {
    if (!items.isEmpty()) {
      html.append("<ul class=\"").append(style).append("\">\n");
      items.forEach(item -> element("li", "", item));
      html.append("</ul>\n");
    }
  }

  /** All text enters the page here, escaped, so that no name can become markup. */
  private void element(String tag, String style, String text) {
    String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
    html.append("<%s%s>%s</%s>\n".formatted(tag, attribute, escapeHtml4(text), tag));
  }

  private static String style() {
    try (InputStream in =
        Objects.requireNonNull(StudyPage.class.getResourceAsStream("study.css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
