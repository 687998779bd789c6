package ejsp.plan;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The vehicles' part of a {@link ShopFloor}: it makes the trips, and the charges before them. */
final class Haulage {
  private final CompiledShop shop;
  private final Timing timing;
  private final FloorState state;
  private final @Nullable Pricing pricing;
  final @Nullable BatteryLevels batteries;

  /** The last trip that was made or looked at, and the stop before the last that was made. */
  final NextTrip trip;

  Stop stop = Stop.NONE;

  Haulage(CompiledShop shop, FloorState state) {
    this.shop = shop;
    this.state = state;
    timing = shop.timing;
    pricing = shop.pricing;
    batteries = shop.charging == null ? null : new BatteryLevels(shop, shop.charging);
    trip = new NextTrip(shop);
  }

  void reset() {
    if (batteries != null) {
      batteries.reset();
    }
  }

  void copy(Haulage other) {
    if (batteries != null && other.batteries != null) {
      batteries.copy(other.batteries);
    }
  }

  /** Looks at a trip that would come next. */
  NextTrip consider(int origin, int target, int vehicle, int level) {
    trip.origin = origin;
    trip.target = target;
    trip.vehicle = vehicle;
    trip.level = level;
    trip.here = state.standing[shop.machineCount + vehicle];
    trip.free = state.free[shop.machineCount + vehicle];
    return trip;
  }

  /** Makes the trip that is looked at. If shifts or battery forbid that, it is made otherwise. */
  void carry(int task, Extras extras) {
    Stop wanted = extras.stop(task);
    Stop found = stopFor(wanted, batteries != null && wanted.equals(Stop.IF_NEEDED));
    if (found == null) {
      found = anotherWay();
    }
    if (found == null) {
      stop = Stop.NONE;
      state.sums.strandedTrips++;
      return;
    }
    stop = found;
    if (batteries != null) {
      useBattery(batteries);
    }
    drive(shop.jobOf[task], extras.preparationFrom(task), extras.workFrom(task));
  }

  /** When the job would be picked up on the trip that is looked at. Infinite if it cannot be. */
  double pickup(int job, Stop wanted) {
    Stop found = stopFor(wanted, wanted.equals(Stop.IF_NEEDED));
    if (found == null) {
      return Double.POSITIVE_INFINITY;
    }
    if (batteries != null && found.charges()) {
      batteries.time(trip, found);
      moveToCharger(found, batteries.end);
    }
    double emptyLeg = trip.emptyLeg();
    double emptyStart = timing.emptyStart(trip.resource(), trip.free, emptyLeg);
    return timing.pickup(trip.resource(), state.ready[job], emptyStart, emptyLeg, trip.loadedLeg());
  }

  Stop soonestStop(NextTrip next) {
    Stop soonest = batteries == null ? null : batteries.soonest(next, 0);
    return soonest == null ? Stop.IF_NEEDED : soonest;
  }

  Stop timedStop() {
    return batteries == null || !stop.charges()
        ? Stop.NONE
        : new Stop(stop.charger(), stop.level(), batteries.legStart, batteries.start);
  }

  /** Null if the trip cannot be made. */
  private @Nullable Stop stopFor(Stop wanted, boolean keepsReserve) {
    Stop found = batteries == null ? Stop.NONE : batteries.stopFor(trip, wanted, keepsReserve);
    return found != null && (found.charges() || trip.fitsShiftsFrom(trip.here)) ? found : null;
  }

  /** Only as a last resort is a vehicle left where it cannot get to a charger. */
  private @Nullable Stop anotherWay() {
    int planned = trip.vehicle;
    int plannedLevel = trip.level;
    Stop found = anotherWay(planned, plannedLevel, true);
    return found != null || batteries == null ? found : anotherWay(planned, plannedLevel, false);
  }

  /** Tries the faster levels, then the slower ones, and then the next vehicles. */
  private @Nullable Stop anotherWay(int planned, int plannedLevel, boolean keepsReserve) {
    for (int turn = 0; turn < shop.vehicleCount; turn++) {
      int vehicle = (planned + turn) % shop.vehicleCount;
      int first = turn == 0 ? plannedLevel : 0;
      int top = shop.vehicleLevels[vehicle].top();
      for (int step = 0; step <= top; step++) {
        consider(
            trip.origin, trip.target, vehicle, first + step <= top ? first + step : top - step);
        Stop found = stopFor(Stop.NONE, keepsReserve);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private void useBattery(BatteryLevels fleet) {
    if (stop.charges()) {
      fleet.fill(trip, stop);
      Levels levels = trip.levels();
      double leg = trip.legTime(stop.level(), trip.here, chargerPlace(stop));
      double standby = Math.max(0, timing.openTime(trip.resource(), trip.free, fleet.end) - leg);
      state.sums.drivingEnergy += leg * levels.power[stop.level()];
      state.sums.vehicleStandbyEnergy += standby * levels.standbyPower;
      priceEmptyLeg(stop.level(), fleet.legStart, leg, fleet.end);
      moveToCharger(stop, fleet.end);
    }
    fleet.drain(trip);
  }

  private void moveToCharger(Stop at, double until) {
    trip.here = chargerPlace(at);
    trip.free = until;
  }

  private int chargerPlace(Stop at) {
    return Objects.requireNonNull(shop.charging).location[at.charger()];
  }

  private void drive(int job, double legFrom, double pickupFrom) {
    int resource = trip.resource();
    Levels levels = trip.levels();
    double emptyLeg = trip.emptyLeg();
    double loadedLeg = trip.loadedLeg();
    double emptyStart = timing.emptyStart(resource, Math.max(trip.free, legFrom), emptyLeg);
    double ready = Math.max(state.ready[job], pickupFrom);
    double pickup = timing.pickup(resource, ready, emptyStart, emptyLeg, loadedLeg);
    double dropoff = timing.endFrom(resource, pickup, loadedLeg);
    state.sums.vehicleStandbyEnergy +=
        timing.standby(resource, trip.free, pickup, emptyLeg) * levels.standbyPower;
    state.sums.drivingEnergy += (emptyLeg + loadedLeg) * levels.power[trip.level];
    if (pricing != null) {
      priceEmptyLeg(trip.level, emptyStart, emptyLeg, dropoff);
      state.sums.cost += pricing.ofLoadedLeg(resource, levels.onTop(trip.level), pickup, loadedLeg);
    }
    state.occupy(resource, job, emptyStart, pickup, dropoff, 0);
    state.standing[resource] = trip.target;
  }

  /** Also prices the vehicle's standby, from its being free until the given time. */
  private void priceEmptyLeg(int level, double start, double length, double until) {
    if (pricing != null) {
      Levels levels = trip.levels();
      state.sums.cost +=
          pricing.of(trip.resource(), levels.standbyPower, trip.free, until)
              + pricing.of(trip.resource(), levels.onTop(level), start, start + length);
    }
  }
}
