package ejsp.evolution;

import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Proof;
import java.util.function.LongSupplier;

/** Takes an algorithm from generation to generation, until its {@link Brake} stops it. */
final class Evolution {
  /** Progress is not reported for each generation, since they come faster than anyone reads. */
  private static final double SECONDS_BETWEEN_REPORTS = 0.1;

  private final ExternalArchive archive;
  private final LongSupplier evaluations;
  private final Control control;
  private double nextReport;

  Evolution(ExternalArchive archive, LongSupplier evaluations, Control control) {
    this.archive = archive;
    this.evaluations = evaluations;
    this.control = control;
  }

  Outcome run(Runnable generation) {
    boolean goesOn;
    do {
      goesOn = completes(generation);
      archive.prune();
      reportNowAndThen();
    } while (goesOn);
    return new Outcome(archive.schedules(), evaluations.getAsLong(), Proof.NONE);
  }

  private static boolean completes(Runnable generation) {
    try {
      generation.run();
      return true;
    } catch (Brake.Stopped e) {
      return false;
    }
  }

  private void reportNowAndThen() {
    if (control.elapsedSeconds() >= nextReport) {
      archive.progress(evaluations.getAsLong()).ifPresent(control::report);
      nextReport = control.elapsedSeconds() + SECONDS_BETWEEN_REPORTS;
    }
  }
}
