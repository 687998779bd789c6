package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Objective;
import java.util.List;

/** A short way to a shop's bound on makespan. */
public final class MakespanBounds {
  private MakespanBounds() {}

  public static double quick(CompiledShop shop) {
    return QuickBounds.of(new Routes(shop), List.of(), Double.POSITIVE_INFINITY)
        .value(Objective.MAKESPAN);
  }
}
