package ejsp.runs;

import ejsp.command.Events;
import ejsp.command.RunBudget;
import ejsp.command.Wishes;
import org.jspecify.annotations.Nullable;

/**
 * What a run was asked to do, as it was typed.
 *
 * @param upset null unless it is a replan
 */
public record RunOrder(Wishes wishes, RunBudget budget, @Nullable Upset upset) {
  /**
   * What a replan goes on from, and what has happened.
   *
   * @param solution the schedule of that run that was running; null for the first
   * @param newShop whether a shop was sent with it
   */
  public record Upset(int run, @Nullable String solution, Events events, boolean newShop) {}

  /** Infinite if evaluations are the budget. */
  public double seconds() {
    return budget.seconds(upset == null ? RunBudget.SOLVE_SECONDS : RunBudget.REPLAN_SECONDS);
  }
}
