package ejsp.bounds;

import java.util.Arrays;

/**
 * Openings of one length, each with the least excess by which it is reached. It holds every one
 * whose excess is below {@link #cutoff}, and lowers that whenever it is full. Millions of them take
 * a few flat arrays.
 */
final class Layer {
  private static final int SAMPLE = 255;
  private static final double SHARE_KEPT = 0.7;

  /** The bytes of an opening, without its key. */
  static final int BYTES_EACH = 32;

  final long[] keys;
  final double[] excess;
  final double[] time;
  int size;
  double cutoff;

  private final int words;

  /** An open hash table of positions, each plus 1. */
  private final int[] slots;

  Layer(int capacity, int words) {
    this.words = words;
    keys = new long[capacity * words];
    excess = new double[capacity];
    time = new double[capacity];
    slots = new int[Integer.highestOneBit(capacity) * 4];
  }

  void clear(double newCutoff) {
    cutoff = newCutoff;
    size = 0;
    Arrays.fill(slots, 0);
  }

  /** The excess must be below the cutoff. */
  void offer(long[] key, double newExcess, double newTime) {
    int slot = slotOf(key, 0);
    int at = slots[slot] - 1;
    if (at < 0) {
      at = size++;
      slots[slot] = size;
      System.arraycopy(key, 0, keys, at * words, words);
    } else if (excess[at] <= newExcess) {
      return;
    }
    excess[at] = newExcess;
    time[at] = newTime;
    if (size == excess.length) {
      thin();
    }
  }

  /** No opening of this length has less excess. */
  double least() {
    return Arrays.stream(excess, 0, size).reduce(cutoff, Math::min);
  }

  private int slotOf(long[] source, int from) {
    long hash = 0;
    for (int word = 0; word < words; word++) {
      hash = (hash ^ source[from + word]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32) & (slots.length - 1);
    while (slots[slot] != 0 && !holds(slots[slot] - 1, source, from)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean holds(int at, long[] source, int from) {
    for (int word = 0; word < words; word++) {
      if (keys[at * words + word] != source[from + word]) {
        return false;
      }
    }
    return true;
  }

  private void thin() {
    int full = size;
    double[] sample = new double[SAMPLE];
    Arrays.setAll(sample, index -> excess[(int) ((long) index * full / SAMPLE)]);
    Arrays.sort(sample);
    clear(sample[(int) (SHARE_KEPT * SAMPLE)]);
    for (int at = 0; at < full; at++) {
      if (excess[at] < cutoff) {
        System.arraycopy(keys, at * words, keys, size * words, words);
        excess[size] = excess[at];
        time[size] = time[at];
        slots[slotOf(keys, size * words)] = size + 1;
        size++;
      }
    }
  }
}
