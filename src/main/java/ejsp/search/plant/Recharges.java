package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.plan.ChargerSlots;
import ejsp.plan.Charging;
import ejsp.plan.Stop;
import java.util.Arrays;

/**
 * The charges of a {@link Timetable}. Each belongs to the trip after it, whose empty leg then
 * starts at the charger. Levels and the chargers' queues depend on all that went before, so they
 * are worked out in each pass over the whole timetable, which also adds a charge where one is
 * missing.
 */
final class Recharges {
  private final Timetable table;
  private final Plant plant;
  final Charging charging;
  private final ChargerSlots slots;

  /** By node: the stop before it, and what the battery holds after it. */
  private final Stop[] stop;

  private final double[] charge;

  /** By trip with a stop: when the charging starts and ends. */
  final double[] start;

  final double[] end;

  /** The trips of the last pass for which no battery lasted. */
  int stranded;

  Recharges(Timetable table, Charging charging) {
    this.table = table;
    this.charging = charging;
    plant = table.plant;
    slots = new ChargerSlots(charging);
    stop = new Stop[table.end.length];
    Arrays.fill(stop, Stop.NONE);
    charge = new double[stop.length];
    start = new double[stop.length];
    end = new double[stop.length];
    System.arraycopy(
        charging.firstCharge, 0, charge, table.marker(plant.machineCount), plant.shop.vehicleCount);
  }

  void copy(Recharges other) {
    System.arraycopy(other.stop, 0, stop, 0, stop.length);
    System.arraycopy(other.charge, 0, charge, 0, charge.length);
    System.arraycopy(other.start, 0, start, 0, start.length);
    System.arraycopy(other.end, 0, end, 0, end.length);
    slots.copy(other.slots);
    stranded = other.stranded;
  }

  /** To be called before each pass. */
  void restart() {
    slots.clear();
    stranded = 0;
  }

  Stop stop(int node) {
    return stop[node];
  }

  double chargeAfter(int node) {
    return charge[node];
  }

  /** Where the trip's stop is. */
  int place(int trip) {
    return charging.location[stop[trip].charger()];
  }

  /** The trip has to be on a vehicle. */
  void set(int trip, Stop newStop) {
    stop[trip] = newStop;
    table.refresh(trip);
  }

  /** Moves a stop to another trip of its vehicle, or drops it if that has one or is a marker. */
  void handOver(int from, int to) {
    Stop moved = stop[from];
    if (moved.charges()) {
      set(from, Stop.NONE);
      if (table.isTask(to) && !stop[to].charges()) {
        set(to, moved);
      }
    }
  }

  /** How long the leg to a trip's stop is from this place. */
  double legFrom(int place, int trip) {
    return plant.preparation(table.resource[trip], place, place(trip), stop[trip].level());
  }

  /** Times the trip's stop. Returns when the vehicle can set out for the trip's own empty leg. */
  double serve(int trip) {
    int before = table.prev[trip];
    charge[trip] = settle(trip);
    if (!stop[trip].charges()) {
      return table.end[before];
    }
    int charger = stop[trip].charger();
    double length = charging.fillingTime(vehicle(trip), onArrival(trip, stop[trip]));
    double arrival =
        plant.shifts[table.resource[trip]].unbrokenEnd(
            table.end[before], legFrom(table.exit[before], trip));
    start[trip] = slots.firstFit(charger, arrival, length);
    end[trip] = start[trip] + length;
    slots.book(charger, start[trip], end[trip]);
    return end[trip];
  }

  /** How late the vehicle may leave for a stop that is to end by then and delay no other. */
  double latestDeparture(int trip, double latestEnd) {
    double limit = Math.min(latestEnd, slots.nextStart(stop[trip].charger(), end[trip]));
    return plant.shifts[table.resource[trip]].unbrokenStart(
        limit - (end[trip] - start[trip]), legFrom(table.exit[table.prev[trip]], trip));
  }

  /** A stop at the charger with the least detour that the vehicle can get to, or none. */
  Stop nearest(int trip) {
    double[][] distance = plant.shop.distance;
    int here = table.exit[table.prev[trip]];
    Stop best = Stop.NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int charger = 0; charger < charging.chargerCount(); charger++) {
      int place = charging.location[charger];
      double detour = distance[here][place] + distance[place][table.entry[trip]];
      Stop reachable = reachable(trip, charger, plant.levels[table.resource[trip]].top());
      if (reachable.charges() && detour < least) {
        best = reachable;
        least = detour;
      }
    }
    return best;
  }

  /** Changes the trip's stop and speed as far as the battery needs that. Returns what it leaves. */
  private double settle(int trip) {
    int vehicle = vehicle(trip);
    if (stop[trip].charges()) {
      Stop reachable =
          plant.plansCharges
              ? reachable(trip, stop[trip].charger(), stop[trip].level())
              : Stop.NONE;
      if (!reachable.equals(stop[trip])) {
        set(trip, reachable);
      }
    }
    double left = leftAfter(trip);
    if (charging.lasts(vehicle, left - reserve(trip))) {
      return left;
    }
    if (!stop[trip].charges()) {
      chargeEarlier(trip, left);
    }
    while (!charging.lasts(vehicle, leftAfter(trip) - reserve(trip)) && savesBySlowing(trip)) {
      table.setLevel(trip, table.level[trip] - 1);
    }
    left = leftAfter(trip);
    stranded += charging.lasts(vehicle, left) ? 0 : 1;
    return left;
  }

  /** Gives the trip a stop if that leaves more. A stop soon after it is then no longer needed. */
  private void chargeEarlier(int trip, double leftWithout) {
    set(trip, nearest(trip));
    if (leftAfter(trip) <= leftWithout) {
      set(trip, Stop.NONE);
      return;
    }
    int later = table.next[trip];
    for (int left = PLANT.farthestStopMove(); left > 0 && table.isTask(later); left--) {
      if (stop[later].charges()) {
        set(later, Stop.NONE);
        return;
      }
      later = table.next[later];
    }
  }

  private boolean savesBySlowing(int trip) {
    int level = table.level[trip];
    return level > 0
        && charging.rate(vehicle(trip), level - 1) < charging.rate(vehicle(trip), level);
  }

  /** The stop at the fastest level up to this one that gets the vehicle there, or none. */
  private Stop reachable(int trip, int charger, int fastest) {
    int before = table.prev[trip];
    for (int level = fastest; level >= 0; level--) {
      if (charging.canStop(vehicle(trip), table.exit[before], charge[before], charger, level)) {
        return charging.stop(charger, level);
      }
    }
    return Stop.NONE;
  }

  private double onArrival(int trip, Stop at) {
    int before = table.prev[trip];
    return charge[before]
        - charging.use(
            vehicle(trip), at.level(), table.exit[before], charging.location[at.charger()]);
  }

  private double leftAfter(int trip) {
    int before = table.prev[trip];
    boolean stops = stop[trip].charges();
    double first = stops ? charging.capacity[vehicle(trip)] : charge[before];
    return first
        - use(trip, vehicle(trip), table.level[trip], stops ? place(trip) : table.exit[before]);
  }

  /** What a trip would take from a battery, with the empty leg from this place. */
  double use(int trip, int vehicle, int level, int from) {
    return charging.useOfTrip(vehicle, level, from, table.entry[trip], table.exit[trip]);
  }

  private double reserve(int trip) {
    return table.isTask(table.next[trip]) ? charging.reserve(vehicle(trip), table.exit[trip]) : 0;
  }

  private int vehicle(int trip) {
    return table.resource[trip] - plant.machineCount;
  }
}
