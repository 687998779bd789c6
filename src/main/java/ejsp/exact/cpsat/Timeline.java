package ejsp.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import ejsp.bounds.Routes;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import ejsp.exact.model.TickGrid;
import ejsp.schedule.Objective;
import ejsp.shop.Availability;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The times of all tasks, and the order within jobs. The other parts of the model build on it. */
final class Timeline {
  final CpModel model = new CpModel();
  final Scope scope;
  final Routes routes;
  final TickGrid grid;
  final Budget budget;
  final long horizon;

  /** By task: the start of the setup, or the pickup. */
  final IntVar[] begin;

  final IntVar[] end;
  final IntVar makespan;

  /**
   * By task: when its job has to be there. That is its begin, unless its setup may be done ahead.
   */
  final IntVar[] jobNeeded;

  /** By operation: the start of its work. It is there only if the work may wait after its setup. */
  final IntVar[] workStart;

  private final Map<Availability, OpenClock> clocks = new HashMap<>();

  /**
   * By task that may take no time: its rank in the plan. Times alone would let such tasks cycle.
   */
  private final Map<Integer, IntVar> ranks = new HashMap<>();

  private final List<Link> precedences = new ArrayList<>();

  /** The only plan that the model has to hold, if it is built for a replay. */
  private final @Nullable Sequences only;

  Timeline(Scope scope, TickGrid grid, double horizon, @Nullable Sequences only, Budget budget) {
    this.only = only;
    this.scope = scope;
    this.routes = scope.routes;
    this.grid = grid;
    this.budget = budget;
    this.horizon = Math.max(0, grid.ruler(Objective.MAKESPAN).atMost(horizon));
    begin = new IntVar[scope.shop.taskCount];
    end = new IntVar[scope.shop.taskCount];
    jobNeeded = new IntVar[scope.shop.taskCount];
    workStart = new IntVar[scope.shop.taskCount];
    makespan = newTime();
    for (int task : routes.tasks) {
      begin[task] = newTime();
      end[task] = newTime();
      jobNeeded[task] = routes.maySetUpAhead(task) ? newTime() : begin[task];
      if (scope.waits && scope.shop.isOperation[task]) {
        workStart[task] = newTime();
      }
    }
    rankInstantTasks();
    orderJobs();
  }

  IntVar newTime() {
    return model.newIntVar(0, horizon, "");
  }

  BoolVar newChoice() {
    return model.newBoolVar("");
  }

  /** A variable that equals a sum of times, since an interval's size cannot be a sum. */
  IntVar timeOf(LinearArgument sum) {
    IntVar time = newTime();
    model.addEquality(time, sum);
    return time;
  }

  /** Resources that are open at the same times share a clock, and so its variables. */
  OpenClock clock(Availability availability) {
    return clocks.computeIfAbsent(availability, same -> new OpenClock(this, same));
  }

  /** From when a machine or vehicle is free. One that is not needed may be so after the horizon. */
  long free(int resource) {
    return grid.time(scope.shop.ready[resource]);
  }

  /** The same, but no later than the horizon, so that a clock can be read at it. */
  IntVar freeWithinHorizon(int resource) {
    return model.newConstant(Math.min(horizon, free(resource)));
  }

  /**
   * What a resource's clock shows when it is first free. Its idle time and standby count from
   * there.
   */
  LinearArgument firstReading(int resource, OpenClock clock) {
    return free(resource) == 0 ? LinearExpr.constant(0) : clock.at(freeWithinHorizon(resource));
  }

  /** When the job is ready after the task: at its end, plus its lag. */
  LinearExpr ready(int task) {
    return LinearExpr.affine(end[task], 1, grid.time(scope.shop.lag[task]));
  }

  /** Whether to build this link between trips. A replay needs only the links of its plan. */
  boolean mayLink(int before, int trip) {
    return routes.mayPrecede(before, trip)
        && (only == null || only.links(Sequences.FLEET, before, trip));
  }

