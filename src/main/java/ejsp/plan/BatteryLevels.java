package ejsp.plan;

import org.jspecify.annotations.Nullable;

/**
 * What the batteries hold and when the chargers are taken while a plan is played, and the plain
 * rule by which a vehicle charges where the plan leaves that open.
 */
final class BatteryLevels {
  private final CompiledShop shop;
  private final Charging charging;
  private final double[] charge;
  private final ChargerSlots slots;

  /** The times of the last charge. */
  double legStart;

  double start;
  double end;

  BatteryLevels(CompiledShop shop, Charging charging) {
    this.shop = shop;
    this.charging = charging;
    charge = charging.firstCharge.clone();
    slots = new ChargerSlots(charging);
  }

  void reset() {
    System.arraycopy(charging.firstCharge, 0, charge, 0, charge.length);
    slots.clear();
  }

  void copy(BatteryLevels other) {
    System.arraycopy(other.charge, 0, charge, 0, charge.length);
    slots.copy(other.slots);
  }

  double charge(int vehicle) {
    return charge[vehicle];
  }

  /**
   * The stop with which the battery lasts for a trip: the wanted one if that does, else none, else
   * that after which the job is reached soonest. Null if it does not last with any.
   *
   * @param keepsReserve whether it also has to last for the way to a charger afterwards
   */
  @Nullable Stop stopFor(NextTrip trip, Stop wanted, boolean keepsReserve) {
    double reserve = keepsReserve ? charging.reserve(trip.vehicle, trip.target) : 0;
    if (wanted.charges() && helps(trip, wanted, reserve)) {
      return wanted;
    }
    if (charging.lasts(trip.vehicle, charge[trip.vehicle] - use(trip, trip.here) - reserve)) {
      return Stop.NONE;
    }
    return soonest(trip, reserve);
  }

  /** The stop after which the job is reached soonest. Null if there is none. */
  @Nullable Stop soonest(NextTrip trip, double reserve) {
    Stop best = null;
    double soonest = Double.POSITIVE_INFINITY;
    for (int charger = 0; charger < charging.chargerCount(); charger++) {
      Stop stop = atLevelNearest(trip, charger, reserve);
      if (stop != null) {
        time(trip, stop);
        double arrival = end + trip.legTime(trip.level, charging.location[charger], trip.origin);
        best = arrival < soonest ? stop : best;
        soonest = Math.min(soonest, arrival);
      }
    }
    return best;
  }

  /** Works out the times of a stop, and changes nothing else. */
  void time(NextTrip trip, Stop stop) {
    int place = charging.location[stop.charger()];
    double leg = trip.legTime(stop.level(), trip.here, place);
    double left = charge[trip.vehicle] - charging.use(trip.vehicle, stop.level(), trip.here, place);
    double length = charging.fillingTime(trip.vehicle, left);
    legStart = shop.timing.emptyStart(trip.resource(), Math.max(trip.free, stop.legFrom()), leg);
    start = slots.firstFit(stop.charger(), Math.max(legStart + leg, stop.chargeFrom()), length);
    end = start + length;
  }

  /** Makes the stop. */
  void fill(NextTrip trip, Stop stop) {
    time(trip, stop);
    slots.book(stop.charger(), start, end);
    charge[trip.vehicle] = charging.capacity[trip.vehicle];
  }

  /** Takes from the battery what the trip needs from where the vehicle is. */
  void drain(NextTrip trip) {
    charge[trip.vehicle] -= use(trip, trip.here);
  }

  /** The leg goes at the trip's level if it can, else slower, else faster. */
  private @Nullable Stop atLevelNearest(NextTrip trip, int charger, double reserve) {
    for (int turn = 0; turn < trip.levels().count(); turn++) {
      Stop stop = charging.stop(charger, turn <= trip.level ? trip.level - turn : turn);
      if (helps(trip, stop, reserve)) {
        return stop;
      }
    }
    return null;
  }

  private boolean helps(NextTrip trip, Stop stop, double reserve) {
    int vehicle = trip.vehicle;
    int place = charging.location[stop.charger()];
    return stop.level() < trip.levels().count()
        && charging.canStop(vehicle, trip.here, charge[vehicle], stop.charger(), stop.level())
        && charging.lasts(vehicle, charging.capacity[vehicle] - use(trip, place) - reserve)
        && shop.timing.canDrive(trip.resource(), trip.legTime(stop.level(), trip.here, place), 0)
        && trip.fitsShiftsFrom(place);
  }

  private double use(NextTrip trip, int from) {
    return charging.useOfTrip(trip.vehicle, trip.level, from, trip.origin, trip.target);
  }
}
