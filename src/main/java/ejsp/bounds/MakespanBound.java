package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import java.util.List;
import java.util.stream.IntStream;

/** A makespan that no schedule of a shop can beat. */
public final class MakespanBound {
  private static final double NOISE = 1e-3;

  private MakespanBound() {}

  /** The highest of the bounds from jobs, machines and the fleet. */
  public static double of(CompiledShop shop) {
    return of(new Routes(shop));
  }

  /** The same, for a caller that has the routes at hand. */
  public static double of(Routes routes) {
    double bound = Math.max(longestJob(routes), FleetBound.of(routes));
    for (int machine = 0; machine < routes.shop.machineCount; machine++) {
      bound = Math.max(bound, new MachineBound(routes, machine).value());
    }
    List<MachineGroup> groups = MachineGroup.of(routes);
    for (MachineGroup group : groups) {
      bound = Math.max(bound, group.bound(routes));
    }
    bound = routes.shop.isFlexible ? WeightedLoad.raise(routes, bound) : bound;
    bound = Times.hasClosedTime(routes.shop) ? OpenLoad.raise(routes, groups, bound) : bound;
    return WholeTimes.roundUp(routes.shop, withoutRounding(routes, bound));
  }

  /** Each addition may round up. Beside a huge time that is enough to put the bound too high. */
  private static double withoutRounding(Routes routes, double bound) {
    double rounding = routes.tasks.length * Math.ulp(bound);
    return rounding > NOISE ? bound - rounding : bound;
  }

  private static double longestJob(Routes routes) {
    return IntStream.range(0, routes.shop.jobCount)
        .mapToDouble(routes::earliestEnd)
        .max()
        .orElse(routes.shop.now);
  }
}
