package ejsp.search.plant;

import static ejsp.search.plant.WaitTuning.WAIT;

import ejsp.plan.PriceCurve;
import ejsp.search.Dice;
import ejsp.search.Strides;
import ejsp.search.plant.Rearranging.Manner;

/** The moves under a tariff. Each returns false if it has come to nothing that can be kept. */
final class WaitMoves {
  private static final Manner[] MANNERS = Manner.values();

  private final Timetable table;
  private final Plant plant;
  private final Placing placing;
  private final Rearranging rearranging;
  private final PriceCurve curve;
  private final Strides strides;
  private final Dice dice;

  WaitMoves(
      Timetable table, Placing placing, Rearranging rearranging, PriceCurve curve, Dice dice) {
    this.table = table;
    this.placing = placing;
    this.rearranging = rearranging;
    this.curve = curve;
    this.dice = dice;
    plant = table.plant;
    strides = new Strides(plant.typicalOperation, dice);
  }

  boolean tryAny(int task) {
    // A trip at another place or speed would change what its battery holds.
    boolean isTied = !table.shop.isOperation[task] && table.shop.charging != null;
    return switch (isTied ? 0 : dice.below(8)) {
      case 0, 1 -> rearranging.shift(task, anotherEnd(task), anyManner());
      case 2 -> changeSpeed(task, 2 * dice.below(2) - 1, dice.below(2) == 0);
      case 3 -> tradeSpeeds(task);
      case 4 -> overtake(task);
      case 5 -> exchange(task);
      default -> relocate(task, Takers.any(table, task, dice), anotherEnd(task));
    };
  }

  /** A step away, tight against its neighbours, at a change of price, or in a cheap hour. */
  private double anotherEnd(int task) {
    double end = table.end[task];
    double length = table.preparation[task] + table.work[task];
    double wanted =
        switch (dice.below(8)) {
          case 0 -> placing.earliest(task);
          case 1 -> placing.latest(task);
          case 2 -> besideAChange(Math.max(0, end + strides.any()), task);
          case 3 -> besideAChange(cheapTime(end, length), task);
          default -> strides.from(end);
        };
    return Math.max(table.shop.now, Math.min(wanted, plant.reach));
  }

  /** The task ends at the next change of price, or its setup or its work starts there. */
  private double besideAChange(double time, int task) {
    double change = Math.min(curve.nextChange(time), plant.reach);
    double work = table.work[task];
    return switch (dice.below(3)) {
      case 0 -> change;
      case 1 -> change + work;
      default -> change + work + table.preparation[task];
    };
  }

  /** Just before the cheapest of a few times, which lie near or anywhere. */
  private double cheapTime(double end, double length) {
    double span = dice.below(4) == 0 ? plant.reach : WAIT.nearReach() * plant.typicalOperation;
    double first = Math.max(table.shop.now, end - span);
    double last = Math.min(Math.min(plant.reach, table.prices.deadline), end + span);
    double best = end;
    for (int left = WAIT.timesCompared(); left > 0; left--) {
      double time = first + (last - first) * dice.uniform();
      best = left == WAIT.timesCompared() || curve.at(time) < curve.at(best) ? time : best;
    }
    return Math.max(0, best - length * dice.uniform());
  }

  private boolean changeSpeed(int task, int step, boolean keepsEnd) {
    int resource = table.resource[task];
    int level = table.level[task] + step;
    if (level < 0 || level > plant.levels[resource].top()) {
      return false;
    }
    double begin = placing.begin[task];
    rearranging.move(task, resource, level, table.prev[task]);
    double end = keepsEnd ? table.end[task] : endFrom(task, begin);
    return rearranging.shift(task, end, keepsEnd || step < 0 ? anyManner() : Manner.BOTH);
  }

  /** On a busy machine, one task can go slower only if one nearby goes faster. */
  private boolean tradeSpeeds(int task) {
    boolean looksAhead = dice.below(2) == 0;
    int other = task;
    for (int left = 1 + dice.below(WAIT.farthestTrade()); left > 0 && table.isTask(other); left--) {
      other = (looksAhead ? table.next : table.prev)[other];
    }
    return table.isTask(other)
        && table.level[other] > 0
        && changeSpeed(task, 1, !looksAhead)
        && changeSpeed(other, -1, looksAhead);
  }

  /** The next task takes this one's time, and pushes it into its own. */
  private boolean overtake(int task) {
    int next = table.next[task];
    if (!table.isTask(next)) {
      return false;
    }
    int follower = table.next[next];
    double begin = placing.begin[task];
    return rearranging.move(next, table.resource[next], table.level[next], table.prev[task])
        && rearranging.settle(next, follower, endFrom(next, begin), Manner.PUSHING);
  }

  /** Two tasks at about the same time change their resources, or two on one their times. */
  private boolean exchange(int task) {
    int own = table.resource[task];
    int taker = Takers.any(table, task, dice);
    int other = table.next[lastBefore(taker, anotherEnd(task) - table.work[task], task)];
    if (!table.isTask(other) || other == task || !Takers.canTake(table, own, other)) {
      return false;
    }
    double end = table.end[task];
    double otherEnd = table.end[other];
    int before = table.prev[task] == other ? table.prev[other] : table.prev[task];
    int follower = table.next[task];
    return rearranging.move(task, taker, levelOn(taker, task), other)
        && rearranging.settle(task, follower, otherEnd, Manner.PUSHING)
        && rearranging.move(other, own, levelOn(own, other), before)
        && rearranging.settle(other, task, end, Manner.PUSHING)
        && rearranging.shift(task, otherEnd, Manner.PUSHING);
  }

  private boolean relocate(int task, int resource, double end) {
    int before = lastBefore(resource, end - table.work[task] * dice.uniform(), task);
    int follower = table.next[task];
    if (!rearranging.move(task, resource, levelOn(resource, task), before)) {
      return false;
    }
    return rearranging.settle(task, follower, dice.below(4) == 0 ? 0 : end, anyManner());
  }

  /** The resource's last node but this task that ends by the time. */
  private int lastBefore(int resource, double time, int task) {
    int node = table.resource[task] == resource ? task : table.marker(resource);
    while (table.isTask(node) && (node == task || table.end[node] > time)) {
      node = table.prev[node];
    }
    for (int next = table.next[node]; table.isTask(next); next = table.next[next]) {
      if (next != task && table.end[next] > time) {
        break;
      }
      node = next == task ? node : next;
    }
    return node;
  }

  /** Mostly the level that the task has. */
  private int levelOn(int resource, int task) {
    int levels = plant.levels[resource].count();
    return dice.below(3) == 0 ? dice.below(levels) : Math.min(table.level[task], levels - 1);
  }

  private double endFrom(int task, double begin) {
    return plant.end(table.resource[task], 0, begin, table.preparation[task], table.work[task]);
  }

  private Manner anyManner() {
    return MANNERS[dice.below(MANNERS.length)];
  }
}
