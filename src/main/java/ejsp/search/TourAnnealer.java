package ejsp.search;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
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
  private static final int MOVES_PER_STEP = 8;
  private static final int MACHINE_MOVES = 3;

  /** The longest block that a move takes, and mostly the longest that it passes. */
  private static final int REACH = 12;

  /** Less than all, because later waiting may absorb a delay. */
  private static final double DELAY_SHARE = 0.5;

  private final Network network;
  private final CompiledShop shop;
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
  long moves() {
    return moves;
  }

  @Override
  long mostMovesPerPass() {
    return (long) sequence.length * (MOVES_PER_STEP + (shop.isFlexible ? MACHINE_MOVES + 2 : 1));
  }

  /** The weighted sum of the present plan. */
  double cost() {
    return cost;
  }

  @Override
  boolean pass(double relativeTemperature) {
    double temperature = unit * relativeTemperature;
    prefix.copy(empty);
    if (shop.isFlexible) {
      // A change of machine moves finishing costs, also in the outlooks before it.

      accept(0, sequence.length, Double.POSITIVE_INFINITY);
    }
    for (int position = 0; position < sequence.length; position++) {
      for (int move = 0; move < MOVES_PER_STEP; move++) {
        swapBlocks(position, temperature * dice.exponential());
      }
      if (!rates.topSpeeds && dice.below(2) == 0) {
        changeSpeed(position, temperature * dice.exponential());
      }
      for (int move = 0; shop.isFlexible && move < MACHINE_MOVES; move++) {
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
    int moved = 1 + (dice.below(2) == 0 ? dice.geometric(4) : dice.below(REACH));
    int passed = 1 + dice.below(dice.below(3) == 0 ? 3 * REACH : REACH);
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
   * Prices the changed sequence, which differs before {@code to} alone, and adopts its cost if it
   * passes.
   */
  private boolean accept(int from, int to, double allowance) {
    moves++;
    trial.copy(prefix);
    for (int position = from; position < changed.length; position++) {
      trial.step(changed[position]);
      trialOutlook[position] = trial.outlook(DELAY_SHARE);
      if (position >= to && trialOutlook[position] > outlook[position] + allowance) {
        return false;
      }
    }
    if (trial.totalCost() > cost + allowance) {
      return false;
    }
    cost = trial.totalCost();
    System.arraycopy(trialOutlook, from, outlook, from, outlook.length - from);
    return true;
  }

  @Override
  public Plan plan() {
    int[] order = new int[shop.taskCount];
    int[] resources = network.machineOf.clone();
    int[] levels = level.clone();
    int count = 0;
    trial.copy(empty);
    for (int job : sequence) {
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
