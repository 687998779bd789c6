package ejsp.search.tour;

import static ejsp.search.SearchTuning.SEARCH;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.schedule.Objectives;
import ejsp.search.Annealer;
import ejsp.search.Audit;
import ejsp.search.Dice;
import ejsp.search.Weighting;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;
import ejsp.search.graph.PlanGraphs;
import ejsp.search.graph.Rates;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Annealing on the order of all trips, for shops whose few vehicles are the bottleneck. The
 * machines' orders and the vehicles follow from it, so one move changes all, which sweeps cannot.
 *
 * <p>Moves are tried from left to right, so the state before them is at hand. Pricing stops as soon
 * as the fleet has fallen too far behind, which for most moves is at once.
 */
public final class TourAnnealer extends Annealer {

  private final Network network;
  private final CompiledShop shop;
  private final Weighting weighting;
  private final Rates rates;
  private final Dice dice;
  private final double unit;

  private final int[] top;
  private final int[] level;

  /** Job numbers: a job's k-th appearance is its k-th step. */
  private final int[] sequence;

  private final int[] changed;

  /** By position: the tour's outlook after that step. */
  private final double[] outlook;

  private final double[] trialOutlook;
  private final Tour empty;
  private final Tour prefix;
  private final Tour trial;
  private double cost = Double.POSITIVE_INFINITY;
  private long moves;

  public TourAnnealer(Network template, Weighting weighting, Plan start, long seed) {
    super(template.shop);
    Method.TOURS.require(template.shop, weighting.criteria());
    this.weighting = weighting;
    Graph graph = PlanGraphs.graphOf(start, template, weighting);
    network = graph.network;
    shop = network.shop;
    rates = graph.rates;
    dice = new Dice(seed);
    unit = graph.temperatureUnit();
    top = new int[shop.taskCount];
    int fleetTop = Arrays.stream(network.top).skip(shop.machineCount).max().orElseThrow();
    Arrays.setAll(
        top, task -> shop.isOperation[task] ? network.top[network.machineOf[task]] : fleetTop);
    level = rates.topSpeeds ? top : start.levels();
    // A trip that is not needed now may come to be, and then its level has to be one that exists.
    Arrays.setAll(level, task -> Math.min(level[task], top[task]));
    sequence =
        Arrays.stream(start.order())
            .filter(task -> !shop.isOperation[task])
            .map(task -> shop.jobOf[task])
            .toArray();
    changed = sequence.clone();
    outlook = new double[sequence.length];
    trialOutlook = new double[sequence.length];
    empty = new Tour(network, rates, level);
    prefix = new Tour(network, rates, level);
    trial = new Tour(network, rates, level);
    accept(0, sequence.length, 0);
  }

  @Override
  protected long moves() {
    return moves;
  }

  @Override
  protected long mostMovesPerPass() {
    return (long) sequence.length
        * (SEARCH.tourMovesPerStep() + (shop.isFlexible ? SEARCH.tourMachineMoves() + 2 : 1));
  }

  /** The weighted sum of the present plan. */
  double cost() {
    return cost;
  }

  @Override
  protected boolean pass(double relativeTemperature) {
    double temperature = unit * relativeTemperature;
    prefix.copy(empty);
    if (shop.isFlexible) {
      // A change of machine moves finishing costs, also in the outlooks before it.

      accept(0, sequence.length, Double.POSITIVE_INFINITY);
    }
    for (int position = 0; position < sequence.length; position++) {
      for (int move = 0; move < SEARCH.tourMovesPerStep(); move++) {
        swapBlocks(position, temperature * dice.exponential());
      }
      if (!rates.topSpeeds && dice.below(2) == 0) {
        changeSpeed(position, temperature * dice.exponential());
      }
      for (int move = 0; shop.isFlexible && move < SEARCH.tourMachineMoves(); move++) {
        changeMachine(position, temperature * dice.exponential());
      }
      prefix.step(sequence[position]);
    }
    return true;
  }

