package ejsp.bounds;

import ejsp.plan.OpenHours;
import ejsp.schedule.Objectives;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A makespan bound from one machine, as a {@link Salesman} over the setups of the operations that
 * no other machine can do. An operation with a choice may run in between and shorten a setup.
 *
 * <p>A machine that closes counts in its open time. Tails run on the wall clock, so only the
 * shortest is added, at the end.
 */
final class MachineTour implements Visits.TaskTimes, Deepening {
  static final Argument ARGUMENT = Argument.onMakespan("tour of a machine");

  private static final int MOST_MACHINES = 20;

  private final Routes routes;
  private final int machine;
  private final OpenHours hours;
  private final boolean closes;
  private final double leastTail;
  private final Salesman salesman;

  /** By task: the least time before it, and its least setup, after an operation with a choice. */
  private final double[] gapAfterOptional;

  private final double[] setupAfterOptional;

  private MachineTour(Routes routes, int machine, OpenHours hours, double ceiling) {
    this.routes = routes;
    this.machine = machine;
    this.hours = hours;
    closes = hours.between(routes.shop.now, ceiling) < ceiling - routes.shop.now;
    int[] tied = routes.tiedTo(machine);
    leastTail = Arrays.stream(tied).mapToDouble(routes::tail).min().orElseThrow();
    gapAfterOptional = new double[routes.shop.taskCount];
    setupAfterOptional = new double[routes.shop.taskCount];
    for (int task : tied) {
      gapAfterOptional[task] =
          leastOverOptional(
              other -> routes.least(other, machine) + routes.setup(other, task, machine));
      setupAfterOptional[task] = leastOverOptional(other -> routes.setup(other, task, machine));
    }
    salesman = new Salesman(routes, tied, this, clock(ceiling));
  }

  /** The busiest machines come first, since the limit may not reach for all. */
  static List<Deepening> of(Routes routes, Objectives best, WorkLimit limit) {
    OpenHours[] hours = OpenHours.byResource(routes.shop.shop);
    double[] load =
        IntStream.range(0, routes.shop.machineCount)
            .mapToDouble(
                machine -> Arrays.stream(routes.tiedTo(machine)).mapToDouble(routes::least).sum())
            .toArray();
    return IntStream.range(0, load.length)
        .boxed()
        .sorted(Comparator.comparingDouble(machine -> -load[machine]))
        .limit(MOST_MACHINES)
        .filter(machine -> Salesman.reserve(routes.tiedTo(machine).length, limit))
        .<Deepening>map(
            machine -> new MachineTour(routes, machine, hours[machine], best.makespan()))
        .toList();
  }

  @Override
  public double attempt(double known, double size, WorkLimit limit) {
    double time = salesman.attempt(known, size, limit);
    if (!closes) {
      return time;
    }
    Capacity capacity = new Capacity();
    capacity.add(hours, 1);
    return capacity.end(routes.shop.now, Math.max(0, time)) + leastTail;
  }

  @Override
  public boolean isExhausted() {
    return salesman.isExhausted();
  }

  @Override
  public double length(int task) {
    return routes.leastWork(task, machine);
  }

  @Override
  public double gap(int before, int task) {
    double gap = Math.min(routes.setup(before, task, machine), gapAfterOptional[task]);
    return before < 0 ? clock(routes.shop.ready[machine]) + gap : gap;
  }

  @Override
  public double notBefore(int before, int task) {
    double setup = Math.min(routes.setup(before, task, machine), setupAfterOptional[task]);
    return clock(routes.arrival(task)) + (routes.setsUpAhead(machine) ? 0 : setup);
  }

  @Override
  public double tail(int task) {
    return closes ? 0 : routes.tail(task);
  }

  private double leastOverOptional(IntToDoubleFunction time) {
    return Arrays.stream(routes.operations[machine])
        .filter(routes::hasChoice)
        .mapToDouble(time)
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  private double clock(double time) {
    return closes ? hours.between(routes.shop.now, time) : time;
  }
}
