package ejsp.hybrid;

import static ejsp.hybrid.ProofTuning.PROOF;

import ejsp.bounds.Bounds;
import ejsp.bounds.DeepBounds;
import ejsp.bounds.Routes;
import ejsp.bounds.WorkLimit;
import ejsp.exact.Prover;
import ejsp.exact.model.Budget;
import ejsp.exact.model.ModelSize;
import ejsp.exact.model.Natives;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.solver.Control;
import ejsp.solver.NativesUnavailableException;
import ejsp.solver.Progress;
import ejsp.solver.Request;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;

/**
 * The turns of bounds and proofs. The bounds that search take shops of any size. CP-SAT proves the
 * best value so far, beats it, or at least raises its bound. Each has half the threads at most, and
 * the search goes on beside it.
 */
public final class Proving {
  private static final String OBSTACLE = "no CP-SAT: ";

  private final Routes routes;
  private final Request request;
  private final Control control;
  private final Archive archive;
  private final Rounds rounds;
  private final IntFunction<Search> meanwhile;

  /** What CP-SAT works on, and the seconds that the whole run takes or is worth. */
  private final Criterion goal;

  private final double seconds;
  private final boolean isAlone;

  /** The value of the best plan when CP-SAT last gave it back. */
  private double lastValue = Double.POSITIVE_INFINITY;

  private boolean hasNatives = true;

  /** {@code meanwhile} sets up the short searches that run beside a turn. */
  Proving(
      Routes routes,
      Request request,
      Control control,
      Archive archive,
      Rounds rounds,
      IntFunction<Search> meanwhile) {
    this.routes = routes;
    this.request = request;
    this.control = control;
    this.archive = archive;
    this.rounds = rounds;
    this.meanwhile = meanwhile;
    isAlone = request.criteria().size() == 1;
    goal = isAlone ? request.criteria().get(0) : Objective.MAKESPAN;
    seconds =
        request.countsEvaluations()
            ? request.evaluations() / PROOF.movesPerSecond()
            : control.remainingSeconds();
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

  /** Whether a proof may well end the run, so that CP-SAT should have an early turn too. */
  boolean isLikely() {
    return isAlone && pays() && ModelSize.isSmall(routes.shop);
  }

  void searchBounds() {
    List<Criterion> open =
        request.criteria().stream()
            .filter(each -> DeepBounds.existFor(each) && !archive.isAtBound(each))
            .toList();
    for (int index = 0; index < open.size() && !rounds.isOver(); index++) {
      Criterion criterion = open.get(index);
      double length = lengthOf(PROOF.shareOfBounds() / open.size(), 0);
      Control turn = turnOf(length);
      WorkLimit limit = new WorkLimit(movesIn(length) * PROOF.stepsPerMove(), turn::secondsToStop);
      Bounds known = archive.bounds();
      Objectives best = archive.bestIn(criterion);
      archive.raise(
          rounds.beside(
              "bounding",
              1,
              () -> DeepBounds.raise(routes, known, criterion, best, limit),
              meanwhile));
      rounds.count((long) Math.min(movesIn(length), limit.steps() / PROOF.stepsPerMove()));
    }
  }

  /** Gives CP-SAT a turn with this share of the run. */
  void askCpSat(double share) {
    try {
      if (isDue()) {
        var unused = rounds.beside("proving", 1, Executors.callable(Natives::load), meanwhile);
      }
      if (isDue()) {
        prove(lengthOf(share, PROOF.leastSecondsOfATurn()));
      }
    } catch (NativesUnavailableException e) {
      // The search needs no solver. All that is lost is a higher bound.
      hasNatives = false;
      control.report(archive.progress(OBSTACLE + e.getMessage(), rounds.evaluations()));
    }
  }

  private void prove(double length) {
    long evaluations =
        request.countsEvaluations()
            ? (long) (movesIn(length) / PROOF.movesPerEvaluation())
            : Request.UNLIMITED;
    int workers = Math.max(1, rounds.threads() / 2);
    Budget budget = new Budget(turnOf(length), evaluations, workers, request.seed());
    Prover.Finding known = new Prover.Finding(archive.bestPlanIn(goal), archive.bounds());
    Prover.Finding found =
        rounds.beside(
            "proving",
            workers,
            () -> Prover.prove(routes, goal, request.deadline(), known, budget),
            meanwhile);
    archive.offer(found.plan());
    archive.raise(found.bounds());
    rounds.count(budget.spent());
    lastValue = archive.valuesOf(found.plan()).get(goal);
  }

  private boolean isDue() {
    return pays() && !rounds.isOver() && !archive.isAtBound(goal) && hasNewStart();
  }

  /** A second turn pays only from a better plan than the first one gave back. */
  private boolean hasNewStart() {
    Objectives best = archive.bestIn(goal);
    return (goal == Objective.MAKESPAN || request.admits(best))
        && (Double.isInfinite(lastValue) || !Objectives.atMost(lastValue, best.get(goal)));
  }

  private boolean pays() {
    return hasNatives
        && request.criteria().contains(goal)
        && seconds >= (isAlone ? PROOF.leastSecondsAlone() : PROOF.leastSecondsOfFront())
        && Prover.isWorthTrying(routes.shop, goal);
  }

  /** The seconds of a turn. One that leaves half the threads to the search lasts twice as long. */
  private double lengthOf(double share, double least) {
    double left =
        request.countsEvaluations()
            ? rounds.left() / PROOF.movesPerSecond()
            : control.remainingSeconds();
    double length = share * seconds * (rounds.sharesThreads() ? 2 : 1);
    return Math.min(Math.max(length, least), PROOF.mostOfWhatIsLeft() * left);
  }

  private double movesIn(double length) {
    return request.countsEvaluations() ? length * PROOF.movesPerSecond() : Double.POSITIVE_INFINITY;
  }

  /** Only the thread of the rounds reports progress. */
  private Control turnOf(double length) {
    return (request.countsEvaluations() ? control : control.limitedTo(length))
        .reportingTo(progress -> {});
  }
}
