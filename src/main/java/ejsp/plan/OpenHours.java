package ejsp.plan;

import ejsp.shop.Availability;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * When one machine or vehicle is open. The calendar is never unrolled: whole periods are counted by
 * a division, so no answer takes longer for a later time.
 *
 * <p>Work that overruns a closing time by rounding alone counts as done, and does not wait for the
 * next morning.
 */
public final class OpenHours {
  /** Infinite for a resource whose calendar never closes. */
  private final double period;

  private final double openPerPeriod;
  private final double longestOpen;

  /** The closed time within one period. */
  private final Pauses nights;

  /** Breaks and outages on the wall clock, and on a clock that runs in the calendar's open time. */
  private final Pauses closures;

  private final Pauses closuresInShifts;
  private final double[] outageFrom;
  private final double[] outageTo;

  public OpenHours(Shop shop, Availability availability) {
    ShiftCalendar calendar =
        shop.calendarOf(availability)
            .filter(each -> Double.isFinite(each.longestOpen()))
            .orElse(null);
    period = calendar == null ? Double.POSITIVE_INFINITY : calendar.period();
    longestOpen = calendar == null ? Double.POSITIVE_INFINITY : calendar.longestOpen();
    nights = new Pauses(calendar == null ? List.of() : calendar.closed());
    openPerPeriod = nights.shownAt(period);
    List<Stretch> closed =
        Stream.concat(availability.breaks().stream(), availability.outages().stream()).toList();
    closures = new Pauses(closed);
    closuresInShifts = new Pauses(closed.stream().map(this::inShifts).toList());
    List<Stretch> outages = Stretch.joined(availability.outages());
    outageFrom = outages.stream().mapToDouble(Stretch::from).toArray();
    outageTo = outages.stream().mapToDouble(Stretch::to).toArray();
  }

  /** Machines first, and then vehicles. Those that are open at the same times share an entry. */
  public static OpenHours[] byResource(Shop shop) {
    Map<Availability, OpenHours> shared = new HashMap<>();
    return shop.availabilities().stream()
        .map(each -> shared.computeIfAbsent(each, same -> new OpenHours(shop, same)))
        .toArray(OpenHours[]::new);
  }

  /** The open time between two times. */
  public double between(double from, double to) {
    return worked(to) - worked(from);
  }

  /** The first open moment from this time on. */
  public double opening(double time) {
    double opening = timeOf(worked(time), rounding(time));
    return opening - time > rounding(time) ? opening : time;
  }

  /** When the stretch closes that is open at this time. Infinite if it never does. */
  public double closing(double time) {
    return Math.min(shiftEnd(time + rounding(time) / 2), nextClosure(time));
  }

  /** When the next break or outage starts, from an open time on. Infinite if none does. */
  double nextClosure(double time) {
    return closures.nextFrom(time + rounding(time) / 2);
  }

  /** When so much open time has passed since the start. */
  public double after(double start, double length) {
    if (length == 0) {
      return start;
    }
    double unpaused = start + length;
    double end = timeOf(worked(start) + length, -rounding(unpaused));
    return end - unpaused > rounding(unpaused) ? end : unpaused;
  }

  /** Whether something that cannot pause is short enough ever to be done. */
  public boolean canHold(double length) {
    return length <= longestOpen + rounding(0);
  }

  /**
   * The first start from this time on of something that cannot pause. Infinite if there is none.
   */
  public double unbroken(double time, double length) {
    if (length == 0) {
      return time;
    }
    if (!canHold(length)) {
      return Double.POSITIVE_INFINITY;
    }
    double start = opening(time);
    for (double close = closing(start);
        start + length > close + rounding(close);
        close = closing(start)) {
      start = opening(close);
    }
    return start;
  }

  /** The end of the first outage that overlaps the stretch, or NaN if none does. */
  public double outageEndWithin(double from, double to) {
    int next = Pauses.countBelow(outageTo, from + rounding(from));
    boolean overlaps =
        next < outageTo.length && Math.max(from, outageFrom[next]) < to - 2 * rounding(to);
    return overlaps ? outageTo[next] : Double.NaN;
  }

  /** The open stretches between two times, cut to them, and no more than so many. */
  public List<Stretch> stretches(double from, double to, int most) {
    List<Stretch> open = new ArrayList<>();
    double start = opening(from);
    while (start < to && open.size() < most) {
      double close = closing(start);
      open.add(new Stretch(start, Math.min(close, to)));
      start = close < to ? opening(close) : to;
    }
    return open;
  }

  /** The open time since some fixed moment. */
  private double worked(double time) {
    return closuresInShifts.shownAt(shiftTime(time));
  }

  private double timeOf(double worked, double nudge) {
    double shiftTime = closuresInShifts.timeOf(worked, nudge);
    if (Double.isInfinite(period)) {
      return shiftTime;
    }
    double periods = Math.floor((shiftTime + nudge) / openPerPeriod);
    return periods * period + nights.timeOf(shiftTime - periods * openPerPeriod, nudge);
  }

  /** The calendar's open time since time 0. */
  private double shiftTime(double time) {
    if (Double.isInfinite(period)) {
      return time;
    }
    double periods = Math.floor(time / period);
    return periods * openPerPeriod + nights.shownAt(time - periods * period);
  }

  private double shiftEnd(double time) {
    if (Double.isInfinite(period)) {
      return period;
    }
    double periodStart = Math.floor(time / period) * period;
    double end = nights.nextFrom(time - periodStart);
    return periodStart + (Double.isFinite(end) ? end : period + nights.nextFrom(0));
  }

  private Stretch inShifts(Stretch stretch) {
    double from = shiftTime(stretch.from());
    return new Stretch(from, Math.max(from, shiftTime(stretch.to())));
  }

  /** Above what sums of times lose, and far below what the checker allows. */
  public static double rounding(double time) {
    return 1e-9 + 1e-12 * Math.abs(time);
  }
}
