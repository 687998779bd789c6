package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.plan.Stop;
import ejsp.search.Dice;

/** Changes when and where one vehicle charges. */
final class StopMoves {
  private final Timetable table;
  private final Recharges recharges;
  private final Retiming retiming;
  private final Dice dice;

  /** The trips of the vehicle at hand. */
  private final int[] trips;

  private int count;

  StopMoves(Timetable table, Recharges recharges, Dice dice) {
    this.table = table;
    this.recharges = recharges;
    this.dice = dice;
    retiming = new Retiming(table);
    trips = new int[table.taskCount];
  }

  /** Times the timetable again. False if it has found nothing to change. */
  boolean change() {
    boolean changed = changeAny();
    if (changed) {
      retiming.closeUp();
    }
    return changed;
  }

  private boolean changeAny() {
    int vehicle = dice.below(table.shop.vehicleCount);
    count = 0;
    int marker = table.marker(table.plant.machineCount + vehicle);
    for (int trip = table.next[marker]; trip != marker; trip = table.next[trip]) {
      trips[count++] = trip;
    }
    if (count == 0 || !recharges.charging.hasBattery(vehicle)) {
      return false;
    }
    int stop = stopFrom(dice.below(count), dice.below(2) == 0 ? 1 : -1);
    if (stop < 0) {
      return add(longestWait());
    }
    return switch (dice.below(7)) {
      case 0, 1 ->
          move(stop, stop + (2 * dice.below(2) - 1) * (1 + dice.below(PLANT.farthestStopMove())));
      case 2 -> add(longestWait());
      case 3 -> intoAWait();
      case 4, 5 -> drop(shorter(stop, stopFrom(dice.below(count), 1)));
      default -> vary(trips[stop]);
    };
  }

  private boolean move(int from, int to) {
    if (to < 0 || to >= count) {
      return false;
    }
    recharges.handOver(trips[from], trips[to]);
    return true;
  }

  /** Takes the stop before or after a long wait into it. */
  private boolean intoAWait() {
    int wait = longestWait();
    int stop = stopFrom(wait, dice.below(4) > 0 ? 1 : -1);
    return stop >= 0 && stop != wait && move(stop, wait);
  }

  /** A battery that is nearly full seldom gets one, or all waits would fill with short charges. */
  private boolean add(int index) {
    int vehicle = table.resource[trips[index]] - table.plant.machineCount;
    double enough = (1 - PLANT.mostDepth() * dice.uniform()) * recharges.charging.capacity[vehicle];
    Stop stop = recharges.nearest(trips[index]);
    boolean isNew =
        stop.charges()
            && !recharges.stop(trips[index]).charges()
            && recharges.chargeAfter(table.prev[trips[index]]) <= enough;
    if (isNew) {
      recharges.set(trips[index], stop);
    }
    return isNew;
  }

  private int shorter(int stop, int other) {
    return other >= 0 && length(trips[other]) < length(trips[stop]) ? other : stop;
  }

  private double length(int trip) {
    return recharges.end[trip] - recharges.start[trip];
  }

  private boolean drop(int index) {
    recharges.set(trips[index], Stop.NONE);
    return true;
  }

  /** Another charger, or another speed on the way there. */
  private boolean vary(int trip) {
    Stop old = recharges.stop(trip);
    Stop stop =
        recharges.charging.stop(
            dice.below(recharges.charging.chargerCount()),
            dice.below(table.plant.levels[table.resource[trip]].count()));
    recharges.set(trip, stop);
    return !stop.equals(old);
  }

  /**
   * The trip after the longest wait in a stretch of trips, or at times the one before it: the way
   * to the charger has to be made before the shift ends.
   */
  private int longestWait() {
    int first = dice.below(count);
    int last = Math.min(count - 1, first + dice.below(PLANT.tripsPerWait()));
    int best = first;
    for (int index = first + 1; index <= last; index++) {
      best = waitBefore(trips[index]) > waitBefore(trips[best]) ? index : best;
    }
    return Math.max(0, best - dice.geometric(2));
  }

  private double waitBefore(int trip) {
    return recharges.stop(trip).charges()
        ? 0
        : table.end[trip]
            - table.work[trip]
            - table.preparation[trip]
            - table.end[table.prev[trip]];
  }

  /** The position of the first trip with a stop from this one on, or -1. */
  private int stopFrom(int first, int step) {
    for (int index = first; index >= 0 && index < count; index += step) {
      if (recharges.stop(trips[index]).charges()) {
        return index;
      }
    }
    return -1;
  }
}
