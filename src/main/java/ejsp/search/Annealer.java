package ejsp.search;

import static ejsp.search.SearchTuning.SEARCH;

import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;

/** Simulated annealing on a weighted sum of the criteria, in passes over the whole plan. */
public abstract class Annealer {

  private final Decoder decoder;
  private long decodes;

  protected Annealer(CompiledShop shop) {
    decoder = new Decoder(shop);
  }

  /** Cools until the effort is used, and offers what it passes on the way to the front. */
  public final void run(Cooling cooling, Effort effort, Front<Plan> front) {
    if (effort.used(evaluations()) < 1) {
      offer(front);
    }
    // The coming pass is counted in advance, so that the search never exceeds its evaluations.
    long pass = mostMovesPerPass() + 1;
    for (double used = effort.used(evaluations() + pass);
        used < 1;
        used = effort.used(evaluations() + pass)) {
      if (pass(cooling.at(used))) {
        offer(front);
      }
    }
  }

  /** Priced moves and decodes so far. */
  public final long evaluations() {
    return moves() + decodes;
  }

  /** The plan after the last pass. */
  public abstract Plan plan();

  /**
   * Tries moves at each task once. Returns whether the new plan may enter the front, and so is
   * worth a decode.
   */
  protected abstract boolean pass(double temperature);

  protected abstract long moves();

  protected abstract long mostMovesPerPass();

  /** The values come from the decoder, so a mistake in a search's pricing cannot reach a result. */
  private void offer(Front<Plan> front) {
    Plan plan = plan();
    decodes++;
    front.offer(decoder.evaluate(plan), () -> plan);
    if (front.size() > SEARCH.largestFront()) {
      front.prune(2 * SEARCH.largestFront() / 3);
    }
  }
}
