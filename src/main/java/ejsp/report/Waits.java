package ejsp.report;

import ejsp.plan.OpenHours;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Adds up one job's waits by what it waits for, and its closed time. */
final class Waits {
  /** Stated times may be off by the checker's tolerance, so a shorter wait is none. */
  static final double SHORTEST = 1e-5;

  private final List<OpenHours> onShift;
  private final Delays delays;
  private final Map<Integer, Double> byHolder = new TreeMap<>();
  private double closed;

  /** Takes for each resource its open time together with its outages. */
  Waits(List<OpenHours> onShift, Delays delays) {
    this.delays = delays;
    this.onShift = onShift;
  }

  /** Between these times the job lies still, and this resource is next to move. */
  void waitFor(int resource, double from, double to) {
    OpenHours hours = onShift.get(resource);
    double own = hours.between(from, to);
    for (Delays.Spell delay : delays.of(resource, from, to)) {
      double wait = hours.between(delay.from(), delay.to());
      add(delay.holder(), wait);
      own -= wait;
    }
    add(resource, own);
    workOn(resource, from, to);
  }

  private void add(int holder, double wait) {
    if (wait >= SHORTEST) {
      byHolder.merge(holder, wait, Double::sum);
    }
  }

  /** Between these times the resource is at work on the job, as far as it is open. */
  void workOn(int resource, double from, double to) {
    closed += Math.max(0, to - from - onShift.get(resource).between(from, to));
  }

  Holdup of(int job) {
    if (byHolder.isEmpty()) {
      return new Holdup(job, -1, 0, 0, closed);
    }
    int holder = Collections.max(byHolder.entrySet(), Map.Entry.comparingByValue()).getKey();
    double longest = Objects.requireNonNull(byHolder.get(holder));
    double all = byHolder.values().stream().mapToDouble(wait -> wait).sum();
    return new Holdup(job, holder, longest, Math.max(0, all - longest), closed);
  }
}
