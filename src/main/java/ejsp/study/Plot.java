package ejsp.study;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a plot shows.
 *
 * @param categories the names of x = 0, 1, 2 and so on; empty if x is a quantity
 * @param alsoInScale points that are not drawn, but that the y axis has room for
 */
record Plot(
    String title,
    String xTitle,
    List<String> categories,
    List<Series> series,
    List<Point> alsoInScale) {
  /** Over categories, its points are joined by a line. */
  record Series(String name, List<Point> points) {}

  /** It is left out if y is NaN. */
  record Point(double x, double y, double deviation) {
    static Point of(int category, Sample sample) {
      return new Point(category, sample.mean(), sample.count() < 2 ? 0 : sample.deviation());
    }

    boolean isKnown() {
      return !Double.isNaN(y);
    }
  }

  /** A sample for each category. */
  static Plot line(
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
