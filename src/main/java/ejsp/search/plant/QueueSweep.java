package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.search.Dice;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a timetable in order of time, and tries moves among the tasks that are waiting for
 * each resource. A move has to keep the ceilings drawn at the start, and pass Metropolis' rule on
 * the tasks' own costs. Each takes a few look-ups, however large the shop is.
 */
final class QueueSweep {
  /** At each task: another resource, another order, and another speed. */
  static final int MOVES_PER_TASK = 3;

  private final Timetable table;

  private final Slack slack;
  private final Dice dice;
  private final Frontier frontier;
  private final QueueHead own;
  private final QueueHead other;
  private final @Nullable Rations rations;
  private double temperature;
  private long moves;

  QueueSweep(Timetable table, Slack slack, Dice dice) {
    this.table = table;
    this.slack = slack;
    this.dice = dice;

    frontier = new Frontier(table);
    rations = table.recharges == null ? null : new Rations(table, table.recharges);
    own = new QueueHead(table, slack, frontier, rations);
    other = new QueueHead(table, slack, frontier, rations);
  }

  long moves() {
    return moves;
  }

  void run(double atTemperature) {
    temperature = atTemperature;
    slack.draw(temperature, dice);
    slack.update();
    int size = table.size;
    frontier.restart();
    if (rations != null) {
      rations.restart();
    }
    while (table.size < size) {
      if (dice.below(PLANT.tasksPerHandover()) == 0) {
        handOver(frontier.nextResource());
      }
      int resource = frontier.nextResource();
      reorder(resource);
      changeSpeed(resource);
      frontier.place(resource);
      if (rations != null) {
        rations.pass(frontier.last(resource));
      }
    }
  }

  /** Gives the next task to another resource, alone or in exchange for that one's next. */
  private void handOver(int resource) {
    int task = nextOn(resource);
    int taker = Takers.any(table, task, dice);
    if (taker == resource) {
      return;
    }
    int given = nextOn(taker);
    boolean exchange =
        dice.below(2) == 0 && frontier.isWaiting(given) && Takers.canTake(table, resource, given);
    own.begin(resource, table.next[task]);
    other.begin(taker, exchange ? table.next[given] : given);
    other.add(task, table.level[task]);
    if (exchange) {
      own.add(given, table.level[given]);
    }
    double change = other.price();
    if (accepts(Double.isFinite(change) ? change + own.price() : change)) {
      own.lift();
      other.lift();
      own.apply();
      other.apply();
    }
  }

  /** Lets the next task go after a few others, or the last of those go first. */
  private void reorder(int resource) {
    int first = nextOn(resource);
    int last = first;
    for (int left = dice.geometric(PLANT.farthestOvertaken()); left >= 0; left--) {
      last = table.next[last];
      if (!frontier.isWaiting(last)) {
        return;
      }
    }
    int stop = dice.below(2) == 0 ? last : table.next[first];
    own.begin(resource, table.next[last]);
    addAll(stop, table.next[last]);
    addAll(first, stop);
    judge();
  }

  private void addAll(int from, int before) {
    for (int task = from; task != before; task = table.next[task]) {
      own.add(task, table.level[task]);
    }
  }

  private void changeSpeed(int resource) {
    int task = nextOn(resource);
    int level = table.prices.levelOn(resource, table.level[task] + 2 * dice.below(2) - 1);
    if (level != table.level[task]) {
      own.begin(resource, table.next[task]);
      own.add(task, level);
      judge();
    }
  }

  private void judge() {
    if (accepts(own.price())) {
      own.lift();
      own.apply();
    }
  }

  private boolean accepts(double change) {
    moves++;
    return change <= temperature * dice.exponential();
  }

  private int nextOn(int resource) {
    return table.next[frontier.last(resource)];
  }
}
