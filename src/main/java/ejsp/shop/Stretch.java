package ejsp.shop;

import ejsp.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The time from {@code from} up to, but not including, {@code to}. */
public record Stretch(double from, double to) {
  public Stretch {
    Require.moment("the start", from);
    Require.moment("the end", to);
    if (to < from) {
      throw new InvalidInputException(
          "the stretch from %s to %s ends before it starts; give the start first"
              .formatted(Numbers.exact(from), Numbers.exact(to)));
    }
  }

  public double length() {
    return to - from;
  }

  /** The same time in order, with stretches that touch or overlap joined, and none empty. */
  @Internal
  public static List<Stretch> joined(List<Stretch> stretches) {
    List<Stretch> joined = new ArrayList<>();
    for (Stretch next :
        stretches.stream().sorted(Comparator.comparingDouble(Stretch::from)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && next.from <= joined.get(last).to) {
        joined.set(
            last, new Stretch(joined.get(last).from, Math.max(joined.get(last).to, next.to)));
      } else if (next.length() > 0) {
        joined.add(next);
      }
    }
    return joined;
  }
}
