package ejsp.check;

import ejsp.schedule.Processing;
import ejsp.shop.Operation;
import java.util.Map;
import java.util.Objects;

/**
 * Checks an operation by itself: its job is there, its machine can do it, and its length is right.
 */
final class OperationCheck {
  private final Findings findings;
  private final Map<String, OpenTime> openTimes;

  /** Takes the open time of each machine, by id. */
  OperationCheck(Map<String, OpenTime> openTimes, Findings findings) {
    this.openTimes = openTimes;
    this.findings = findings;
  }

  void checkArrival(Processing entry, double ready, boolean setupAhead) {
    double needed = setupAhead ? entry.start() : entry.setupStart();
    if (!Findings.notAfter(ready, needed)) {
      findings.add(
          Rule.JOB_NOT_READY,
          "%s%s starts at %s, but the job is there at %s",
          setupAhead ? "" : "the setup of ",
          entry,
          findings.at(needed),
          findings.at(ready));
    }
  }

  void checkWork(Processing entry, Operation operation, double quantity) {
    Double baseTime = operation.times().get(entry.machine());
    if (baseTime == null) {
      findings.add(
          Rule.WRONG_RESOURCE,
          "%s, from %s to %s, needs one of %s",
          entry,
          findings.at(entry.start()),
          findings.at(entry.end()),
          operation.times().keySet());
      return;
    }
    double work = baseTime * quantity / entry.speed();
    double closed =
        Objects.requireNonNull(openTimes.get(entry.machine())).closed(entry.start(), entry.end());
    if (!Findings.sameTime(entry.start() + work + closed, entry.end())) {
      findings.add(
          Rule.WRONG_LENGTH,
          "%s runs from %s to %s%s, but takes %s at speed %s",
          entry,
          findings.at(entry.start()),
          findings.at(entry.end()),
          findings.closedFor(closed),
          findings.length(work),
          entry.speed());
    }
  }
}
