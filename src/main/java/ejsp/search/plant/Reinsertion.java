package ejsp.search.plant;

import ejsp.search.Dice;
import java.util.function.BooleanSupplier;

/**
 * Takes a few jobs out and puts them in again, one after another. The result is priced exactly, and
 * kept by Metropolis' rule. This is how a late order overtakes others along its whole route, and
 * joins work of its own family.
 */
final class Reinsertion {
  private final Timetable table;
  private final Timetable kept;
  private final Slack slack;
  private final Dice dice;
  private final Competitors competitors;
  private final Retiming retiming;
  private final JobInsertion insertion;
  private long insertions;

  Reinsertion(Timetable table, Slack slack, Dice dice) {
    this.table = table;
    this.slack = slack;
    this.dice = dice;
    kept = new Timetable(table);
    competitors = new Competitors(table, dice);
    retiming = new Retiming(table);
    insertion = new JobInsertion(table, slack, dice);
  }

  /** How many jobs have been put in so far. */
  long insertions() {
    return insertions;
  }

  /** Takes the timetable's cost, and returns its cost afterwards. */
  double attempt(double cost, double temperature) {
    double allowed = cost + temperature * dice.exponential();
    return keepIfWithin(allowed, () -> rebuild(temperature, allowed), cost);
  }

  /** The same for any other change, which leaves the ends up to date or else returns false. */
  double attempt(BooleanSupplier change, double cost, double temperature) {
    return keepIfWithin(cost + temperature * dice.exponential(), change, cost);
  }

  private double keepIfWithin(double allowed, BooleanSupplier change, double cost) {
    kept.copy(table);
    double newCost = change.getAsBoolean() ? table.cost() : Double.POSITIVE_INFINITY;
    if (newCost <= allowed) {
      return newCost;
    }
    table.copy(kept);
    return cost;
  }

  /** False if it ends in tasks that wait for each other, or is plainly past the allowed cost. */
  private boolean rebuild(double temperature, double allowed) {
    double makespan = table.makespan();
    slack.keepPromises(makespan);
    int count = competitors.draw(makespan);
    for (int index = 0; index < count; index++) {
      table.remove(competitors.jobs[index]);
    }
    retiming.closeUp();
    for (int index = 0; index < count; index++) {
      insertions++;
      insertion.insert(competitors.jobs[index], temperature);
      if (!retiming.takeIn(competitors.jobs[index])) {
        return false;
      }
      // Where only time counts, a further job hardly ever lowers the cost.
      if (table.prices.topSpeeds && index + 1 < count && table.cost() > allowed) {
        return false;
      }
    }
    return true;
  }
}
