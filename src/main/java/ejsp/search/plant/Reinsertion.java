package ejsp.search.plant;

import ejsp.search.Dice;

/**
 * Takes a few jobs out and puts them in again, one after another. The result is priced exactly, and
 * kept by Metropolis' rule. This is how a late order overtakes others along its whole route, and
 * joins work of its own family.
 */
final class Reinsertion {
  private final Timetable table;

  private final Slack slack;

  private final Competitors competitors;
  private final Retiming retiming;
  private final JobInsertion insertion;
  private long insertions;

  Reinsertion(Timetable table, Slack slack, Dice dice) {
    this.table = table;
    this.slack = slack;

    competitors = new Competitors(table, dice);
    retiming = new Retiming(table);
    insertion = new JobInsertion(table, slack, dice);
  }

  /** How many jobs have been put in so far. */
  long insertions() {
    return insertions;
  }

  /** False if it ends in tasks that wait for each other, or is plainly past the allowed cost. */
  boolean rebuild(double temperature, double allowed) {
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
      if (table.prices.topSpeeds && index + 1 < count && table.prices.total(table) > allowed) {
        return false;
      }
    }
    return true;
  }
}
