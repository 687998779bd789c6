package ejsp.exact.model;

import ejsp.shop.Availability;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * When one machine or vehicle is closed, in ticks, up to a horizon. An edge between two ticks is
 * moved so that more time is open, and so no schedule is lost.
 *
 * @param period that of the calendar, cut off after the horizon; 0 without one
 * @param offShift the closed time within one period
 * @param closures breaks and outages together
 */
public record ClosedTicks(
    long period, List<Span> offShift, List<Span> closures, List<Span> outages) {
  /** Covers a month of two shifts with meal breaks. Beyond it, CP-SAT reasons far more slowly. */
  public static final int MOST_UNROLLED = 64;

  /** The ticks from one up to another. Those of one list are in order, and do not overlap. */
  public record Span(long from, long to) {
    public long length() {
      return to - from;
    }
  }

  /** The grid must have {@link TickGrid#hasWholePeriods whole periods}. */
  public static ClosedTicks of(TickGrid grid, Availability availability, long horizon) {
    Optional<ShiftCalendar> calendar = grid.scope.shop.shop.calendarOf(availability);
    long period = calendar.map(each -> Math.round(each.period() * grid.time.ticks())).orElse(0L);
    List<Stretch> closures =
        Stream.concat(availability.breaks().stream(), availability.outages().stream()).toList();
    return new ClosedTicks(
        Math.min(period, horizon + 1),
        spans(grid, calendar.map(ShiftCalendar::closed).orElse(List.of()), horizon),
        spans(grid, closures, horizon),
        spans(grid, availability.outages(), horizon));
  }

  /** How many closed stretches a resource has up to a time, at most. */
  static double count(Shop shop, Availability availability, double horizon) {
    return availability.breaks().size()
        + availability.outages().size()
        + shop.calendarOf(availability)
            .map(each -> Math.ceil(horizon / each.period()) * each.closed().size())
            .orElse(0.0);
  }

  public boolean isEmpty() {
    return offShift.isEmpty() && closures.isEmpty();
  }

  /** The calendar's open ticks from 0 up to a time. */
  public long shiftTicks(long time) {
    return offShift.isEmpty()
        ? time
        : time / period * outside(offShift, period) + outside(offShift, time % period);
  }

  /** The calendar's closed stretches that start before a time, up to {@link #MOST_UNROLLED}. */
  public List<Span> firstOffShifts(long before) {
    List<Span> spans = new ArrayList<>();
    for (long start = 0;
        !offShift.isEmpty() && start < before && spans.size() < MOST_UNROLLED;
        start += period) {
      for (Span span : offShift) {
        int last = spans.size() - 1;
        long from = start + span.from;
        if (last >= 0 && spans.get(last).to == from) {
          spans.set(last, new Span(spans.get(last).from, start + span.to));
        } else if (from < before) {
          spans.add(new Span(from, start + span.to));
        }
      }
    }
    return spans.subList(0, Math.min(MOST_UNROLLED, spans.size()));
  }

  /** The open stretches that end within the first period. The first may start before time 0. */
  public List<Span> shifts() {
    List<Span> shifts = new ArrayList<>();
    long opened = offShift.get(offShift.size() - 1).to - period;
    for (Span span : offShift) {
      if (opened < span.from) {
        shifts.add(new Span(opened, span.from));
      }
      opened = span.to;
    }
    return shifts;
  }

  /** The ticks from 0 up to a time that lie in none of the spans. */
  public static long outside(List<Span> spans, long time) {
    return time
        - spans.stream().mapToLong(span -> Math.max(0, Math.min(time, span.to) - span.from)).sum();
  }

  private static List<Span> spans(TickGrid grid, List<Stretch> stretches, long horizon) {
    double ticks = grid.time.ticks();
    double last = (horizon + 1) / ticks;
    return Stretch.joined(stretches).stream()
        .filter(stretch -> stretch.from() < last && stretch.to() > 0)
        .map(
            stretch ->
                new Span(
                    grid.time.countUp(Math.max(0, stretch.from())),
                    stretch.to() < last ? grid.time.count(stretch.to()) : horizon + 1))
        .filter(span -> span.length() > 0)
        .toList();
  }
}
