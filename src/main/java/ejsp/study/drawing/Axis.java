package ejsp.study.drawing;

import ejsp.schedule.Objectives;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A range of values with round ticks, laid between two positions of a drawing. */
record Axis(double low, double high, double from, double to) {
  private static final int MOST_STEPS = 6;

  /** An axis for the values with some room at both ends, also if they are all the same. */
  static Axis around(DoubleStream values, double from, double to) {
    var range = values.summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    double room =
        Objectives.same(low, high) ? Math.max(0.1, 0.05 * Math.abs(high)) : 0.06 * (high - low);
    return new Axis(low - room, high + room, from, to);
  }

  double at(double value) {
    return from + (to - from) * (value - low) / (high - low);
  }

  /** The ticks, at steps of 1, 2 or 5 times a power of ten. */
  List<BigDecimal> ticks() {
    double least = (high - low) / MOST_STEPS;
    int power = (int) Math.floor(Math.log10(least));
    BigDecimal step =
        Stream.of(1, 2, 5, 10, 20)
            .map(digit -> BigDecimal.valueOf(digit, -power).stripTrailingZeros())
            .filter(candidate -> candidate.doubleValue() >= least)
            .findFirst()
            .orElseThrow();
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step.doubleValue()),
            (long) Math.floor(high / step.doubleValue()))
        .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)))
        .toList();
  }
}
