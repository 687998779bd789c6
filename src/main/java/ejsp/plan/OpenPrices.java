package ejsp.plan;

import java.util.Arrays;

/**
 * What one unit of power costs on a resource, which draws none while it is closed. The first
 * stretches of equal price stand in a table. Later times are worked out, which is slower.
 */
public final class OpenPrices {
  private static final int BUCKETS_PER_PIECE = 4;
  private static final int EARLY_PIECES = 16;

  private final PriceCurve curve;
  private final OpenHours hours;

  /** After this long, the prices and the calendar repeat together. */
  private final double cycle;

  /**
   * By piece: its start, its price or 0 if closed, and the cost from the table's start until it.
   */
  private final double[] from;

  private final double[] price;
  private final double[] before;

  /** Up to here the table is true. */
  private final double horizon;

  /** The piece at each of some evenly spaced times. */
  private final int[] pieceOfBucket;

  private final double bucketsPerTime;

  OpenPrices(PriceCurve curve, OpenHours hours, double cycle, double start, int mostPieces) {
    this.curve = curve;
    this.hours = hours;
    this.cycle = cycle;
    double[] starts = new double[mostPieces];
    price = new double[mostPieces];
    int count = 0;
    double time = start;
    while (count < mostPieces && Double.isFinite(time)) {
      double opening = hours.opening(time);
      starts[count] = time;
      price[count++] = opening > time ? 0 : curve.at(time);
      time = opening > time ? opening : Math.min(hours.closing(time), curve.nextChange(time));
    }
    horizon = time;
    from = Arrays.copyOf(starts, count);
    before = new double[count];
    for (int piece = 1; piece < count; piece++) {
      before[piece] = before[piece - 1] + price[piece - 1] * (from[piece] - from[piece - 1]);
    }
    pieceOfBucket = new int[BUCKETS_PER_PIECE * count + 1];
    // By the first pieces, since those after the last price may be a hundred times as long.
    int early = Math.min(count - 1, EARLY_PIECES);
    bucketsPerTime = BUCKETS_PER_PIECE * (early + 1) / Math.max(1e-9, from[early] - start);
    Arrays.setAll(
        pieceOfBucket, bucket -> search(start + bucket / bucketsPerTime, 0, from.length - 1));
  }

  /** What one unit of power costs between two times, of which the first is not before now. */
  public double between(double start, double end) {
    if (end <= horizon) {
      return until(end) - until(start);
    }
    return Double.isInfinite(curve.period) ? byPrices(start, end) : byCycles(start, end);
  }

  private double until(double time) {
    int last = pieceOfBucket.length - 1;
    int bucket = Math.max(0, Math.min(last, (int) ((time - from[0]) * bucketsPerTime)));
    int piece =
        search(
            time,
            pieceOfBucket[bucket],
            bucket < last ? pieceOfBucket[bucket + 1] : from.length - 1);
    return before[piece] + price[piece] * (time - from[piece]);
  }

  /** The last of these pieces that starts by the time, or else the first. */
  private int search(double time, int first, int last) {
    int low = first;
    int high = last;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (from[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private double byPrices(double start, double end) {
    double sum = 0;
    for (double time = start; time < end; time = curve.nextChange(time)) {
      sum += curve.at(time) * hours.between(time, Math.min(end, curve.nextChange(time)));
    }
    return sum;
  }

  /** Between two breaks every whole cycle costs the same, so a far end takes no longer. */
  private double byCycles(double start, double end) {
    double sum = 0;
    for (double time = hours.opening(start); time < end; ) {
      double until = Math.min(end, hours.nextClosure(time));
      double cycles = Math.floor((until - time) / cycle);
      if (cycles > 0) {
        sum += cycles * byStretches(time, time + cycle);
        time += cycles * cycle;
      }
      sum += byStretches(time, until);
      time = until < end ? hours.opening(until) : end;
    }
    return sum;
  }

  private double byStretches(double start, double end) {
    double sum = 0;
    for (double time = hours.opening(start); time < end; ) {
      double close = Math.min(end, hours.closing(time));
      sum += curve.between(time, close);
      time = close < end ? hours.opening(close) : end;
    }
    return sum;
  }
}