  private void changeSpeed(int position, double allowance) {
    int job = sequence[position];
    int task = Math.min(prefix.nextTrip(job) + dice.below(2), shop.lastTask(job));
    int old = level[task];
    level[task] = Math.max(0, Math.min(top[task], old + 2 * dice.below(2) - 1));
    if (level[task] != old && !accept(position, position + 1, allowance)) {
      level[task] = old;
    }
  }

  private void changeMachine(int position, double allowance) {
    int job = sequence[position];
    int operation = prefix.nextTrip(job) + 1;
    if (operation > shop.lastTask(job)) {
      return;
    }
    int[] choices = shop.choices[operation];
    int machine = choices[dice.below(choices.length)];
    int oldMachine = network.machineOf[operation];
    int oldLevel = level[operation];
    if (machine != oldMachine) {
      assign(operation, machine, rates.topSpeeds ? Integer.MAX_VALUE : oldLevel);
      // The trip away from the machine changes too, so the move shows only after that.
      if (!accept(position, ArrayUtils.indexOf(sequence, job, position + 1) + 1, allowance)) {
        assign(operation, oldMachine, oldLevel);
      }
    }
  }

  private void assign(int operation, int machine, int highestLevel) {
    empty.count(operation - 1, operation + 1, -1);
    prefix.count(operation - 1, operation + 1, -1);
    network.assign(operation, machine);
    empty.count(operation - 1, operation + 1, 1);
    prefix.count(operation - 1, operation + 1, 1);
    top[operation] = network.top[machine];
    level[operation] = Math.min(top[operation], highestLevel);
  }

  private void swapBlocks(int from, double allowance) {
    int moved = 1 + (dice.below(2) == 0 ? dice.geometric(4) : dice.below(SEARCH.tourReach()));
    int passed = 1 + dice.below(dice.below(3) == 0 ? 3 * SEARCH.tourReach() : SEARCH.tourReach());
    int first = dice.below(2) == 0 ? moved : passed;
    int length = moved + passed;
    if (from + length > sequence.length) {
      moves++;
      return;
    }
    System.arraycopy(sequence, from + first, changed, from, length - first);
    System.arraycopy(sequence, from, changed, from + length - first, first);
    if (accept(from, from + length, allowance)) {
      System.arraycopy(changed, from, sequence, from, length);
    } else {
      System.arraycopy(sequence, from, changed, from, length);
    }
  }

  /**
   * Prices the changed sequence, and adopts its cost if that is within the allowance. It equals the
   * present one outside the positions from {@code from} to just before {@code to}.
   */
  private boolean accept(int from, int to, double allowance) {
    moves++;
    trial.copy(prefix);
    for (int position = from; position < changed.length; position++) {
      trial.step(changed[position]);
      trialOutlook[position] = trial.outlook(SEARCH.tourDelayShare());
      if (position >= to && trialOutlook[position] > outlook[position] + allowance) {
        return false;
      }
    }
    if (trial.totalCost() > cost + allowance) {
      return false;
    }
    cost = trial.totalCost();
    System.arraycopy(trialOutlook, from, outlook, from, outlook.length - from);
    assert isConfirmed();
    return true;
  }

  private boolean isConfirmed() {
    Objectives values = new Decoder(shop).evaluate(planOf(changed));
    double decoded = weighting.cost(values);
    return Audit.requireSame(
        "a tour's cost",
        cost,
        decoded,
        decoded + (rates.delay + rates.lateDelay) * values.makespan());
  }

  @Override
  public Plan plan() {
    return planOf(sequence);
  }

  private Plan planOf(int[] jobs) {
    int[] order = new int[shop.taskCount];
    int[] resources = network.machineOf.clone();
    int[] levels = level.clone();
    int count = 0;
    trial.copy(empty);
    for (int job : jobs) {
      int trip = trial.nextTrip(job);
      resources[trip] = trial.step(job);
      levels[trip] = Math.min(levels[trip], shop.vehicleLevels[resources[trip]].top());
      order[count++] = trip;
      if (trip != shop.lastTask(job)) {
        order[count++] = trip + 1;
      }
    }
    return new Plan(order, resources, levels);
  }
}
