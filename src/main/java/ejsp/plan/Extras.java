package ejsp.plan;

import java.util.Arrays;

/**
 * A plan's optional columns, by task: the times before which it does not start, and the stop before
 * a trip. A shop has the first only under a tariff, and the second only with batteries.
 */
public final class Extras {
  /** Nothing waits, and vehicles charge as needed. It has no columns to write to. */
  public static final Extras NONE = new Extras(new double[0], new Stop[0]);

  /** Two for each task: for its setup or empty leg, and for its work. */
  private final double[] waits;

  private final Stop[] stops;

  /** Like {@link #NONE}, but with the columns that the shop has. */
  public Extras(CompiledShop shop) {
    this(
        new double[shop.pricing == null ? 0 : 2 * shop.taskCount],
        new Stop[shop.charging == null ? 0 : shop.taskCount]);
    Arrays.fill(stops, Stop.IF_NEEDED);
  }

  private Extras(double[] waits, Stop[] stops) {
    this.waits = waits;
    this.stops = stops;
  }

  public Extras copy() {
    return waits.length + stops.length == 0 ? NONE : new Extras(waits.clone(), stops.clone());
  }

  public double preparationFrom(int task) {
    return waits.length == 0 ? 0 : waits[2 * task];
  }

  public double workFrom(int task) {
    return waits.length == 0 ? 0 : waits[2 * task + 1];
  }

  public Stop stop(int trip) {
    return stops.length == 0 ? Stop.IF_NEEDED : stops[trip];
  }

  /** It does nothing without a tariff, where waiting never pays. */
  public void setWaits(int task, double preparationFrom, double workFrom) {
    if (waits.length > 0) {
      waits[2 * task] = preparationFrom;
      waits[2 * task + 1] = workFrom;
    }
  }

  /** It does nothing without batteries. */
  public void setStop(int trip, Stop stop) {
    if (stops.length > 0) {
      stops[trip] = stop;
    }
  }

  /** Takes over one task's entries. */
  public void copyTask(int task, Extras other) {
    setWaits(task, other.preparationFrom(task), other.workFrom(task));
    setStop(task, other.stop(task));
  }

  /**
   * Leaves every charge to the plain rule. After its last trip a vehicle need not get to a charger.
   */
  public void chargeAsNeeded(CompiledShop shop, int[] order, int[] resource) {
    Arrays.fill(stops, Stop.IF_NEEDED);
    for (int vehicle = 0; vehicle < shop.vehicleCount && stops.length > 0; vehicle++) {
      for (int place = order.length - 1; place >= 0; place--) {
        int task = order[place];
        if (!shop.isOperation[task]
            && resource[task] == vehicle
            && shop.needsTrip(task, resource)) {
          stops[task] = Stop.NONE;
          break;
        }
      }
    }
  }

  /** Whether it has just the columns of this shop, and not none or those of a plainer twin. */
  boolean suits(CompiledShop shop) {
    return (waits.length > 0) == (shop.pricing != null)
        && (stops.length > 0) == (shop.charging != null);
  }
}
