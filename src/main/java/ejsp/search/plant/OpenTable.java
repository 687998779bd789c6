package ejsp.search.plant;

import ejsp.plan.OpenHours;
import ejsp.shop.Stretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The first stretches of some {@link OpenHours} as a table, which answers in a few nanoseconds. The
 * last stretch never closes, so beyond the table the answers are too early.
 */
final class OpenTable {
  private static final int BUCKETS_PER_STRETCH = 8;

  private final OpenHours hours;

  /** By stretch: its ends, how far rounding may pass its end, and the open time before it. */
  private final double[] from;

  private final double[] to;
  private final double[] grace;
  private final double[] openBefore;
  private final boolean[] followsOutage;

  /** The first stretch that ends after each of some evenly spaced times. */
  private final int[] firstOfBucket;

  private final double bucketsPerTime;

  /** Up to here the table is true. */
  final double horizon;

  OpenTable(OpenHours hours, double wantedHorizon, int mostStretches) {
    this.hours = hours;
    List<Stretch> open = new ArrayList<>(hours.stretches(0, wantedHorizon, mostStretches));
    horizon = open.size() < mostStretches ? wantedHorizon : open.get(open.size() - 1).to();
    if (open.isEmpty() || open.get(open.size() - 1).to() < horizon) {
      open.add(new Stretch(horizon, horizon));
    }
    from = open.stream().mapToDouble(Stretch::from).toArray();
    to = open.stream().mapToDouble(Stretch::to).toArray();
    to[to.length - 1] = Double.POSITIVE_INFINITY;
    grace = Arrays.stream(from).map(OpenHours::rounding).toArray();
    openBefore = new double[from.length];
    followsOutage = new boolean[from.length];
    for (int next = 1; next < from.length; next++) {
      openBefore[next] = openBefore[next - 1] + (to[next - 1] - from[next - 1]);
      followsOutage[next] = !Double.isNaN(hours.outageEndWithin(to[next - 1], from[next]));
    }
    firstOfBucket = new int[BUCKETS_PER_STRETCH * from.length];
    bucketsPerTime = firstOfBucket.length / horizon;
    Arrays.setAll(
        firstOfBucket,
        bucket -> stretchAt(bucket / bucketsPerTime, bucket == 0 ? 0 : firstOfBucket[bucket - 1]));
  }

  /** The open time since time 0. */
  double openUntil(double time) {
    int stretch = stretchAt(time);
    return openBefore[stretch] + (Math.max(time, from[stretch]) - from[stretch]);
  }

  /** When so much open time has passed since the given time. */
  double afterOpenTime(double time, double length) {
    int stretch = stretchAt(time);
    double end = Math.max(time, from[stretch]) + length;
    for (; end > to[stretch]; stretch++) {
      end += from[stretch + 1] - to[stretch];
    }
    return end;
  }

  /** The earliest end of work that pauses while the resource is closed, and avoids outages. */
  double pausingEnd(double earliest, double length) {
    if (length == 0) {
      return earliest;
    }
    int stretch = stretchAt(earliest);
    double end = Math.max(earliest, from[stretch]) + length;
    while (end > to[stretch] + grace[stretch]) {
      stretch++;
      end = from[stretch] + (followsOutage[stretch] ? length : end - to[stretch - 1]);
    }
    return end;
  }

  /** The same where the setup need not wait for the job. An outage undoes a setup. */
  double endWithSetupAhead(double jobReady, double free, double setup, double work) {
    double end = Math.max(pausingEnd(jobReady, work), pausingEnd(free, setup + work));
    double reopened = setup > 0 ? hours.outageEndWithin(free, end) : Double.NaN;
    while (!Double.isNaN(reopened)) {
      end = Math.max(end, pausingEnd(reopened, setup + work));
      reopened = hours.outageEndWithin(reopened, end);
    }
    return end;
  }

  /** The earliest end of a leg, which cannot pause. */
  double unbrokenEnd(double earliest, double length) {
    if (length == 0) {
      return earliest;
    }
    int stretch = stretchAt(earliest);
    double end = Math.max(earliest, from[stretch]) + length;
    while (end > to[stretch] + grace[stretch]) {
      end = from[++stretch] + length;
    }
    return end;
  }

  /** The latest start of pausing work that is to end by the given time. */
  double pausingStart(double latestEnd, double length) {
    if (length == 0) {
      return latestEnd;
    }
    int stretch = stretchAt(Math.max(0, latestEnd));
    double start = (latestEnd > from[stretch] || stretch == 0 ? latestEnd : to[--stretch]) - length;
    for (; start < from[stretch] - grace[stretch] && stretch > 0; stretch--) {
      start = to[stretch - 1] - (followsOutage[stretch] ? length : from[stretch] - start);
    }
    return start;
  }

  /** The latest start of a leg that is to end by the given time. */
  double unbrokenStart(double latestEnd, double length) {
    if (length == 0) {
      return latestEnd;
    }
    int stretch = stretchAt(Math.max(0, latestEnd));
    double start = latestEnd - length;
    while (start < from[stretch] - grace[stretch] && stretch > 0) {
      start = to[--stretch] - length;
    }
    return start;
  }

  /** The first stretch that ends after this time. */
  private int stretchAt(double time) {
    return stretchAt(
        time, firstOfBucket[Math.min(firstOfBucket.length - 1, (int) (time * bucketsPerTime))]);
  }

  private int stretchAt(double time, int first) {
    int stretch = first;
    while (to[stretch] <= time) {
      stretch++;
    }
    return stretch;
  }
}
