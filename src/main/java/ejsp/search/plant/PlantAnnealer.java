package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.plan.Decoder;
import ejsp.plan.Extras;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.search.Annealer;
import ejsp.search.Audit;
import ejsp.search.Dice;
import ejsp.search.Weighting;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Annealing that knows closed time, late orders and families. It takes turns between {@link
 * Reinsertion}, which moves whole jobs far, and a {@link QueueSweep}, which settles speeds and
 * neighbours. With batteries, {@link StopMoves} join them. A temperature of 1 is what the time of a
 * typical operation is worth.
 */
public final class PlantAnnealer extends Annealer {
  private final Timetable table;
  private final Weighting weighting;
  private final Dice dice;

  private final Reinsertion reinsertion;
  private final QueueSweep sweep;
  private final Attempts attempts;
  private final @Nullable StopMoves stopMoves;
  private final double unit;
  private final int operationCount;

  private double record = Double.POSITIVE_INFINITY;
  private int passes;
  private long stopTries;

  private PlantAnnealer(Plant plant, Weighting weighting, Plan start, boolean relaxed, long seed) {
    super(plant.shop);
    Method.REINSERTION.require(plant.shop, weighting.criteria());
    this.weighting = weighting;
    Prices prices = new Prices(plant, weighting);
    table =
        Timetables.of(start, plant, prices, relaxed ? Timetables.margin(start, plant, prices) : 0);
    dice = new Dice(seed);
    Slack slack = new Slack(table);
    reinsertion = new Reinsertion(table, slack, dice);
    sweep = new QueueSweep(table, slack, dice);
    attempts = new Attempts(table);
    stopMoves =
        table.recharges == null || !plant.plansCharges
            ? null
            : new StopMoves(table, table.recharges, dice);
    unit = table.prices.typicalRate * plant.typicalOperation;
    operationCount = plant.shop.operationCount;
  }

  public static PlantAnnealer of(Plant plant, Weighting weighting, Plan start, long seed) {
    return new PlantAnnealer(plant, weighting, start, false, seed);
  }

  /**
   * A search in which a trip is a delay. The vehicles' orders tie all jobs together, and so hide
   * the time that the machines have to spare. The shop needs vehicles.
   */
  public static PlantAnnealer relaxed(Plant plant, Weighting weighting, Plan start, long seed) {
    return new PlantAnnealer(plant, weighting, start, true, seed);
  }

  /** After a relaxed search, each call dispatches the vehicles in another way. */
  @Override
  public Plan plan() {
    return table.isRelaxed()
        ? new FleetDispatch(table, new Extras(table.shop), dice).run()
        : Timetables.planOf(table);
  }

  @Override
  protected boolean pass(double relativeTemperature) {
    double temperature = unit * relativeTemperature;
    for (int left = PLANT.reinsertionsPerPass(); left > 0; left--) {
      double allowed = allowed(temperature);
      attempts.keepIfWithin(allowed, () -> reinsertion.rebuild(temperature, allowed));
    }
    for (int left = PLANT.stopMovesPerPass(); stopMoves != null && left > 0; left--) {
      stopTries++;
      attempts.keepIfWithin(allowed(temperature), stopMoves::change);
    }
    if (!table.isRelaxed() && relativeTemperature < PLANT.hottestSweep()) {
      sweep(temperature);
    }
    assert table.isRelaxed() || agreesWithTheDecoder();
    boolean isRecord = attempts.cost() < record;
    record = Math.min(record, attempts.cost());
    return !table.isRelaxed() && (isRecord || ++passes % PLANT.passesPerOffer() == 0);
  }

  /** The highest cost that Metropolis' rule accepts. */
  private double allowed(double temperature) {
    return attempts.cost() + temperature * dice.exponential();
  }

  /** A sweep does not foresee all that happens at the chargers, so there it may be taken back. */
  private void sweep(double temperature) {
    if (table.recharges == null) {
      sweep.run(temperature);
      attempts.reprice();
    } else {
      attempts.keepIfWithin(
          allowed(PLANT.sweepAllowance() * temperature),
          () -> {
            sweep.run(temperature);
            return true;
          });
    }
  }

  /** Putting a job in counts one for each operation of the shop, as it has to time them all. */
  @Override
  protected long moves() {
    return sweep.moves() + (reinsertion.insertions() + stopTries) * operationCount;
  }

  @Override
  protected long mostMovesPerPass() {
    return (long) QueueSweep.MOVES_PER_TASK * table.taskCount
        + (long) PLANT.reinsertionsPerPass() * table.prices.tuning.mostJobsOut() * operationCount
        + (stopMoves == null ? 0L : PLANT.stopMovesPerPass()) * operationCount;
  }

  /**
   * Beyond the tables of shifts the two may differ. A trip too long for any shift ends up there.
   */
  private boolean agreesWithTheDecoder() {
    double cost = attempts.cost();
    if (table.makespan() >= table.plant.horizon() || cost >= Timetable.NEVER) {
      return true;
    }
    double decoded = weighting.cost(new Decoder(table.shop).evaluate(plan()));
    double scale = Arrays.stream(table.ownCost).map(Math::abs).sum() + decoded + unit;
    return Audit.requireSame("a timetable's cost", cost, decoded, scale);
  }
}
