package ejsp.study.drawing;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import ejsp.shop.Numbers;
import ejsp.study.drawing.Plot.Point;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Draws a plot as plain SVG, so that a report needs no script and prints as it is. */
final class PlotSvg {
  /** The style sheet has this many classes of colour. */
  static final int COLOURS = 8;

  private static final int WIDTH = 360;
  private static final int HEIGHT = 240;
  private static final int LEFT = 54;
  private static final int RIGHT = 350;
  private static final int TOP = 8;
  private static final int BOTTOM = 200;
  private static final int LETTER_WIDTH = 6;
  private static final int MOST_CATEGORY_LABELS = 13;

  private final Plot plot;
  private final boolean scatter;
  private final Axis x;
  private final Axis y;
  private final StringBuilder svg = new StringBuilder();

  private PlotSvg(Plot plot) {
    this.plot = plot;
    scatter = plot.categories().isEmpty();
    List<Point> points =
        plot.series().stream().flatMap(series -> series.points().stream()).toList();
    x =
        scatter
            ? Axis.around(points.stream().mapToDouble(Point::x), LEFT, RIGHT)
            : new Axis(-0.5, plot.categories().size() - 0.5, LEFT, RIGHT);
    DoubleStream heights =
        Stream.concat(points.stream(), plot.alsoInScale().stream())
            .filter(Point::isKnown)
            .flatMapToDouble(p -> DoubleStream.of(p.y() - p.deviation(), p.y() + p.deviation()));
    y = Axis.around(heights, BOTTOM, TOP);
  }

  static String of(Plot plot) {
    return new PlotSvg(plot).draw();
  }

  private String draw() {
    add("<svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s\">", WIDTH, HEIGHT, plot.title());
    for (BigDecimal tick : y.ticks()) {
      double height = y.at(tick.doubleValue());
      add("<path class=\"grid\" d=\"M%s %sH%s\"/>", LEFT, height, RIGHT);
      add(
          "<text class=\"left\" x=\"%s\" y=\"%s\">%s</text>",
          LEFT - 6, height + 4, tick.toPlainString());
    }
    add("<path class=\"axis\" d=\"M%s %sH%s\"/>", LEFT, BOTTOM, RIGHT);
    if (scatter) {
      x.ticks().forEach(tick -> xLabel(tick.doubleValue(), tick.toPlainString()));
    } else {
      categoryLabels();
    }
    add("<text x=\"%s\" y=\"%s\">%s</text>", (LEFT + RIGHT) / 2, HEIGHT - 5, plot.xTitle());
    for (int index = 0; index < plot.series().size(); index++) {
      add("<g class=\"colour%s\">", index % COLOURS);
      series(plot.series().get(index));
      add("</g>");
    }
    return svg + "</svg>";
  }

  private void categoryLabels() {
    int count = plot.categories().size();
    int every = 1 + (count - 1) / MOST_CATEGORY_LABELS;
    int letters = Math.max(4, every * (RIGHT - LEFT) / count / LETTER_WIDTH);
    for (int index = 0; index < count; index += every) {
      xLabel(index, StringUtils.abbreviateMiddle(plot.categories().get(index), "\u2026", letters));
    }
  }

  private void xLabel(double value, String text) {
    add("<path class=\"axis\" d=\"M%s %sv4\"/>", x.at(value), BOTTOM);
    add("<text x=\"%s\" y=\"%s\">%s</text>", x.at(value), BOTTOM + 17, text);
  }

  private void series(Plot.Series series) {
    Point previous = null;
    for (Point point : series.points().stream().filter(Point::isKnown).toList()) {
      double across = x.at(point.x());
      if (!scatter && previous != null) {
        add(
            "<path d=\"M%s %sL%s %s\"/>",
            x.at(previous.x()), y.at(previous.y()), across, y.at(point.y()));
      }
      if (point.deviation() > 0) {
        add(
            "<path class=\"bar\" d=\"M%s %sh6m-3 0V%sm-3 0h6\"/>",
            across - 3, y.at(point.y() - point.deviation()), y.at(point.y() + point.deviation()));
      }
      add(
          "<circle class=\"%s\" cx=\"%s\" cy=\"%s\" r=\"%s\"><title>%s: %s</title></circle>",
          scatter ? "dot" : "mean",
          across,
          y.at(point.y()),
          scatter ? 2.4 : 3.5,
          series.name(),
          Numbers.rounded(point.y(), 4));
      previous = point;
    }
  }

  /** Every value is escaped here, so no name can become markup. */
  private void add(String markup, Object... values) {
    Object[] texts =
        Arrays.stream(values)
            .map(
                value ->
                    value instanceof Double number
                        ? Numbers.rounded(number, 1)
                        : escapeHtml4(value.toString()))
            .toArray();
    svg.append(markup.formatted(texts));
  }
}
