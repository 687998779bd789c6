package ejsp.evolution;

import ejsp.solver.Control;

/** Reports an archive's progress now and then: generations come faster than anyone reads. */
final class Reporter {
  private static final double SECONDS_BETWEEN_REPORTS = 0.1;

  private final Archive archive;
  private final Control control;
  private double nextReport;

  Reporter(Archive archive, Control control) {
    this.archive = archive;
    this.control = control;
  }

  void reportIfDue(long evaluations) {
    if (control.elapsedSeconds() >= nextReport) {
      control.report(archive.progress(evaluations));
      nextReport = control.elapsedSeconds() + SECONDS_BETWEEN_REPORTS;
    }
  }
}
