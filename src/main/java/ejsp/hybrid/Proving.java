package ejsp.hybrid;

import static ejsp.hybrid.ProofTuning.PROOF;

import ejsp.exact.MakespanProver;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Objective;
import ejsp.search.Weighting;
import ejsp.solver.Control;
import ejsp.solver.NativesUnavailableException;
import ejsp.solver.Progress;
import ejsp.solver.Request;
import java.util.Optional;

/** CP-SAT's turn: it proves the best makespan so far, beats it, or at least raises its bound. */
public final class Proving {
  private static final String OBSTACLE = "no CP-SAT: ";

  private final CompiledShop shop;
  private final Request request;
  private final Control control;
  private final double share;

  Proving(CompiledShop shop, Request request, Control control) {
    this.shop = shop;
    this.request = request;
    this.control = control;
    double seconds =
        request.countsEvaluations()
            ? request.evaluations() / PROOF.movesPerSecond()
            : control.remainingSeconds();
    share =
        request.criteria().size() == 1
            ? Math.max(PROOF.shareAlone(), PROOF.leastSecondsAlone() / seconds)
            : Math.max(PROOF.shareOfFront(), PROOF.leastSecondsOfFront() / seconds);
  }

  /**
   * If this progress report says that CP-SAT cannot run, the reason. A run reports that once at
   * most.
   */
  public static Optional<String> obstacleIn(Progress progress) {
    return Optional.of(progress.activity())
        .filter(activity -> activity.startsWith(OBSTACLE))
        .map(activity -> activity.substring(OBSTACLE.length()));
  }

  boolean pays() {
    return request.criteria().contains(Objective.MAKESPAN)
        && share <= PROOF.shareAlone()
        && MakespanProver.isWorthTrying(shop);
  }

  void run(Archive archive, Rounds rounds) {
    if (rounds.isOver() || archive.isAtBound(Objective.MAKESPAN)) {
      return;
    }
    control.report(archive.progress("proving", rounds.evaluations()));
    boolean counted = request.countsEvaluations();
    long evaluations =
        counted ? (long) (share * rounds.left() / PROOF.movesPerEvaluation()) : Request.UNLIMITED;
    Control turn = counted ? control : control.limitedTo(share * control.remainingSeconds());
    try {
      MakespanProver.Finding finding =
          MakespanProver.prove(
              shop,
              archive.bestFor(Weighting.MAKESPAN),
              request.threads(),
              evaluations,
              request.seed(),
              turn);
      archive.offer(finding.plan());
      archive.raiseBound(Objective.MAKESPAN, finding.bound());
      rounds.count(finding.evaluations());
    } catch (NativesUnavailableException e) {
      // The search needs no solver. All that is lost is a higher bound.
      control.report(archive.progress(OBSTACLE + e.getMessage(), rounds.evaluations()));
    }
  }
}
