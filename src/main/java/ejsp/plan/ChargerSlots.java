package ejsp.plan;

import java.util.Arrays;

/**
 * When the chargers are taken. A charge gets the first gap that is long enough, so its place in the
 * queue follows its time, and not its trip's place in the plan.
 */
public final class ChargerSlots {
  private static final int FIRST_ROOM = 8;

  private final double[] ready;

  /** By charger: the start and the end of each charge, in order. */
  private final double[][] edges;

  private final int[] size;

  public ChargerSlots(Charging charging) {
    ready = charging.ready;
    edges = new double[ready.length][FIRST_ROOM];
    size = new int[ready.length];
  }

  public void clear() {
    Arrays.fill(size, 0);
  }

  /** Takes over the slots of the same chargers. */
  public void copy(ChargerSlots other) {
    for (int charger = 0; charger < size.length; charger++) {
      size[charger] = other.size[charger];
      makeRoom(charger);
      System.arraycopy(other.edges[charger], 0, edges[charger], 0, size[charger]);
    }
  }

  /** The first start from this time on at which the charger is free for so long. */
  public double firstFit(int charger, double from, double length) {
    double[] taken = edges[charger];
    double start = Math.max(from, ready[charger]);
    for (int slot = firstEndingAfter(charger, start); slot < size[charger]; slot += 2) {
      if (start <= taken[slot] && start + length <= taken[slot] + OpenHours.rounding(start)) {
        break;
      }
      start = taken[slot + 1];
    }
    return start;
  }

  /** Takes a stretch that {@link #firstFit} has found. */
  public void book(int charger, double start, double end) {
    int slot = firstEndingAfter(charger, start);
    size[charger] += 2;
    makeRoom(charger);
    double[] taken = edges[charger];
    System.arraycopy(taken, slot, taken, slot + 2, size[charger] - 2 - slot);
    taken[slot] = start;
    taken[slot + 1] = end;
  }

  /** When the first charge starts that ends after this time. Infinite if there is none. */
  public double nextStart(int charger, double time) {
    int slot = firstEndingAfter(charger, time);
    return slot < size[charger] ? edges[charger][slot] : Double.POSITIVE_INFINITY;
  }

  /** From the back, since plans are mostly in order of time. */
  private int firstEndingAfter(int charger, double time) {
    int slot = size[charger];
    while (slot > 0 && edges[charger][slot - 1] > time) {
      slot -= 2;
    }
    return slot;
  }

  private void makeRoom(int charger) {
    if (size[charger] > edges[charger].length) {
      edges[charger] = Arrays.copyOf(edges[charger], 2 * size[charger]);
    }
  }
}
