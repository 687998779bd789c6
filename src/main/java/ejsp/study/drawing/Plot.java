package ejsp.study.drawing;

import ejsp.study.statistics.Sample;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a plot shows.
 *
 * @param categories the names of x = 0, 1, 2 and so on; empty if x is a quantity
 * @param alsoInScale points that are not drawn, but that the y axis has room for
 */
public record Plot(
    String title,
    String xTitle,
    List<String> categories,
    List<Series> series,
    List<Point> alsoInScale) {
  /** The points of one colour. They are joined by a line if the plot has categories. */
  public record Series(String name, List<Point> points) {}

  /** A point with an error bar. It is not drawn if y is NaN. */
  public record Point(double x, double y, double deviation) {
    public static Point of(int category, Sample sample) {
      return new Point(category, sample.mean(), sample.count() < 2 ? 0 : sample.deviation());
    }

    boolean isKnown() {
      return !Double.isNaN(y);
    }
  }

  /** A plot of one line, through the mean of a sample for each category. */
  public static Plot line(
      String title,
      String xTitle,
      List<String> categories,
      List<Sample> samples,
      List<Point> alsoInScale) {
    List<Point> points =
        IntStream.range(0, samples.size()).mapToObj(x -> Point.of(x, samples.get(x))).toList();
    return new Plot(title, xTitle, categories, List.of(new Series(title, points)), alsoInScale);
  }
}
