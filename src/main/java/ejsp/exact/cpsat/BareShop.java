package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import ejsp.bounds.Detours;
import ejsp.bounds.Routes;
import ejsp.bounds.Ways;
import ejsp.exact.model.Budget;
import ejsp.exact.model.TickGrid;
import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.plan.Times;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How soon the machines can be done, between two ticks, with their true setups and with travel as
 * fixed lags. It is a relaxation, and a far quicker one than {@link ShopModel}'s: apart from the
 * redundant rules, each row only keeps two times apart.
 */
final class BareShop {
  final CpModel model = new CpModel();
  final Routes routes;
  final TickGrid grid;
  final Budget budget;

  /** By task: the start of the setup or the pickup, and the end. */
  final IntVar[] begin;

  final IntVar[] end;

  private final CompiledShop shop;

  /** With the fleet, trips also compete for the vehicles, though no trip gets one of its own. */
  BareShop(
      Routes routes, TickGrid grid, long earliest, long latest, boolean withFleet, Budget budget) {
    this.routes = routes;
    this.grid = grid;
    this.budget = budget;
    shop = routes.shop;
    begin = new IntVar[shop.taskCount];
    end = new IntVar[shop.taskCount];
    IntVar makespan = model.newIntVar(earliest, latest, "");
    model.minimize(makespan);
    for (int task : routes.tasks) {
      begin[task] = model.newIntVar(0, latest, "");
      end[task] = model.newIntVar(0, latest, "");
      followJob(task);
      model.addLessOrEqual(ready(task), makespan);
    }
    BareMachine.addAll(this);
    if (withFleet) {
      Detours.of(routes, grid::time).forEach(this::shareFleet);
    }
  }

  /** Other shops need {@link ShopModel}, since this one would leave out what matters in them. */
  static boolean suits(CompiledShop shop) {
    return !shop.isFlexible && !Times.hasClosedTime(shop);
  }

  static LinearExpr plus(IntVar time, long ticks) {
    return LinearExpr.affine(time, 1, ticks);
  }

  /** The tasks in the order of a solution, each trip on the vehicle that ends it first. */
  Plan read(CpSolver solver) {
    long[] ends = new long[shop.taskCount];
    for (int task = 0; task < ends.length; task++) {
      boolean isFirst = task == shop.firstTask[shop.jobOf[task]];
      ends[task] = end[task] != null ? solver.value(end[task]) : isFirst ? 0 : ends[task - 1];
    }
    int[] order =
        IntStream.range(0, ends.length)
            .boxed()
            .sorted(Comparator.comparingLong(task -> ends[task]))
            .mapToInt(task -> task)
            .toArray();
    int[] resource = shop.firstChoices();
    ShopFloor floor = new ShopFloor(shop);
    for (int task : order) {
      if (shop.isOperation[task]) {
        floor.process(task, resource[task], shop.machineLevels[resource[task]].top());
      } else if (shop.needsTrip(task, resource)) {
        resource[task] = quickestVehicle(floor, task);
        floor.advance(task, resource, shop.vehicleLevels[resource[task]].top());
      }
    }
    return new Plan(order, resource, shop.topLevels(resource));
  }

  /** Of equally quick vehicles the one that was free last, which leaves the others more time. */
  private int quickestVehicle(ShopFloor floor, int trip) {
    Ways.LoadedLeg leg = routes.ways.legs(trip).get(0);
    return IntStream.range(0, shop.vehicleCount)
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(
                    vehicle ->
                        floor.dropoffBy(
                            vehicle,
                            shop.jobOf[trip],
                            leg.origin(),
                            leg.target(),
                            shop.vehicleLevels[vehicle].top()))
                .thenComparingDouble(vehicle -> -floor.free(shop.machineCount + vehicle)))
        .orElseThrow();
  }

  private void followJob(int task) {
    int previous = routes.previous(task);
    LinearExpr arrival =
        previous < 0
            ? LinearExpr.constant(grid.time(shop.release[shop.jobOf[task]]))
            : ready(previous);
    if (!shop.isOperation[task]) {
      model.addEquality(end[task], plus(begin[task], grid.time(routes.least(task))));
    }
    if (routes.maySetUpAhead(task)) {
      model.addLessOrEqual(arrival, plus(end[task], -grid.time(routes.leastStay(task))));
    } else {
      model.addLessOrEqual(arrival, begin[task]);
    }
  }

  private LinearExpr ready(int task) {
    return plus(end[task], grid.time(shop.lag[task]));
  }

  /** No more of the trips overlap than there are vehicles, even with their ends shifted. */
  private void shareFleet(double[] offset) {
    CumulativeConstraint fleet = model.addCumulative(shop.vehicleCount);
    for (int trip : routes.trips) {
      Ways.LoadedLeg leg = routes.ways.legs(trip).get(0);
      long from = (long) offset[leg.origin()];
      long to = grid.time(routes.least(trip)) + (long) offset[leg.target()];
      if (to > from) {
        fleet.addDemand(model.newFixedSizeIntervalVar(plus(begin[trip], from), to - from, ""), 1);
      }
    }
  }
}
