package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** The best of the bounds that take a moment and no search. Every result has them. */
public final class QuickBounds {
  /** What an argument may build on: the deadline, and its criterion's bound so far. */
  private record Given(double deadline, double known) {}

  private record Source(Argument argument, ToDoubleBiFunction<Routes, Given> bound) {}

  /** Of equal bounds the first is named, so the plainest come first. */
  private static final List<Source> SOURCES =
      List.of(
          new Source(LongestJob.ARGUMENT, (routes, given) -> LongestJob.of(routes)),
          new Source(MachineBound.ARGUMENT, (routes, given) -> MachineBound.of(routes)),
          new Source(FleetBound.ARGUMENT, (routes, given) -> FleetBound.of(routes)),
          new Source(MachineGroup.ARGUMENT, (routes, given) -> MachineGroup.highestBound(routes)),
          new Source(
              WeightedLoad.ARGUMENT, (routes, given) -> WeightedLoad.raise(routes, given.known)),
          new Source(OpenLoad.ARGUMENT, (routes, given) -> OpenLoad.raise(routes, given.known)),
          new Source(JobsAlone.ARGUMENT, (routes, given) -> JobsAlone.of(routes)),
          new Source(Bottleneck.ARGUMENT, (routes, given) -> Bottleneck.of(routes)),
          new Source(IdleBound.ARGUMENT, (routes, given) -> IdleBound.of(routes)),
          new Source(
              EnergyBound.ARGUMENT, (routes, given) -> new EnergyBound(routes).by(given.deadline)),
          new Source(CostBound.ARGUMENT, (routes, given) -> CostBound.of(routes, given.deadline)));

  private QuickBounds() {}

  /** For all criteria of the shop, and without a deadline. */
  public static Bounds of(CompiledShop shop) {
    return of(new Routes(shop), shop.criteria, Double.POSITIVE_INFINITY);
  }

  /**
   * For makespan and these criteria. They hold for the schedules that end by the deadline. One
   * whose bounds do not know the shop's rules is left out.
   */
  public static Bounds of(Routes routes, Collection<Criterion> criteria, double deadline) {
    Bounds bounds = Bounds.NONE;
    for (Source source : SOURCES) {
      Criterion criterion = source.argument.criterion();
      if ((criterion == Objective.MAKESPAN || criteria.contains(criterion))
          && source.argument.holdsFor(routes.shop)) {
        Given given = new Given(deadline, bounds.value(criterion));
        bounds = bounds.raised(routes, source.argument, source.bound.applyAsDouble(routes, given));
      }
    }
    return bounds;
  }
}
