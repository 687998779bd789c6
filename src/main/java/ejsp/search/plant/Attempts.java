package ejsp.search.plant;

import java.util.function.BooleanSupplier;

/**
 * Makes changes to a timetable that are priced in full, and takes back those that cost too much.
 */
final class Attempts {
  private final Timetable table;
  private final Timetable kept;
  private double cost;

  Attempts(Timetable table) {
    this.table = table;
    kept = new Timetable(table);
    reprice();
  }

  double cost() {
    return cost;
  }

  /** To be called after a change that was made without an attempt. */
  void reprice() {
    cost = table.prices.total(table);
  }

  /** The change has to leave the ends up to date, or else return false. */
  void keepIfWithin(double allowed, BooleanSupplier change) {
    kept.copy(table);
    double newCost = change.getAsBoolean() ? table.prices.total(table) : Double.POSITIVE_INFINITY;
    if (newCost <= allowed) {
      cost = newCost;
    } else {
      table.copy(kept);
    }
  }
}
