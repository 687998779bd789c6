package ejsp.search.plant;

import static ejsp.search.plant.WaitTuning.WAIT;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.plan.Pricing;
import ejsp.plan.ShopFloor;
import ejsp.schedule.Criteria;
import ejsp.search.Annealer;
import ejsp.search.Audit;
import ejsp.search.Dice;
import ejsp.search.Weighting;
import java.util.Objects;

/**
 * Annealing under a tariff, where a task's time is a choice like its place and its speed. A
 * temperature of 1 is what a typical operation costs at the mean price.
 */
public final class WaitAnnealer extends Annealer {
  private final CompiledShop shop;
  private final Weighting weighting;
  private final Dice dice;
  private final Timetable table;
  private final Placing placing;
  private final RunningCost bill;
  private final Rearranging rearranging;
  private final WaitMoves waitMoves;
  private final double unit;

  /** The start's stops, each held at its times. */
  private final Extras extras;

  /** What the ways to the chargers cost. It is worked out only for the audit. */
  private double ofStops = Double.NaN;

  private long moves;

  private WaitAnnealer(Plant plant, Weighting weighting, Plan start, boolean relaxed, long seed) {
    super(plant.shop);
    shop = plant.shop;
    this.weighting = weighting;
    Pricing pricing = Objects.requireNonNull(shop.pricing);
    dice = new Dice(seed);
    Plan settled = new Decoder(shop).settled(start);
    Prices prices = new Prices(plant, weighting);
    table =
        Timetables.linked(
            settled, plant, prices, relaxed ? Timetables.margin(start, plant, prices) : 0);
    placing = new Placing(table);
    extras = new Extras(shop);
    takeTimes(settled);
    bill = new RunningCost(table, placing, pricing, weighting.of(Criteria.COST));
    rearranging = new Rearranging(table, placing, bill);
    waitMoves = new WaitMoves(table, placing, rearranging, pricing.curve, dice);
    unit = new Prices(plant, plant.atMeanPrice(weighting)).machineRate * plant.typicalOperation;
  }

  /** The start has to have a schedule. */
  public static WaitAnnealer of(Plant plant, Weighting weighting, Plan start, long seed) {
    return new WaitAnnealer(plant, weighting, start, false, seed);
  }

  /**
   * A search in which a trip is a delay. A job that waits for hours would else hold up its
   * vehicle's later trips. The shop needs vehicles.
   */
  public static WaitAnnealer relaxed(Plant plant, Weighting weighting, Plan start, long seed) {
    return new WaitAnnealer(plant, weighting, start, true, seed);
  }

  /** After a relaxed search, each call dispatches the vehicles in another way. */
  @Override
  public Plan plan() {
    Retiming.sortByEnds(table);
    Extras waits = table.isRelaxed() ? new Extras(shop) : extras;
    for (int place = 0; place < table.size; place++) {
      int task = table.order[place];
      // Where trips are longer than they will be, a task that follows one must not wait for that.
      if (!table.isRelaxed() || placing.waits(task)) {
        waits.setWaits(task, placing.begin[task], placing.workStart[task]);
      }
    }
    return table.isRelaxed()
        ? new FleetDispatch(table, waits, dice).run()
        : Timetables.planOf(table, waits);
  }

  @Override
  protected boolean pass(double relativeTemperature) {
    assert agreesWithTheDecoder();
    double temperature = unit * relativeTemperature;
    for (int left = WAIT.movesPerTask() * table.size; left > 0; left--) {
      int task = table.order[dice.below(table.size)];
      placing.mostSteps = Math.min(WAIT.mostSteps(), WAIT.fewestSteps() << dice.geometric(8));
      if (waitMoves.tryAny(task) && bill.change() <= temperature * dice.exponential()) {
        rearranging.keep();
      } else {
        rearranging.undo();
      }
    }
    moves += mostMovesPerPass();
    return !table.isRelaxed();
  }

  @Override
  protected long moves() {
    return moves;
  }

  @Override
  protected long mostMovesPerPass() {
    return (long) WAIT.evaluationsPerMove() * WAIT.movesPerTask() * table.size;
  }

  /** No task ends earlier than in the plan's schedule. */
  private void takeTimes(Plan plan) {
    ShopFloor floor = new ShopFloor(shop);
    floor.follow(plan.extras(shop));
    int[] resources = plan.resources();
    int[] levels = plan.levels();
    for (int task : plan.order()) {
      floor.advance(task, resources, levels[task]);
      if (table.resource[task] == Timetable.NONE) {
        continue;
      }
      if (!shop.isOperation[task]) {
        extras.setStop(task, floor.lastStop());
        if (floor.lastStop().charges()) {
          placing.departure[task] = floor.lastStop().legFrom();
          placing.charged[task] = floor.lastChargeEnd();
        }
      }
      placing.endFrom(task, floor.free(table.resource[task]));
    }
    placing.keep();
  }

  /** Beyond the tables of shifts the two may differ. */
  private boolean agreesWithTheDecoder() {
    if (table.isRelaxed() || bill.makespan() >= table.plant.horizon()) {
      return true;
    }
    double decoded = weighting.cost(new Decoder(shop).evaluate(plan()));
    if (Double.isNaN(ofStops)) {
      ofStops = shop.charging == null ? 0 : decoded - bill.total();
    }
    double scale = Math.abs(decoded) + unit * table.size;
    return Audit.requireSame("a priced timetable's cost", bill.total() + ofStops, decoded, scale);
  }
}
