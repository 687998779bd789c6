package ejsp.bounds;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * The cheapest way of each job through a {@link Market}, by dynamic programming over cells of time.
 * The last cell stands for all time from the end on.
 *
 * <p>A strict grid rounds in the job's favour, so that no schedule is cheaper. A loose one rounds
 * to the nearest cell, which gives better prices on few cells, and books what the jobs use.
 */
final class Bookings {
  private final double now;
  private final double end;
  private final int cells;
  private final double cell;
  private final boolean strict;

  /** By clock and cell: the reading at its start. */
  private final double[][] readings;

  /** By stop and cell: the least rent for being there by then, and the hop and cell before. */
  private final double[][] rent;

  private final int[][] viaHop;
  private final int[][] viaCell;

  Bookings(Market market, double now, double end, int cells, int stops, boolean strict) {
    this.now = now;
    this.end = end;
    this.cells = cells;
    this.strict = strict;
    cell = (end - now) / cells;
    readings = new double[market.clocks.length][cells + 1];
    for (int index = 0; index < readings.length; index++) {
      int clock = index;
      Arrays.setAll(readings[clock], at -> market.reading(clock, now + at * cell));
    }
    rent = new double[stops][cells + 1];
    viaHop = new int[stops][cells + 1];
    viaCell = new int[stops][cells + 1];
  }

  /**
   * The least that a job pays in rents and for the time of its completion. It is infinite if the
   * job cannot be complete by the latest time.
   */
  double cheapest(Journey job, double latest, DoubleUnaryOperator completion, WorkLimit limit) {
    travel(job, latest, limit);
    int last = job.stops() - 1;
    IntToDoubleFunction total = at -> rent[last][at] + completion.applyAsDouble(now + at * cell);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at <= cells; at++) {
      if (rent[last][at] < least && total.applyAsDouble(at) < least) {
        least = total.applyAsDouble(at);
        best = at;
      }
    }
    if (!strict && Double.isFinite(least)) {
      book(job, best);
    }
    return least;
  }

  /** Fills the table of rents, from the first stop to the last. */
  private void travel(Journey job, double latest, WorkLimit limit) {
    Arrays.fill(rent[0], 0);
    for (int stop = 1; stop < job.stops(); stop++) {
      Arrays.fill(rent[stop], Double.POSITIVE_INFINITY);
    }
    boolean[] waited = new boolean[job.stops()];
    for (int index = 0; index < job.hops().size(); index++) {
      Journey.Hop hop = job.hops().get(index);
      if (!waited[hop.from()]) {
        allowWaiting(hop.from());
        waited[hop.from()] = true;
      }
      limit.spend(make(hop, index, latest) * (1 + hop.uses().size() * (strict ? 2 : 0.5)));
    }
  }

  private void allowWaiting(int stop) {
    double[] least = rent[stop];
    for (int at = 1; at <= cells; at++) {
      if (least[at - 1] <= least[at]) {
        least[at] = least[at - 1];
        viaHop[stop][at] = viaHop[stop][at - 1];
        viaCell[stop][at] = viaCell[stop][at - 1];
      }
    }
  }

  /** Tries the hop from each cell, and returns how many those were. */
  private int make(Journey.Hop hop, int index, double latest) {
    double[] clock = readings[hop.clock()];
    double[] before = rent[hop.from()];
    double[] after = rent[hop.to()];
    Market.Use[] uses = hop.uses().toArray(Market.Use[]::new);
    double noise = 1e-8 + 1e-9 * end;
    double length = hop.length() + (strict || hop.length() == 0 ? -noise : cell / 2);
    int lag = cellOf(now + hop.lag() + (strict ? -noise : cell / 2));
    int first = cellOf(hop.head() - noise);
    while (first < cells && before[first] == Double.POSITIVE_INFINITY) {
      first++;
    }
    int last = cellOf(latest - hop.rest() + (strict ? noise : cell / 2));
    // Rounding to the nearest cell may make a job late that is not.
    last = strict ? last : Math.max(first, last);
    int done = first;
    for (int at = first; at <= last; at++) {
      done = Math.max(done, at);
      while (done < cells && clock[done + 1] < clock[at] + length) {
        done++;
      }
      int ready = Math.min(cells, done + lag);
      double paid = before[at] + rentAt(uses, clock, at);
      if (paid < after[ready]) {
        after[ready] = paid;
        viaHop[hop.to()][ready] = index;
        viaCell[hop.to()][ready] = at;
      }
    }
    return Math.max(0, last - first + 1);
  }

  private double rentAt(Market.Use[] uses, double[] clock, int at) {
    double sum = 0;
    for (Market.Use use : uses) {
      if (!strict) {
        sum += use.rents().between(clock[at] + use.from(), clock[at] + use.to());
      } else if (at < cells) {
        sum += use.rents().least(clock[at], clock[at + 1], use.from(), use.to());
      }
    }
    return sum;
  }

  private void book(Journey job, int completed) {
    for (int stop = job.stops() - 1, at = completed; stop > 0; ) {
      Journey.Hop hop = job.hops().get(viaHop[stop][at]);
      at = viaCell[stop][at];
      stop = hop.from();
      double reading = readings[hop.clock()][at];
      hop.uses().forEach(use -> use.rents().book(reading + use.from(), reading + use.to()));
    }
  }

  private int cellOf(double time) {
    return (int) Math.max(0, Math.min(cells, Math.floor((time - now) / cell)));
  }
}
