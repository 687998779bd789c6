package ejsp.search;

import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;

/** Simulated annealing on a weighted sum of the objectives, in passes over the whole plan. */
public abstract class Annealer {
  /** Keeps the front of a single search quick to scan. */
  private static final int LARGEST_FRONT = 300;

  private final Decoder decoder;
  private long decodes;

  Annealer(CompiledShop shop) {
    decoder = new Decoder(shop);
  }

  /** Cools until the effort is used, and offers what it passes on the way to the front. */
  public final void run(Cooling cooling, Effort effort, Front<Plan> front) {
    if (effort.used(evaluations()) < 1) {
      offer(front);
    }
    // Counting the coming pass in keeps the search within its evaluations.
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

  /** Returns whether the new plan is worth a decode. */
  abstract boolean pass(double temperature);

  abstract long moves();

  abstract long mostMovesPerPass();

  /** Values come from the decoder, so none rests on the search's own arithmetic. */
  private void offer(Front<Plan> front) {
    Plan plan = plan();
    decodes++;
    front.offer(decoder.evaluate(plan), () -> plan);
    if (front.size() > LARGEST_FRONT) {
      front.prune(2 * LARGEST_FRONT / 3);
    }
  }
}
