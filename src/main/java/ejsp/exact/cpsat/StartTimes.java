package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import ejsp.exact.model.PlayedPlan;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.plan.Stop;
import ejsp.schedule.Charge;
import ejsp.schedule.Objective;
import ejsp.schedule.Schedule;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The waits and stops of a plan, on their way into a model and out of it. */
final class StartTimes {
  private final Timeline time;
  private final CompiledShop shop;
  private final int[] trips;

  /** By trip, as far as the model has them. */
  private final List<IntVar> emptyStarts;

  private final List<Detour> detours;

  StartTimes(Timeline time, @Nullable Tours tours) {
    this.time = time;
    shop = time.scope.shop;
    trips = time.routes.trips;
    emptyStarts = tours == null ? List.of() : tours.emptyStarts;
    detours = tours == null ? List.of() : tours.detours;
  }

  void fixStops(Plan plan, CpModel copy) {
    Extras extras = plan.extras(shop);
    int[] resources = plan.resources();
    for (int trip = 0; trip < detours.size(); trip++) {
      boolean isNeeded = shop.needsTrip(trips[trip], resources);
      detours.get(trip).fix(isNeeded ? extras.stop(trips[trip]) : Stop.NONE, copy);
    }
  }

  /** Whether the choices of a plan leave its times open: by waits, or by the order at chargers. */
  boolean areOpen() {
    return time.scope.waits || !detours.isEmpty();
  }

  /** Fixes the starts that are open. Returns their sum. */
  LinearExpr pin(PlayedPlan played, CpModel copy) {
    Map<IntVar, Double> starts = new LinkedHashMap<>();
    for (int task : neededTasks(played.plan())) {
      if (shop.isOperation[task] ? time.scope.waits : areOpen()) {
        starts.put(preparation(task), played.preparation()[task]);
        starts.put(work(task), played.work()[task]);
      }
      Charge charge = played.charges().get(task);
      if (charge != null) {
        starts.put(detour(task).legStart, charge.emptyStart());
        starts.put(detour(task).start, charge.start());
      }
    }
    long slack =
        (long) Math.ceil(time.grid.ruler(Objective.MAKESPAN).ticks() * time.grid.chainError());
    starts.forEach(
        (start, moment) ->
            copy.addLinearConstraint(
                start, time.grid.upTo(moment), time.grid.upTo(moment) + slack));
    return LinearExpr.sum(starts.keySet().toArray(IntVar[]::new));
  }

  /** The plan with the solution's stops, and with its times if the scope waits. */
  Plan addTo(Plan plan, CpSolver solver) {
    if (!areOpen()) {
      return plan;
    }
    Extras extras = new Extras(shop);
    for (int task : neededTasks(plan)) {
      extras.setWaits(
          task, waitFor(this::preparation, task, solver), waitFor(this::work, task, solver));
      if (!shop.isOperation[task] && !detours.isEmpty()) {
        double legFrom = waitFor(each -> detour(each).legStart, task, solver);
        extras.setStop(task, detour(task).read(solver, legFrom, chargeFrom(detour(task), solver)));
      }
    }
    Plan timed = new Plan(plan.order(), plan.resources(), plan.levels(), extras);
    return time.scope.waits ? timed : withoutWaits(timed);
  }

  /** The charges' times were only there to keep the order at each charger. */
  private Plan withoutWaits(Plan plan) {
    Schedule schedule = new Decoder(shop).decode(plan);
    return schedule.objectives().exist() ? Plan.earliest(shop, schedule) : plan;
  }

  /** Rounded tasks are really a little longer, so they start sooner, lest they miss an edge. */
  private double waitFor(IntFunction<IntVar> start, int task, CpSolver solver) {
    return time.scope.waits ? moment(start.apply(task), solver) - 2 * time.grid.chainError() : 0;
  }

  /** Rounded charges are moved apart, or a longer one would lose its gap at the charger. */
  private double chargeFrom(Detour detour, CpSolver solver) {
    long earlier =
        detours.stream()
            .filter(other -> solver.booleanValue(other.isMade))
            .filter(other -> solver.value(other.start) < solver.value(detour.start))
            .count();
    long shift = time.scope.waits ? earlier - detours.size() : earlier;
    return moment(detour.start, solver) + (double) shift * time.grid.chainError();
  }

  private double moment(IntVar start, CpSolver solver) {
    return time.grid.ruler(Objective.MAKESPAN).value((double) solver.value(start));
  }

  private int[] neededTasks(Plan plan) {
    int[] resources = plan.resources();
    return Arrays.stream(time.routes.tasks)
        .filter(task -> shop.isNeeded(task, resources))
        .toArray();
  }

  private IntVar preparation(int task) {
    return shop.isOperation[task]
        ? time.begin[task]
        : emptyStarts.get(Arrays.binarySearch(trips, task));
  }

  private IntVar work(int task) {
    return shop.isOperation[task] ? time.workStart[task] : time.begin[task];
  }

  private Detour detour(int trip) {
    return detours.get(Arrays.binarySearch(trips, trip));
  }
}
