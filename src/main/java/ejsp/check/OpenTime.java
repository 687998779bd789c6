package ejsp.check;

import ejsp.shop.Availability;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Measures how long a resource is closed, from the shop's records and apart from the decoder. */
final class OpenTime {
  /** Breaks and outages together, and outages alone. */
  private final NavigableMap<Double, Stretch> closures;

  private final NavigableMap<Double, Stretch> outages;

  /** NaN without a calendar. */
  private final double period;

  /** By the end of each shift in a period: its start, and the open time before it. */
  private final NavigableMap<Double, Shift> shifts = new TreeMap<>();

  private final double openPerPeriod;

  private record Shift(double from, double openBefore) {}

  OpenTime(Shop shop, Availability availability) {
    outages = byEnd(availability.outages().stream());
    closures =
        byEnd(Stream.concat(availability.breaks().stream(), availability.outages().stream()));
    Optional<ShiftCalendar> calendar = shop.calendarOf(availability);
    period = calendar.map(ShiftCalendar::period).orElse(Double.NaN);
    double open = 0;
    for (Stretch shift : calendar.map(ShiftCalendar::open).orElse(List.of())) {
      shifts.putIfAbsent(shift.to(), new Shift(shift.from(), open));
      open += shift.length();
    }
    openPerPeriod = open;
  }

  /** The time between two times for which the resource is closed. It is 0 if they are reversed. */
  double closed(double from, double to) {
    double sum = 0;
    double reached = from;
    for (Stretch closure : closures.tailMap(from, false).values()) {
      double start = Math.max(closure.from(), from);
      if (!(start < to)) {
        break;
      }
      double end = Math.min(closure.to(), to);
      sum += offShift(reached, start) + (end - start);
      reached = end;
    }
    return sum + offShift(reached, to);
  }

  /** When so much open time has passed since a start, or the limit if that comes first. */
  double after(double start, double length, double limit) {
    double early = start;
    double late = limit;
    for (double middle = (early + late) / 2;
        early < middle && middle < late;
        middle = (early + late) / 2) {
      if (middle - start - closed(start, middle) < length) {
        early = middle;
      } else {
        late = middle;
      }
    }
    return late;
  }

  /** The next time at which a break or an outage starts or ends. Infinite if there is none. */
  double nextEdgeOfClosure(double time) {
    Map.Entry<Double, Stretch> next = closures.higherEntry(time);
    if (next == null) {
      return Double.POSITIVE_INFINITY;
    }
    return next.getValue().from() > time ? next.getValue().from() : next.getKey();
  }

  /** An outage that overlaps the stretch by more than the tolerance. */
  Optional<Stretch> outageWithin(double from, double to) {
    for (Stretch outage : outages.tailMap(from, false).values()) {
      if (!(outage.from() < to)) {
        break;
      }
      if (!Findings.notAfter(Math.min(to, outage.to()), Math.max(from, outage.from()))) {
        return Optional.of(outage);
      }
    }
    return Optional.empty();
  }

  private double offShift(double from, double to) {
    if (Double.isNaN(period) || !(from < to)) {
      return 0;
    }
    double first = Math.floor(from / period);
    double last = Math.floor(to / period);
    double open =
        (last - first) * openPerPeriod
            + openUntil(to - last * period)
            - openUntil(from - first * period);
    return Math.max(0, to - from - open);
  }

  /** The open time from the start of a period to a time within it. */
  private double openUntil(double time) {
    Map.Entry<Double, Shift> next = shifts.higherEntry(time);
    return next == null
        ? openPerPeriod
        : next.getValue().openBefore + Math.max(0, time - next.getValue().from);
  }

  /** The stretches by their ends, with those that overlap made one. */
  private static NavigableMap<Double, Stretch> byEnd(Stream<Stretch> stretches) {
    NavigableMap<Double, Stretch> byEnd = new TreeMap<>();
    for (Stretch next : stretches.sorted(Comparator.comparingDouble(Stretch::from)).toList()) {
      Stretch whole = next;
      if (!byEnd.isEmpty() && next.from() <= byEnd.lastKey()) {
        Stretch last = byEnd.pollLastEntry().getValue();
        whole = new Stretch(last.from(), Math.max(last.to(), next.to()));
      }
      byEnd.put(whole.to(), whole);
    }
    return byEnd;
  }
}
