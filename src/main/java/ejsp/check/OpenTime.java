package ejsp.check;

import ejsp.shop.Availability;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures how long a resource is open, from the shop's records and apart from the decoder. */
final class OpenTime {
  private final @Nullable ShiftCalendar calendar;
  private final List<Stretch> closed;
  private final List<Stretch> outages;

  OpenTime(Shop shop, Availability availability) {
    calendar = shop.calendarOf(availability).orElse(null);
    outages = availability.outages();
    closed =
        Stream.concat(availability.breaks().stream(), outages.stream())
            .sorted(Comparator.comparingDouble(Stretch::from))
            .toList();
  }

  /** The time between two times for which the resource is closed. It is 0 if they are reversed. */
  double closed(double from, double to) {
    double sum = 0;
    double reached = from;
    for (Stretch stretch : closed) {
      double start = Math.min(Math.max(stretch.from(), reached), to);
      double end = Math.min(stretch.to(), to);
      if (start < end) {
        sum += offShift(reached, start) + (end - start);
        reached = end;
      }
    }
    return sum + offShift(reached, to);
  }

  /** An outage that overlaps the stretch by more than the tolerance. */
  Optional<Stretch> outageWithin(double from, double to) {
    return outages.stream()
        .filter(each -> !Findings.notAfter(Math.min(to, each.to()), Math.max(from, each.from())))
        .findFirst();
  }

  private double offShift(double from, double to) {
    if (calendar == null || !(from < to)) {
      return 0;
    }
    double period = calendar.period();
    double first = Math.floor(from / period);
    double last = Math.floor(to / period);
    double open = 0;
    for (Stretch shift : calendar.open()) {
      open +=
          (last - first) * shift.length()
              + part(shift, to - last * period)
              - part(shift, from - first * period);
    }
    return Math.max(0, to - from - open);
  }

  /** How much of a shift is over at this time within the period. */
  private static double part(Stretch shift, double time) {
    return Math.max(0, Math.min(time, shift.to()) - shift.from());
  }
}
