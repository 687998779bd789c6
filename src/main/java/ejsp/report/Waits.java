package ejsp.report;

import ejsp.plan.OpenHours;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Adds up one job's waits by resource, and its closed time. */
final class Waits {
  /** Stated times may be off by the checker's tolerance, so a shorter wait is none. */
  private static final double SHORTEST = 1e-5;

  private final List<OpenHours> onShift;
  private final Map<Integer, Double> byResource = new TreeMap<>();
  private double closed;

  /** Takes for each resource its open time together with its outages. */
  Waits(List<OpenHours> onShift) {
    this.onShift = onShift;
  }

  /** Between these times the job lies still, and this resource is next to move. */
  void waitFor(int resource, double from, double to) {
    double wait = onShift.get(resource).between(from, to);
    if (wait >= SHORTEST) {
      byResource.merge(resource, wait, Double::sum);
    }
    workOn(resource, from, to);
  }

  /** Between these times the resource is at work on the job, as far as it is open. */
  void workOn(int resource, double from, double to) {
    closed += Math.max(0, to - from - onShift.get(resource).between(from, to));
  }

  Holdup of(int job) {
    if (byResource.isEmpty()) {
      return new Holdup(job, -1, 0, 0, closed);
    }
    int resource = Collections.max(byResource.entrySet(), Map.Entry.comparingByValue()).getKey();
    double longest = Objects.requireNonNull(byResource.get(resource));
    double all = byResource.values().stream().mapToDouble(wait -> wait).sum();
    return new Holdup(job, resource, longest, Math.max(0, all - longest), closed);
  }
}
