package ejsp.bounds;

import java.util.Arrays;

/**
 * The least excess of the first tasks in any order of some {@link Visits}, by dynamic programming.
 * An opening is how far each job has come, and which task was the last.
 */
final class Openings {
  private static final int OPENINGS_BETWEEN_LOOKS = 4096;

  /** Storing an opening mostly misses the processor's cache. */
  private static final int STEPS_TO_STORE = 6;

  private final Visits visits;
  private final Tolls tolls;

  /** A key has a field of bits for each job, and then one for the last task. */
  private final int[] word;

  private final int[] shift;
  private final long[] mask;
  private final int lastField;
  private final long[] key;

  /** By the number of gaps passed. The last entry is for whole orders. */
  private final double[] least;

  Openings(Visits visits, Tolls tolls) {
    this.visits = visits;
    this.tolls = tolls;
    lastField = visits.chains.length;
    word = new int[lastField + 1];
    shift = new int[lastField + 1];
    mask = new long[lastField + 1];
    int used = 0;
    for (int field = 0; field <= lastField; field++) {
      int most = field == lastField ? visits.count() : visits.chains[field].length;
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(most);
      used += used % Long.SIZE + bits > Long.SIZE ? Long.SIZE - used % Long.SIZE : 0;
      word[field] = used / Long.SIZE;
      shift[field] = used % Long.SIZE;
      mask[field] = (1L << bits) - 1;
      used += bits;
    }
    key = new long[word[lastField] + 1];
    least = new double[visits.count() + 2];
  }

  int bytesEach() {
    return Layer.BYTES_EACH + Long.BYTES * key.length;
  }

  /** No order has less excess in its first so many gaps. */
  double least(int gaps) {
    return least[gaps];
  }

  /**
   * Raises what is known, with room for so many openings of each length.
   *
   * @param enough an excess beyond which nobody is interested
   * @return whether there was room and time for all that matter
   */
  boolean search(int width, double enough, WorkLimit limit) {
    Layer layer = new Layer(width, key.length);
    Layer next = new Layer(width, key.length);
    layer.clear(enough);
    Arrays.fill(key, 0);
    key[word[lastField]] = (long) visits.count() << shift[lastField];
    layer.offer(key, 0, 0);
    for (int gaps = 1; gaps <= visits.count() && layer.size > 0; gaps++) {
      if (!extend(layer, next, limit)) {
        return false;
      }
      Layer done = layer;
      layer = next;
      next = done;
      raise(gaps, layer.least());
    }
    double whole = closed(layer);
    raise(visits.count() + 1, whole);
    return whole < layer.cutoff || layer.cutoff == enough;
  }

  /** Excess only grows along an order. */
  private void raise(int gaps, double excess) {
    for (int later = gaps; later < least.length; later++) {
      least[later] = Math.max(least[later], excess);
    }
  }

  private boolean extend(Layer layer, Layer next, WorkLimit limit) {
    next.clear(layer.cutoff);
    for (int at = 0; at < layer.size; at++) {
      if (at % OPENINGS_BETWEEN_LOOKS == 0 && limit.isSpent()) {
        return false;
      }
      if (layer.excess[at] < next.cutoff) {
        limit.spend(lastField / 2.0 + STEPS_TO_STORE * extend(layer, at, next));
      }
    }
    return true;
  }

  /** Tries each job's next task after an opening, and returns how many were worth offering. */
  private int extend(Layer layer, int at, Layer next) {
    int last = field(layer, at, lastField);
    double[] gap = visits.gap[last];
    double[] notBefore = visits.notBefore[last];
    double now = layer.time[at];
    double paid = layer.excess[at] - tolls.leaving[last];
    int offered = 0;
    for (int job = 0; job < lastField; job++) {
      int[] chain = visits.chains[job];
      int done = field(layer, at, job);
      if (done < chain.length) {
        int task = chain[done];
        double start = Math.max(now + gap[task], notBefore[task]);
        double excess = paid + (start - now) - tolls.entering[task];
        if (excess < next.cutoff) {
          System.arraycopy(layer.keys, at * key.length, key, 0, key.length);
          key[word[job]] += 1L << shift[job];
          key[word[lastField]] += (long) (task - last) << shift[lastField];
          next.offer(key, excess, start + visits.length[task]);
          offered++;
        }
      }
    }
    return offered;
  }

  /** The least excess of a whole order, given the openings that have every task. */
  private double closed(Layer layer) {
    int end = visits.count();
    double best = layer.cutoff;
    for (int at = 0; at < layer.size; at++) {
      int last = field(layer, at, lastField);
      double toEnd = visits.gap[last][end] - tolls.leaving[last] - tolls.entering[end];
      best = Math.min(best, layer.excess[at] + toEnd);
    }
    return best;
  }

  private int field(Layer layer, int at, int field) {
    return (int) (layer.keys[at * key.length + word[field]] >>> shift[field] & mask[field]);
  }
}
