package ejsp.replan;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.solver.Request;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes back every change of one plan that gains nothing in the chosen criteria, and is not needed
 * for the deadline.
 */
final class Settling {
  /** How many points are tried at which the plan could join the repaired one, or leave it. */
  private static final int JOINTS = 24;

  private final Baseline old;
  private final CompiledShop shop;
  private final Request request;
  private final Decoder decoder;
  private final LongPredicate mayGoOn;
  private Plan plan;
  private Objectives values;
  private Baseline.Distance distance;
  private long tries;

  /** The plan with only the waits that it needs. Null until a move asks for it. */
  private @Nullable Plan loose;

  /** The test is given the tries so far. */
  Settling(Baseline old, Request request, Plan start, LongPredicate mayGoOn) {
    this.old = old;
    this.request = request;
    this.mayGoOn = mayGoOn;
    shop = old.shop;
    decoder = new Decoder(shop);
    plan = start;
    values = decoder.evaluate(start);
    distance = old.to(start);
  }

  Plan plan() {
    return plan;
  }

  Objectives values() {
    return values;
  }

  Baseline.Distance distance() {
    return distance;
  }

  long tries() {
    return tries;
  }

  /** Large steps come first, and pairs only once nothing else helps. */
  void run() {
    Baseline.Distance before;
    do {
      before = distance;
      splice();
      undoGroups();
      undoTasks();
      if (distance.equals(before)) {
        undoPairs();
      }
    } while (!distance.equals(before));
  }

  private void splice() {
    int stride = Math.max(1, shop.taskCount / JOINTS);
    for (int count = 0; count < shop.taskCount; count += stride) {
      int kept = count;
      attempt(undoing -> undoing.oldEnding(kept));
      attempt(undoing -> undoing.oldBeginning(shop.taskCount - kept));
    }
  }

  private void undoGroups() {
    for (int[] queue : old.queues) {
      undo(queue);
    }
    for (int job = 0; job < shop.jobCount; job++) {
      undo(IntStream.rangeClosed(shop.firstTask[job], shop.lastTask(job)).toArray());
    }
  }

  /** In the order of time, since a change in the next hours hurts most. */
  private void undoTasks() {
    int[] levels = plan.levels();
    for (int task : old.order) {
      if (distance.moved().get(task) || levels[task] != old.levels[task]) {
        undo(task);
      }
    }
  }

  /** Two tasks that have swapped their resources can only go back together. */
  private void undoPairs() {
    int[] moved = distance.moved().stream().toArray();
    for (int second = 1; second < moved.length && mayGoOn.test(tries); second++) {
      for (int first = 0; first < second; first++) {
        undo(moved[first], moved[second]);
      }
    }
  }

  private void undo(int... tasks) {
    attempt(undoing -> undoing.withOldPlaces(tasks));
  }

  /** Where the old waits and stops do not suit a move, it is tried with the plan's own. */
  private void attempt(Function<Undoing, Plan> move) {
    if (!mayGoOn.test(tries)) {
      return;
    }
    Plan closer = move.apply(new Undoing(old, plan, distance.moved()));
    if (!consider(closer) && hasWaitsOrStops() && mayGoOn.test(tries)) {
      loose = loose == null ? PriceWaits.loosened(shop, plan) : loose;
      consider(Stops.elseAsNeeded(shop, PriceWaits.carriedOver(shop, loose, closer)));
    }
  }

  /** Takes the plan if it is closer and as good. Returns whether it is as good. */
  private boolean consider(Plan closer) {
    tries++;
    Objectives itsValues = decoder.evaluate(closer);
    if (!isAsGood(itsValues)) {
      return false;
    }
    Baseline.Distance itsDistance = old.to(closer);
    if (isCloser(itsDistance) && hasWaitsOrStops()) {
      considerAsPlayed(Plan.of(shop, decoder.decode(closer)));
    } else if (isCloser(itsDistance)) {
      take(closer, itsValues, itsDistance);
    }
    return true;
  }

  /** A battery may have sent a trip to another vehicle, or slowed it, which is a change too. */
  private void considerAsPlayed(Plan played) {
    Objectives itsValues = decoder.evaluate(played);
    Baseline.Distance itsDistance = old.to(played);
    if (isAsGood(itsValues) && isCloser(itsDistance)) {
      take(played, itsValues, itsDistance);
    }
  }

  private void take(Plan closer, Objectives itsValues, Baseline.Distance itsDistance) {
    plan = closer;
    values = itsValues;
    distance = itsDistance;
    loose = null;
  }

  private boolean isAsGood(Objectives other) {
    List<Criterion> criteria = request.criteria();
    return request.admits(other) && other.only(criteria).covers(values.only(criteria));
  }

  private boolean isCloser(Baseline.Distance other) {
    return Baseline.Distance.ORDER.compare(other, distance) < 0;
  }

  private boolean hasWaitsOrStops() {
    return shop.pricing != null || shop.charging != null;
  }
}
