package ejsp.plan;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The vehicles' part of a {@link ShopFloor}: it makes the trips, and the charges before them. */
final class Haulage {
  private final CompiledShop shop;
  private final Timing timing;
  private final FloorState state;
  private final Ledger sums;
  private final boolean isPlain;
  private final @Nullable Pricing pricing;
  final @Nullable BatteryLevels batteries;

  /** The last trip that was made or looked at, and the stop before the last that was made. */
  final NextTrip trip;

  Stop stop = Stop.NONE;

  Haulage(CompiledShop shop, FloorState state) {
    this.shop = shop;
    this.state = state;
    sums = state.sums;
    isPlain = !shop.hasExtras();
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

  /** Makes a trip. If shifts or battery forbid that, it is made otherwise. */
  void carry(int task, int origin, int target, int vehicle, int level, Extras extras) {
    int resource = shop.machineCount + vehicle;
    Levels levels = shop.vehicleLevels[vehicle];
    double emptyLeg = shop.distance[state.standing[resource]][origin] / levels.speed[level];
    double loadedLeg = shop.distance[origin][target] / levels.speed[level];
    if (isPlain && timing.canDrive(resource, emptyLeg, loadedLeg)) {
      trip.vehicle = vehicle;
      trip.level = level;
      int job = shop.jobOf[task];
      drive(
          job,
          resource,
          levels,
          level,
          emptyLeg,
          loadedLeg,
          state.free[resource],
          state.ready[job]);
      state.standing[resource] = target;
    } else {
      consider(origin, target, vehicle, level);
      carryWithCare(task, extras);
    }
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

  /** It stands apart from {@link #carry}, which has to be small enough to be inlined. */
  private void carryWithCare(int task, Extras extras) {
    Stop wanted = extras.stop(task);
    Stop found = stopFor(wanted, wanted.equals(Stop.IF_NEEDED));
    found = found == null ? anotherWay() : found;
    stop = found == null ? Stop.NONE : found;
    if (found == null) {
      sums.strandedTrips++;
      return;
    }
    if (batteries != null) {
      useBattery(batteries);
    }
    int job = shop.jobOf[task];
    double emptyLeg = trip.emptyLeg();
    double loadedLeg = trip.loadedLeg();
    state.free[trip.resource()] = trip.free;
    state.standing[trip.resource()] = trip.target;
    drive(
        job,
        trip.resource(),
        trip.levels(),
        trip.level,
        emptyLeg,
        loadedLeg,
        Math.max(trip.free, extras.preparationFrom(task)),
        Math.max(state.ready[job], extras.workFrom(task)));
    if (pricing != null) {
      priceEmptyLeg(trip.level, state.preparationStart, emptyLeg, state.ready[job]);
      sums.cost +=
          pricing.ofLoadedLeg(
              trip.resource(), trip.levels().onTop(trip.level), state.start, loadedLeg);
    }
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
      sums.drivingEnergy += leg * levels.power[stop.level()];
      sums.vehicleStandbyEnergy += standby * levels.standbyPower;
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

  /** The empty leg and the pickup do not start before the given times. */
  private void drive(
      int job,
      int resource,
      Levels levels,
      int level,
      double emptyLeg,
      double loadedLeg,
      double legFrom,
      double pickupFrom) {
    double emptyStart = timing.emptyStart(resource, legFrom, emptyLeg);
    double pickup = timing.pickup(resource, pickupFrom, emptyStart, emptyLeg, loadedLeg);
    sums.vehicleStandbyEnergy +=
        timing.standby(resource, state.free[resource], pickup, emptyLeg) * levels.standbyPower;
    sums.drivingEnergy += (emptyLeg + loadedLeg) * levels.power[level];
    state.occupy(resource, job, emptyStart, pickup, timing.endFrom(resource, pickup, loadedLeg), 0);
  }

  /** Also prices the vehicle's standby, from its being free until the given time. */
  private void priceEmptyLeg(int level, double start, double length, double until) {
    if (pricing != null) {
      Levels levels = trip.levels();
      sums.cost +=
          pricing.of(trip.resource(), levels.standbyPower, trip.free, until)
              + pricing.of(trip.resource(), levels.onTop(level), start, start + length);
    }
  }
}
