package ejsp.search.general;

import static ejsp.search.SearchTuning.SEARCH;

import ejsp.front.Ranking;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.schedule.Criteria;
import ejsp.search.Annealer;
import ejsp.search.Audit;
import ejsp.search.Dice;
import ejsp.search.Weighting;

/**
 * The general search: annealing on whole plans, priced by playing them on a {@link ShopFloor}. It
 * knows no rule and no criterion itself, so it takes every shop.
 *
 * <p>A pass goes through the plan in order of time and tries moves at each place. So only the rest
 * of the plan has to be played for a move, and only until its cost is past accepting.
 */
public final class PlanAnnealer extends Annealer {
  private static final int KINDS_OF_MOVE = 4;

  private final CompiledShop shop;
  private final Weighting weighting;
  private final Dice dice;
  private final DraftPlan plan;
  private final PlanMoves planMoves;
  private final ExtraMoves extraMoves;

  /** Whether a plan whose first part costs too much can be given up. */
  private final boolean costOnlyRises;

  /** The floor before the place at hand, and the one on which a move is played from there. */
  private final ShopFloor prefix;

  private final ShopFloor trial;
  private final double unit;
  private double cost;
  private long moves;

  /**
   * The place at which the next pass starts. In a large shop a pass covers only part of the plan.
   */
  private int next;

  private final int placesPerPass;

  public PlanAnnealer(CompiledShop shop, Weighting weighting, Plan start, long seed) {
    super(shop);
    this.shop = shop;
    this.weighting = weighting;
    dice = new Dice(seed);
    plan = new DraftPlan(shop, start, weighting.favoursTopSpeed());
    planMoves = new PlanMoves(plan, dice, weighting.favoursTopSpeed());
    prefix = new ShopFloor(shop);
    trial = new ShopFloor(shop);
    prefix.follow(plan.extras);
    trial.follow(plan.extras);
    costOnlyRises = shop.pricing == null || !shop.pricing.hasNegativePrices;
    cost = playFrom(0, Double.POSITIVE_INFINITY);
    double typicalTask =
        (trial.makespan() - shop.now) * shop.machineCount / Math.max(1, shop.operationCount);
    extraMoves = new ExtraMoves(shop, typicalTask, dice);
    unit = temperatureUnit(typicalTask);
    placesPerPass =
        (int) Math.min(shop.taskCount, Math.ceil(SEARCH.tasksPerPass() / shop.taskCount));
  }

  @Override
  public Plan plan() {
    return plan.plan();
  }

  @Override
  protected long moves() {
    return moves;
  }

  @Override
  protected long mostMovesPerPass() {
    return (long) (KINDS_OF_MOVE + (shop.hasExtras() ? 2 : 0)) * placesPerPass + 1;
  }

  @Override
  protected boolean pass(double relativeTemperature) {
    double temperature = unit * relativeTemperature;
    if (next == 0) {
      sortByTime();
      prefix.reset();
      // The order decides which of two vehicles gets a charger first.
      cost = shop.charging == null ? cost : playFrom(0, Double.POSITIVE_INFINITY);
    }
    int end = Math.min(plan.order.length, next + placesPerPass);
    for (int place = next; place < end; place++) {
      judge(planMoves.overtake(place), place, temperature);
      judge(planMoves.changeVehicle(place), place, temperature);
      judge(planMoves.changeMachine(place), place, temperature);
      judge(planMoves.changeSpeed(place), place, temperature);
      judge(changeStop(place), place, temperature);
      judge(changeWaits(place), place, temperature);
      advance(prefix, place);
    }
    next = end % plan.order.length;
    return true;
  }

  private boolean changeStop(int place) {
    int trip = plan.order[place];
    if (shop.charging == null || shop.isOperation[trip] || !plan.isNeeded(trip)) {
      return false;
    }
    extraMoves.changeStop(plan.extras, trip, plan.resource[trip]);
    plan.touch(place, place + 1);
    return true;
  }

  private boolean changeWaits(int place) {
    int task = plan.order[place];
    if (weighting.of(Criteria.COST) == 0 || !plan.isNeeded(task)) {
      return false;
    }
    trial.copy(prefix);
    advance(trial, place);
    extraMoves.changeWaits(plan.extras, task, trial.lastPreparationStart(), trial.lastStart());
    plan.touch(place, place + 1);
    return true;
  }

  /** Keeps or takes back a move that has changed the plan from this place on. */
  private void judge(boolean changed, int place, double temperature) {
    if (!changed) {
      return;
    }
    moves++;
    double allowed = cost + temperature * dice.exponential();
    double newCost = playFrom(place, allowed);
    if (newCost <= allowed) {
      cost = newCost;
      plan.keep();
      assert Audit.requireSame(
          "a plan's cost",
          cost,
          weighting.cost(new Decoder(shop).evaluate(plan())),
          Math.abs(cost) + unit);
    } else {
      plan.undo();
    }
  }

  /** The plan's cost, or any value above the allowed one if it is too high. */
  private double playFrom(int first, double allowed) {
    trial.copy(prefix);
    for (int place = first; place < plan.order.length; place += SEARCH.tasksPerLook()) {
      int end = Math.min(plan.order.length, place + SEARCH.tasksPerLook());
      trial.play(plan.order, place, end, plan.resource, plan.level);
      if (costOnlyRises && weighting.cost(trial) > allowed) {
        break;
      }
    }
    return weighting.cost(trial);
  }

  private void advance(ShopFloor floor, int place) {
    int task = plan.order[place];
    floor.advance(task, plan.resource, plan.level[task]);
  }

  /** Moves work on neighbours in the order, so those should be neighbours in time. */
  private void sortByTime() {
    moves++;
    double[] starts = new double[plan.order.length];
    trial.reset();
    for (int place = 0; place < starts.length; place++) {
      int task = plan.order[place];
      double before = trial.ready(shop.jobOf[task]);
      advance(trial, place);
      // A trip that no vehicle can make has no start, and leaves the job where it was.
      double ready = trial.ready(shop.jobOf[task]);
      starts[place] =
          plan.isNeeded(task) ? Math.max(before, Math.min(trial.lastStart(), ready)) : ready;
    }
    plan.reorder(Ranking.ascending(starts));
  }

  /** What it costs that every job starts one typical task later. Never 0. */
  private double temperatureUnit(double typicalTask) {
    trial.reset();
    for (int job = 0; job < shop.jobCount; job++) {
      trial.travel(job, typicalTask);
    }
    trial.play(plan.order, 0, plan.order.length, plan.resource, plan.level);
    return Math.max(
        1e-100, Math.abs(weighting.cost(trial) - cost) + Math.abs(cost) / shop.taskCount);
  }
}
