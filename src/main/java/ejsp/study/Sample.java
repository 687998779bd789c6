package ejsp.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A value for each run; NaN where the run is missing. */
final class Sample {
  private final double[] values;

  Sample(double... values) {
    this.values = values.clone();
  }

  static Sample of(int runs, IntToDoubleFunction value) {
    return new Sample(IntStream.range(0, runs).mapToDouble(value).toArray());
  }

  /** Run by run. A run that one of them lacks is left out, as its mean would be of other things. */
  static Sample meanOf(List<Sample> samples) {
    return of(
        samples.get(0).values.length,
        run -> samples.stream().mapToDouble(sample -> sample.values[run]).sum() / samples.size());
  }

  /** Run by run. */
  Sample minus(Sample other) {
    return of(values.length, run -> values[run] - other.values[run]);
  }

  DoubleStream present() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  int count() {
    return (int) present().count();
  }

  /** NaN without a run. */
  double mean() {
    return present().average().orElse(Double.NaN);
  }

  /** The sample's standard deviation, over n - 1. NaN with fewer than two runs. */
  double deviation() {
    // The mean of equal values can be off by a rounding, which would show as a deviation.
    double mean = present().distinct().count() == 1 ? present().max().orElseThrow() : mean();
    double squares = present().map(value -> (value - mean) * (value - mean)).sum();
    return count() < 2 ? Double.NaN : Math.sqrt(squares / (count() - 1));
  }

  /** Of the mean. */
  double standardError() {
    return deviation() / Math.sqrt(count());
  }

  /** The run with the middle value, or the lower of two. */
  Optional<Integer> medianRun() {
    return IntStream.range(0, values.length)
        .filter(run -> !Double.isNaN(values[run]))
        .boxed()
        .sorted(Comparator.comparingDouble(run -> values[run]))
        .skip(Math.max(0, count() - 1) / 2)
        .findFirst();
  }

  /** The position of the first with the highest mean; 0 if none has a mean. */
  static int highest(List<Sample> samples) {
    int best = 0;
    for (int index = 1; index < samples.size(); index++) {
      if (samples.get(index).mean() > samples.get(best).mean() || samples.get(best).count() == 0) {
        best = samples.get(index).count() == 0 ? best : index;
      }
    }
    return best;
  }
}
