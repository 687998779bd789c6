package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.plan.OpenHours;
import ejsp.schedule.Objective;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A machine that has to be used is idle until its first job arrives. It is also idle for whatever
 * its slowest work and longest setups leave of the open time before its {@link LastEnds last end}.
 */
final class IdleBound {
  static final Argument ARGUMENT =
      new Argument("waits of machines", Objective.IDLE_TIME, Method.ENERGY_BOUND);

  private final Routes routes;
  private final CompiledShop shop;
  private final OpenHours[] hours;
  private final double[] firstWait;

  IdleBound(Routes routes) {
    this.routes = routes;
    shop = routes.shop;
    hours = OpenHours.byResource(shop.shop);
    firstWait = IntStream.range(0, shop.machineCount).mapToDouble(this::waitForFirstJob).toArray();
  }

  static double of(Routes routes) {
    IdleBound idle = new IdleBound(routes);
    double[] busy =
        IntStream.range(0, routes.shop.machineCount)
            .mapToDouble(machine -> idle.mostBusy(machine, routes.operations[machine]))
            .toArray();
    return new LastEnds(routes)
        .leastSum(
            (machine, end) ->
                Math.max(idle.firstWait(machine), idle.open(machine, end) - busy[machine]));
  }

  /** The idle time before the machine's first work. It is 0 if the machine may stay unused. */
  double firstWait(int machine) {
    return firstWait[machine];
  }

  /** The machine's open time from when it is ready until a time, less what rounding may add. */
  double open(int machine, double until) {
    double ready = shop.ready[machine];
    double drift = routes.tasks.length * Math.ulp(until);
    return Math.max(
        0, hours[machine].between(ready, Math.max(ready, until)) - (drift > 1e-9 ? drift : 0));
  }

  /** The longest that these operations and their setups can keep the machine busy. */
  double mostBusy(int machine, int[] operations) {
    double[] longest = routes.longestSetups(machine);
    return Arrays.stream(operations)
        .mapToDouble(task -> routes.work(task, machine, 0) + longest[shop.family[shop.jobOf[task]]])
        .sum();
  }

  private double waitForFirstJob(int machine) {
    if (routes.tiedTo(machine).length == 0) {
      return 0;
    }
    return Arrays.stream(routes.operations[machine])
        .mapToDouble(
            task ->
                open(machine, routes.arrival(task, machine))
                    - (routes.setsUpAhead(machine) ? routes.setup(-1, task, machine) : 0))
        .map(wait -> Math.max(0, wait))
        .min()
        .orElseThrow();
  }
}
