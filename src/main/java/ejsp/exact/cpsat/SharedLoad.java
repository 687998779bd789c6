package ejsp.exact.cpsat;

import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import ejsp.bounds.MachineGroup;
import ejsp.bounds.Routes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Redundant constraints for a choice of machines. A machine's own constraints count an operation
 * only once it is assigned there. These count it earlier, which prunes the search.
 */
final class SharedLoad {
  private final Timeline time;
  private final Placement placement;
  private final Routes routes;

  /** By operation: its setup and work, on whichever machine. */
  private final Map<Integer, IntervalVar> intervals = new HashMap<>();

  private SharedLoad(Timeline time, Placement placement) {
    this.time = time;
    this.placement = placement;
    routes = time.routes;
  }

  static void add(Timeline time, Placement placement) {
    SharedLoad load = new SharedLoad(time, placement);
    Arrays.stream(time.routes.tasks).filter(time.routes::hasChoice).forEach(load::interval);
    MachineGroup.of(time.routes).forEach(load::limitGroup);
    for (int machine = 0; machine < time.scope.shop.machineCount; machine++) {
      if (Arrays.stream(time.routes.operations[machine]).anyMatch(time.routes::hasChoice)) {
        load.limitMachine(machine);
      }
    }
  }

  /** Lets no more operations run at once than the group has machines. */
  private void limitGroup(MachineGroup group) {
    CumulativeConstraint machines = time.model.addCumulative(group.machines());
    group.operations().forEach(task -> machines.addDemand(interval(task), 1));
  }

  private void limitMachine(int machine) {
    LinearExprBuilder load = LinearExpr.newBuilder();
    for (int task : routes.operations[machine]) {
      Literal here = placement.on(task, machine).literal();
      load.addTerm(here == null ? LinearExpr.constant(1) : here, least(task, machine));
    }
    time.model.addLessOrEqual(load, time.makespan);
  }

  private IntervalVar interval(int operation) {
    return intervals.computeIfAbsent(operation, this::newInterval);
  }

  private IntervalVar newInterval(int task) {
    time.budget.requireLeft();
    IntVar length = time.newTime();
    time.model.addGreaterOrEqual(length, placement.byMachine(task, k -> least(task, k)));
    return time.model.newIntervalVar(time.begin[task], length, time.end[task], "");
  }

  /**
   * Rounds setup and work separately, as the machine's model does, lest this be a tick too long.
   */
  private long least(int task, int machine) {
    return time.grid.time(routes.setups(task, machine).min().orElseThrow())
        + time.grid.time(routes.leastWork(task, machine));
  }
}
