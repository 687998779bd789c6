package ejsp.exact;

import ejsp.bounds.Routes;
import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.solver.Request;
import java.util.Optional;
import java.util.stream.Stream;

/** Every way for a tiny shop's setups, operations and legs to wait for whole times. */
public final class WholeWaits {
  private final CompiledShop shop;
  private final Routes routes;
  private final Request request;
  private final double latest;
  private final ShopFloor[] floors;
  private long triesLeft;
  private Optional<Objectives> best = Optional.empty();

  private WholeWaits(Request request, double latest, long tries) {
    this.request = request;
    this.latest = latest;
    triesLeft = tries;
    shop = new CompiledShop(request.shop());
    routes = new Routes(shop);
    floors =
        Stream.generate(() -> new ShopFloor(shop))
            .limit(shop.taskCount + 1L)
            .toArray(ShopFloor[]::new);
  }

  /** The best in the request's priority of those that end by this time, within so many tries. */
  public static Optional<Objectives> best(Request request, double latest, long tries) {
    WholeWaits search = new WholeWaits(request, latest, tries);
    Exhaustive.forEachPlan(request.shop(), plan -> search.new Walk(plan).extend(0));
    return search.best;
  }

  private final class Walk {
    private final int[] order;
    private final int[] resource;
    private final int[] level;
    private final Extras extras;

    Walk(Plan plan) {
      order = plan.order();
      resource = plan.resources();
      level = plan.levels();
      extras = plan.extras(shop);
    }

    void extend(int place) {
      if (place == order.length) {
        Objectives values = Objectives.of(shop.criteria, floors[place]::value);
        best =
            Lexicographic.best(
                Stream.concat(best.stream(), Stream.of(values)),
                point -> point,
                request.criteria());
        return;
      }
      ShopFloor after = floors[place + 1];
      if (!shop.isNeeded(order[place], resource)) {
        after.copy(floors[place]);
        extend(place + 1);
        return;
      }
      double preparation = 0;
      while (fits(place, preparation, 0)) {
        double next = Math.floor(Math.max(preparation, after.lastPreparationStart())) + 1;
        double work = 0;
        while (fits(place, preparation, work)) {
          work = Math.floor(after.lastStart()) + 1;
          extend(place + 1);
        }
        preparation = next;
      }
    }

    /** Plays the task, and says whether its job can still be in time. */
    private boolean fits(int place, double preparationFrom, double workFrom) {
      int task = order[place];
      ShopFloor floor = floors[place + 1];
      extras.setWaits(task, preparationFrom, workFrom);
      floor.copy(floors[place]);
      floor.follow(extras);
      floor.advance(task, resource, level[task]);
      double end = floor.ready(shop.jobOf[task]) - shop.lag[task] + routes.tail(task);
      return triesLeft-- > 0
          && Objectives.atMost(Math.max(end, floor.value(Objective.MAKESPAN)), latest);
    }
  }
}
