package ejsp.shop;

import ejsp.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * Opening hours that repeat from time 0.
 *
 * @param open in order and within the period; where two touch, one shift hands over to the next
 */
public record ShiftCalendar(String name, double period, List<Stretch> open) {
  public ShiftCalendar {
    Require.name("a calendar's name", name);
    Require.positive("period", period);

    open = List.copyOf(open);
    checkOrder(open, period);
    if (open.stream().allMatch(stretch -> stretch.length() == 0)) {
      throw new InvalidInputException(
          "calendar '" + name + "' is never open; give it at least one open stretch");
    }
  }

  /**
   * The longest time without closing, also across the period's end. Infinite if it never closes.
   */
  @Internal
  public double longestOpen() {
    List<Stretch> joined = Stretch.joined(open);
    Stretch first = joined.get(0);
    Stretch last = joined.get(joined.size() - 1);
    double longest = joined.stream().mapToDouble(Stretch::length).max().orElseThrow();
    if (first.from() > 0 || last.to() < period) {
      return longest;
    }
    return joined.size() == 1
        ? Double.POSITIVE_INFINITY
        : Math.max(longest, first.length() + last.length());
  }

  /** The time before, between and after the open stretches of one period. Some may be empty. */
  @Internal
  public List<Stretch> closed() {
    List<Stretch> closed = new ArrayList<>();
    double from = 0;
    for (Stretch stretch : open) {
      closed.add(new Stretch(from, stretch.from()));
      from = stretch.to();
    }
    closed.add(new Stretch(from, period));
    return closed;
  }

  private static void checkOrder(List<Stretch> open, double period) {
    double earliest = 0;
    for (Stretch stretch : open) {
      if (stretch.from() < 0 || stretch.to() > period) {
        throw wrong(
            stretch,
            "is not within the period of "
                + Numbers.exact(period)
                + "; split it at the period's end");
      }
      if (stretch.from() < earliest) {
        throw wrong(
            stretch, "starts before the previous one ends; list them in order, without overlap");
      }
      earliest = stretch.to();
    }
  }

  private static InvalidInputException wrong(Stretch stretch, String complaint) {
    return new InvalidInputException(
        "the open stretch from %s to %s %s"
            .formatted(Numbers.exact(stretch.from()), Numbers.exact(stretch.to()), complaint));
  }
}
