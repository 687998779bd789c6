package ejsp.hybrid;

import ejsp.front.Front;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.search.Annealer;
import ejsp.search.Cooling;
import ejsp.search.Effort;
import ejsp.solver.Control;
import ejsp.solver.Request;
import java.util.List;
import java.util.function.Predicate;

/**
 * One search's share of the budget, and what it has found. Progress is measured in evaluations
 * where those are the budget, so that the search repeats, and else in time.
 */
final class Assignment {
  private final Request request;
  private final Control control;
  private final Predicate<Front<Plan>> isProven;
  private final Front<Plan> found;
  private final double expectedEvaluations;
  private final double seconds;
  private final double started;
  private long evaluations;
  private volatile Front<Plan> glimpse;
  private volatile boolean isGlimpseWanted;

  /** Starts the clock. */
  Assignment(
      Request request,
      Control control,
      Front<Plan> found,
      Predicate<Front<Plan>> isProven,
      double expectedEvaluations,
      double seconds) {
    this.request = request;
    this.control = control;
    this.isProven = isProven;
    this.expectedEvaluations = Math.floor(expectedEvaluations);
    this.seconds = seconds;
    this.found = found;
    glimpse = found.copy();
    started = control.elapsedSeconds();
  }

  /** Spends a share of what is left on the annealer, and returns its last plan. */
  Plan anneal(Annealer annealer, Cooling cooling, double share) {
    annealer.run(cooling, effort(share), found);
    count(annealer.evaluations());
    return annealer.plan();
  }

  /** Spends a share of what is left on a search in another shop, and returns what that finds. */
  Front<Plan> aside(Search search, double share) {
    return aside(search, share, found.criteria());
  }

  /** The same for a search by other criteria. */
  Front<Plan> aside(Search search, double share, List<Criterion> criteria) {
    double part = share * Math.max(0, 1 - used(0));
    Front<Plan> elsewhere = new Front<>(criteria);
    Assignment assignment =
        new Assignment(
            request, control, elsewhere, any -> false, part * expectedEvaluations, part * seconds);
    if (assignment.expectedEvaluations > 0) {
      search.run(assignment);
      count(assignment.evaluations);
    }
    return elsewhere;
  }

  void offer(Plan plan, Objectives values) {
    found.offer(values, () -> plan);
  }

  /** An effort that ends when this share of what is left now has been used. */
  Effort effort(double share) {
    double before = used(0);
    return done -> isOver() || before >= 1 ? 1 : (used(done) - before) / (share * (1 - before));
  }

  void count(long done) {
    evaluations += done;
  }

  double expectedEvaluations() {
    return expectedEvaluations;
  }

  long evaluations() {
    return evaluations;
  }

  Front<Plan> found() {
    return found;
  }

  /** Asks the search's own thread to copy what it has found, when it next looks at the clock. */
  void askForGlimpse() {
    isGlimpseWanted = true;
  }

  /** The last such copy. Any thread may read it. */
  Front<Plan> glimpse() {
    return glimpse;
  }

  private double used(long more) {
    return request.countsEvaluations()
        ? (evaluations + more) / expectedEvaluations
        : (control.elapsedSeconds() - started) / seconds;
  }

  private boolean isOver() {
    if (isGlimpseWanted) {
      isGlimpseWanted = false;
      glimpse = found.copy();
    }
    boolean proven = isProven.test(found);
    // Cancelling would cut other searches short at points that depend on timing, so a run that has
    // to repeat lets them finish.
    if (proven && !request.countsEvaluations()) {
      control.cancel();
    }
    return proven || control.shouldStop();
  }
}
