package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import ejsp.bounds.Ways;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import ejsp.plan.CompiledShop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The vehicle and the speed of every trip. Arrays are by position in the list of trips. */
final class Fleet {
  final List<Scope.Gear> gears;

  /** By trip and vehicle: whether that vehicle makes the trip. */
  final Literal[][] carrier;

  final Rides[] rides;

  /** By trip and gear: whether the trip is driven in it. */
  private final Literal[][] gear;

  private final Timeline time;
  private final Placement placement;
  private final CpModel model;
  private final int[] trips;

  Fleet(Timeline time, Placement placement) {
    this.time = time;
    this.placement = placement;
    model = time.model;
    trips = time.routes.trips;
    gears = time.scope.gears();
    carrier = new Literal[trips.length][time.scope.shop.vehicleCount];
    gear = new Literal[trips.length][gears.size()];
    rides = new Rides[trips.length];
    for (int trip = 0; trip < trips.length; trip++) {
      time.budget.requireLeft();
      chooseVehicleAndSpeed(trip);
      rides[trip] = new Rides(time, placement, trips[trip], gears, gear[trip]);
    }
    driveLoaded();
    for (int trip = 0; trip < trips.length; trip++) {
      stayOpen(trip, time.begin[trips[trip]], time.end[trips[trip]]);
    }
    Arrays.stream(time.scope.kinds).forEach(this::useInTurn);
  }

  long loadedLeg(Ways.LoadedLeg leg, int gearIndex) {
    return time.grid.time(time.routes.ways.distance(leg) / gears.get(gearIndex).speed());
  }

  long handling(int gearIndex) {
    return time.grid.time(gears.get(gearIndex).handling());
  }

  /** The time of an empty leg. */
  long emptyLeg(int from, int to, int gearIndex) {
    return time.grid.time(time.scope.shop.distance[from][to] / gears.get(gearIndex).speed());
  }

  long standbyPower(int kind) {
    return time.grid.power(time.scope.shop.vehicleLevels[time.scope.kinds[kind][0]].standbyPower);
  }

  /** The power that driving in a gear draws on top of standby. */
  long onTop(int gearIndex) {
    return time.grid.power(gears.get(gearIndex).power())
        - standbyPower(gears.get(gearIndex).kind());
  }

  OpenClock clock(int kind) {
    return time.clock(time.scope.kind(kind).availability());
  }

  boolean everCloses() {
    return IntStream.range(0, time.scope.kinds.length).anyMatch(kind -> clock(kind).everStops());
  }

  /**
   * The vehicles that stand at one place from one time on.
   *
   * @param drives that one of them makes the trip
   */
  record Depot(int place, long free, Condition drives) {}

  /** Where and when the vehicle of a trip may have set out. Without a state there is one answer. */
  List<Depot> depots(int trip) {
    CompiledShop shop = time.scope.shop;
    List<Depot> depots =
        IntStream.range(0, shop.vehicleCount)
            .mapToObj(
                vehicle ->
                    new Depot(
                        shop.vehicleStart[vehicle],
                        time.free(shop.machineCount + vehicle),
                        new Condition(carrier[trip][vehicle])))
            .toList();
    Depot first = depots.get(0);
    return depots.stream().allMatch(each -> each.place == first.place && each.free == first.free)
        ? List.of(new Depot(first.place, first.free, placement.needed(trips[trip])))
        : depots;
  }

  /** A vehicle never pauses, so the one that makes the trip is open between these two times. */
  void stayOpen(int trip, IntVar from, IntVar to) {
    Map<OpenClock, List<Condition>> byClock = new LinkedHashMap<>();
    for (int index = 0; index < gears.size(); index++) {
      OpenClock clock = clock(gears.get(index).kind());
      if (clock.everStops() && time.mayDriveIn(trips[trip], gears.get(index))) {
        byClock
            .computeIfAbsent(clock, unused -> new ArrayList<>())
            .add(new Condition(gear[trip][index]));
      }
    }
    byClock.forEach(
        (clock, drives) -> {
          Unbroken leg = new Unbroken(time, from, to, drives);
          leg.fitShift(clock.closed);
          leg.avoid(clock.closed.closures());
        });
  }

  void fix(Sequences plan, CpModel copy) {
    for (int trip : needed(plan)) {
      int vehicle = plan.resource[trips[trip]];
      copy.addEquality(carrier[trip][vehicle], 1);
      for (int index = 0; index < gears.size() && time.scope.hasVehicleSpeeds; index++) {
        if (gears.get(index).level() != plan.level[trips[trip]]) {
          copy.addEquality(gear[trip][index], 0);
        }
      }
    }
  }

  void read(CpSolver solver, Sequences plan) {
    for (int trip : needed(plan)) {
      int vehicle = chosen(carrier[trip], solver);
      plan.resource[trips[trip]] = vehicle;
      plan.level[trips[trip]] =
          time.scope.hasVehicleSpeeds
              ? gears.get(chosen(gear[trip], solver)).level()
              : time.scope.shop.vehicleLevels[vehicle].top();
    }
  }

  private int[] needed(Sequences plan) {
    return IntStream.range(0, trips.length)
        .filter(trip -> plan.isOn(Sequences.FLEET, trips[trip]))
        .toArray();
  }

  /** Equations 20 and 23: a trip that is needed has one vehicle, and one speed of that vehicle. */
  private void chooseVehicleAndSpeed(int trip) {
    Arrays.setAll(carrier[trip], vehicle -> time.newChoice());
    Arrays.setAll(gear[trip], index -> time.newChoice());
    placement.needed(trips[trip]).exactlyOne(model, List.of(carrier[trip]));
    placement.needed(trips[trip]).exactlyOne(model, List.of(gear[trip]));
    for (int kind = 0; kind < time.scope.kinds.length; kind++) {
      LinearExprBuilder balance = LinearExpr.newBuilder();
      Arrays.stream(time.scope.kinds[kind]).forEach(vehicle -> balance.add(carrier[trip][vehicle]));
      for (int index = 0; index < gears.size(); index++) {
        if (gears.get(index).kind() == kind) {
          balance.addTerm(gear[trip][index], -1);
        }
      }
      model.addEquality(balance, 0);
    }
  }

  /** Equation 13, and 21 for the fleet as a whole: no more loaded legs at once than vehicles. */
  private void driveLoaded() {
    CumulativeConstraint fleet = model.addCumulative(time.scope.shop.vehicleCount);
    for (int trip = 0; trip < trips.length; trip++) {
      IntVar length = time.timeOf(rides[trip].byLeg(this::pickupToDropoff));
      fleet.addDemand(
          model.newIntervalVar(time.begin[trips[trip]], length, time.end[trips[trip]], ""), 1);
    }
  }

  private long pickupToDropoff(Ways.LoadedLeg leg, int gearIndex) {
    return leg.isTrip() ? loadedLeg(leg, gearIndex) + handling(gearIndex) : 0;
  }

  /**
   * Breaks symmetry: a vehicle gets a trip only if the one before it in its kind has a lower trip.
   */
  private void useInTurn(int[] kind) {
    for (int place = 1; place < kind.length; place++) {
      time.budget.requireLeft();
      List<Literal> earlier = new ArrayList<>();
      for (Literal[] vehicles : carrier) {
        model.addBoolOr(earlier).onlyEnforceIf(vehicles[kind[place]]);
        earlier.add(vehicles[kind[place - 1]]);
      }
    }
  }

  private static int chosen(Literal[] options, CpSolver solver) {
    return IntStream.range(0, options.length)
        .filter(index -> solver.booleanValue(options[index]))
        .findFirst()
        .orElseThrow();
  }
}
