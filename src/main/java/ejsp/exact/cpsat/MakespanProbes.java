package ejsp.exact.cpsat;

import ejsp.exact.model.Budget;
import ejsp.exact.model.Incumbent;
import ejsp.exact.model.Natives;
import ejsp.exact.model.Ruler;
import ejsp.exact.model.Scope;
import ejsp.exact.model.TickGrid;
import ejsp.plan.Plan;
import ejsp.schedule.Objective;

/** The relaxations that {@link Probes} climb. Each method returns whether its own is settled. */
final class MakespanProbes {
  static final String WITHOUT_VEHICLES = "CP-SAT without vehicles";
  private static final String WITH_FLEET_LOAD = "CP-SAT with the fleet's load";

  private final Scope scope;
  private final TickGrid grid;
  private final Ruler ruler;
  private final Incumbent best;

  MakespanProbes(Scope scope, TickGrid grid, Incumbent best) {
    this.scope = scope;
    this.grid = grid;
    this.best = best;
    ruler = grid.ruler(Objective.MAKESPAN);
  }

  /** A grid that hides whole tasks, or that lets shifts drift, proves nothing. */
  static boolean suit(TickGrid grid) {
    return grid.hasWholePeriods() && !grid.isCoarse();
  }

  /** A fleet of any size has this bound. */
  boolean withoutVehicles(Budget budget) {
    String argument = scope.routes.trips.length == 0 ? CpSatSearch.ARGUMENT : WITHOUT_VEHICLES;
    return climb(argument, BareShop.suits(scope.shop) ? bare(false) : this::askWhole, budget);
  }

  boolean withFleetLoad(Budget budget) {
    return scope.routes.trips.length == 0
        || !BareShop.suits(scope.shop)
        || climb(WITH_FLEET_LOAD, bare(true), budget);
  }

  private boolean climb(String argument, Probes.Relaxation relaxation, Budget budget) {
    try {
      budget.requireLeft();
      Natives.load();
      return new Probes(best, ruler, argument).climb(relaxation, budget);
    } catch (Budget.SpentException e) {
      return false;
    }
  }

  private Probes.Relaxation bare(boolean withFleet) {
    return (earliest, latest, budget) -> {
      BareShop shop = new BareShop(scope.routes, grid, earliest, latest, withFleet, budget);
      Engine engine = Engine.probe(shop.model, scope, budget);
      if (engine.hasSolution()) {
        offer(shop.read(engine.solver()));
      }
      return engine;
    };
  }

  private Engine askWhole(long earliest, long latest, Budget budget) {
    Timeline time = new Timeline(scope, grid, ruler.value((double) latest), null, budget);
    ShopModel shop = new ShopModel(time, ShopModel.Detail.TRAVEL_TIMES);
    shop.model.addLinearConstraint(time.makespan, earliest, latest);
    shop.model.minimize(time.makespan);
    Engine engine = Engine.search(time);
    if (engine.hasSolution()) {
      shop.read(engine.solver()).ifPresent(this::offer);
    }
    return engine;
  }

  private void offer(Plan plan) {
    best.offer(plan, (criterion, limit) -> 0);
  }
}
