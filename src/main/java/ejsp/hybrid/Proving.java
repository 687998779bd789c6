package ejsp.hybrid;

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

  private static final double SHARE_FOR_MAKESPAN = 0.25;
  private static final double SHARE_FOR_FRONT = 0.08;

  /** Loading OR-Tools takes part of a second, so a short front run gives it a larger share. */
  private static final double LEAST_SECONDS = 1;

  private static final double LEAST_SECONDS_FOR_FRONT = 1.5;

  /** A solver's evaluation takes about ten times as long as a move, so it gets a tenth as many. */
  private static final int MOVES_PER_SOLVER_EVALUATION = 10;

  private static final double MOVES_PER_SECOND = 1e7;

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
            ? request.evaluations() / MOVES_PER_SECOND
            : control.remainingSeconds();
    share =
        request.criteria().size() == 1
            ? Math.max(SHARE_FOR_MAKESPAN, LEAST_SECONDS / seconds)
            : Math.max(SHARE_FOR_FRONT, LEAST_SECONDS_FOR_FRONT / seconds);
  }

  /** Why CP-SAT cannot run, if that is what this report says. A run says it once at most. */
  public static Optional<String> obstacleIn(Progress progress) {
    return Optional.of(progress.activity())
        .filter(activity -> activity.startsWith(OBSTACLE))
        .map(activity -> activity.substring(OBSTACLE.length()));
  }

  boolean pays() {
    return request.criteria().contains(Objective.MAKESPAN)
        && share <= SHARE_FOR_MAKESPAN
        && MakespanProver.isWorthTrying(shop);
  }

  void run(Archive archive, Rounds rounds) {
    if (rounds.isOver() || archive.isAtBound()) {
      return;
    }
    control.report(archive.progress("proving", rounds.evaluations()));
    boolean counted = request.countsEvaluations();
    long evaluations =
        counted ? (long) (share * rounds.left() / MOVES_PER_SOLVER_EVALUATION) : Request.UNLIMITED;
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
      archive.raiseBound(finding.bound());
      rounds.count(finding.evaluations());
    } catch (NativesUnavailableException e) {
      // The search needs no solver. All that is lost is a higher bound.
      control.report(archive.progress(OBSTACLE + e.getMessage(), rounds.evaluations()));
    }
  }
}