  /** Whether to order these two trips. A replay needs that only if they share a vehicle. */
  boolean mayShareVehicle(int trip, int other) {
    return only == null || only.share(Sequences.FLEET, trip, other);
  }

  /**
   * Whether the trip may use this gear. In a replay each vehicle is a kind, and the plan decides.
   */
  boolean mayDriveIn(int trip, Scope.Gear gear) {
    return only == null || (only.resource[trip] == gear.kind() && only.level[trip] == gear.level());
  }

  /** Whether the model has to know every task's predecessor to rule out cycles. */
  boolean needsRanks() {
    return !ranks.isEmpty();
  }

  /** If the choice holds, the second task waits for the first, and then for the given time. */
  void separate(int first, int second, LinearArgument gap, Literal choice) {
    waitFor(first, second, gap).onlyEnforceIf(choice);
    rank(first, second, choice);
  }

  /** Makes the second task wait for the first and then the gap. The caller adds the condition. */
  Constraint waitFor(int first, int second, LinearArgument gap) {
    return model.addLessOrEqual(LinearExpr.newBuilder().add(end[first]).add(gap), begin[second]);
  }

  /** A new choice that one task comes at any time before another, on a machine or a vehicle. */
  Literal precedence(int machine, int first, int second, LinearArgument gap) {
    Literal chosen = newChoice();
    precedences.add(new Link(machine, first, second, chosen));
    separate(first, second, gap, chosen);
    return chosen;
  }

  /** Fixes the precedences too. They follow from the links, but CP-SAT is slow to derive them. */
  void fixPrecedences(Sequences plan, CpModel copy) {
    for (Link pair : precedences) {
      copy.addEquality(
          pair.chosen(), plan.precedes(pair.machine(), pair.before(), pair.task()) ? 1 : 0);
    }
  }

  /** The tasks in the order of a solution's times. */
  int[] inTime(int[] tasks, CpSolver solver) {
    return Arrays.stream(tasks)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(task -> solver.value(begin[task]))
                .thenComparingLong(task -> solver.value(end[task])))
        .mapToInt(task -> task)
        .toArray();
  }

  /** Fixes the order of tasks that have no variables for it. */
  void fixOrder(int[] tasks, Sequences plan, CpModel copy) {
    for (int task : tasks) {
      if (plan.before[task] != Sequences.START) {
        copy.addLessOrEqual(end[plan.before[task]], begin[task]);
      }
    }
  }

  /** Equations 1, 10, 14 and 15: a task waits for its job, and the makespan for every task. */
  private void orderJobs() {
    for (int task : routes.tasks) {
      int previous = routes.previous(task);
      if (previous < 0) {
        model.addGreaterOrEqual(
            jobNeeded[task], grid.time(scope.shop.release[scope.shop.jobOf[task]]));
      } else {
        model.addLessOrEqual(ready(previous), jobNeeded[task]);
        rank(previous, task, model.trueLiteral());
      }
      model.addLessOrEqual(ready(task), makespan);
    }
  }

  /**
   * Ranks are needed only if a job has two tasks in a row that may take no time, as any cycle does.
   */
  private void rankInstantTasks() {
    int[] instant = Arrays.stream(routes.tasks).filter(this::mayBeInstant).toArray();
    if (Arrays.stream(instant)
        .map(routes::previous)
        .anyMatch(task -> task >= 0 && mayBeInstant(task))) {
      for (int task : instant) {
        ranks.put(task, model.newIntVar(0, instant.length, ""));
      }
    }
  }

  private boolean mayBeInstant(int task) {
    return grid.time(routes.leastStay(task)) <= (grid.hasExactTimes() ? 0 : 1);
  }

  private void rank(int first, int second, Literal choice) {
    IntVar earlier = ranks.get(first);
    IntVar later = ranks.get(second);
    if (earlier != null && later != null) {
      model.addLessThan(earlier, later).onlyEnforceIf(choice);
    }
  }
}
