package ejsp.bounds;

import ejsp.plan.OpenHours;
import java.util.LinkedHashMap;
import java.util.Map;

/** The work that some machines or vehicles can do together in their open time. */
final class Capacity {
  private final Map<OpenHours, Double> rates = new LinkedHashMap<>();

  /** Adds a resource that does so much work in a unit of its open time. */
  void add(OpenHours hours, double rate) {
    rates.merge(hours, rate, Double::sum);
  }

  double between(double from, double to) {
    double work = 0;
    for (Map.Entry<OpenHours, Double> each : rates.entrySet()) {
      work += each.getValue() * each.getKey().between(from, to);
    }
    return work;
  }

  /**
   * A time before which this much work cannot be done. It errs on the early side, since a last
   * digit too much could put the end off by a night.
   */
  double end(double from, double work) {
    double noise = 1e-6 + 1e-9 * (from + work);
    double early = from;
    double late = from;
    for (Map.Entry<OpenHours, Double> each : rates.entrySet()) {
      late = Math.max(late, each.getKey().after(from, work / each.getValue()));
    }
    while (late - early > 2 * Math.ulp(late)) {
      double middle = (early + late) / 2;
      if (between(from, middle) < work - noise) {
        early = middle;
      } else {
        late = middle;
      }
    }
    // Where nothing closes, that would miss the true end by the noise.
    return Math.max(early, from + work / rates.values().stream().mapToDouble(rate -> rate).sum());
  }
}
