package ejsp.exact.milp;

import ejsp.exact.model.Sequences;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A binary variable, and what it says about a plan.
 *
 * @param holds whether a plan makes this choice
 * @param make writes the choice into a plan
 */
record Choice(int variable, Predicate<Sequences> holds, Consumer<Sequences> make) {
  /** The choice that a task comes straight after another, or after the start, on its resource. */
  static Choice link(int variable, int machine, int before, int task) {
    return new Choice(
        variable, plan -> plan.links(machine, before, task), plan -> plan.before[task] = before);
  }
}
