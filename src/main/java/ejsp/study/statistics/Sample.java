package ejsp.study.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One figure's value in each run. It is NaN where the run is missing. */
public final class Sample {
  private final double[] values;

  public Sample(double... values) {
    this.values = values.clone();
  }

  public static Sample of(int runs, IntToDoubleFunction value) {
    return new Sample(IntStream.range(0, runs).mapToDouble(value).toArray());
  }

  /**
   * The mean of the samples in each run. A run that one of them lacks is left out, since a mean of
   * the others alone would not compare.
   */
  public static Sample meanOf(List<Sample> samples) {
    return of(
        samples.get(0).values.length,
        run -> samples.stream().mapToDouble(sample -> sample.values[run]).sum() / samples.size());
  }

  /** The difference in each run. */
  public Sample minus(Sample other) {
    return of(values.length, run -> values[run] - other.values[run]);
  }

  DoubleStream present() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  public int count() {
    return (int) present().count();
  }

  /** The mean of the runs that exist, or NaN if there is none. */
  public double mean() {
    return present().average().orElse(Double.NaN);
  }

  /** The sample's standard deviation, over n - 1. NaN with fewer than two runs. */
  public double deviation() {
    // The mean of equal values can be off by a rounding error, which would show as a deviation.
    double mean = present().distinct().count() == 1 ? present().max().orElseThrow() : mean();
    double squares = present().map(value -> (value - mean) * (value - mean)).sum();
    return count() < 2 ? Double.NaN : Math.sqrt(squares / (count() - 1));
  }

  /** The standard error of the mean. */
  public double standardError() {
    return deviation() / Math.sqrt(count());
  }

  /** The run with the middle value, or the lower of two. */
  public Optional<Integer> medianRun() {
    return IntStream.range(0, values.length)
        .filter(run -> !Double.isNaN(values[run]))
        .boxed()
        .sorted(Comparator.comparingDouble(run -> values[run]))
        .skip(Math.max(0, count() - 1) / 2)
        .findFirst();
  }

  /** The position of the first sample with the highest mean, or 0 if none has a mean. */
  public static int highest(List<Sample> samples) {
    int best = 0;
    for (int index = 1; index < samples.size(); index++) {
      if (samples.get(index).mean() > samples.get(best).mean() || samples.get(best).count() == 0) {
        best = samples.get(index).count() == 0 ? best : index;
      }
    }
    return best;
  }
}
