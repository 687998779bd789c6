package ejsp.exact.cpsat;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import ejsp.bounds.VehicleKind;
import ejsp.plan.Levels;
import ejsp.plan.Plan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Vehicles of one kind with the same speeds and proportional powers can swap tours without moving
 * any time. The one with the lower powers should then have the tour that takes more energy.
 * Demanding that saves the search from trying all other swaps.
 */
final class CheapestFirst {
  /** A kind, speeds, and powers in lowest terms with the standby power last. */
  private record Shape(VehicleKind kind, List<Double> speeds, List<Long> rates) {}

  /** A vehicle's powers are its factor times the rates of its shape. */
  private record Swappable(int vehicle, long factor, LinearExpr tourCost) {}

  private final Timeline time;
  private final Map<Shape, List<Swappable>> groups = new LinkedHashMap<>();

  CheapestFirst(Timeline time, Driving driving) {
    this.time = time;
    for (int vehicle = 0; vehicle < time.scope.shop.vehicleCount; vehicle++) {
      Levels levels = time.scope.shop.vehicleLevels[vehicle];
      long[] powers =
          DoubleStream.concat(Arrays.stream(levels.power), DoubleStream.of(levels.standbyPower))
              .mapToLong(time.grid::power)
              .toArray();
      long factor =
          Math.max(
              1,
              Arrays.stream(powers)
                  .mapToObj(BigInteger::valueOf)
                  .reduce(BigInteger.ZERO, BigInteger::gcd)
                  .longValue());
      long[] rates = Arrays.stream(powers).map(power -> power / factor).toArray();
      Shape shape =
          new Shape(
              time.scope.kind(vehicle),
              Arrays.stream(levels.speed).boxed().toList(),
              Arrays.stream(rates).boxed().toList());
      groups
          .computeIfAbsent(shape, unused -> new ArrayList<>())
          .add(new Swappable(vehicle, factor, driving.cost(vehicle, rates)));
    }
    groups.values().forEach(group -> group.sort(Comparator.comparingLong(Swappable::factor)));
  }

  /** Adds the demand to the model. */
  void impose() {
    for (List<Swappable> group : groups.values()) {
      for (int place = 1; place < group.size(); place++) {
        time.model.addGreaterOrEqual(group.get(place - 1).tourCost, group.get(place).tourCost);
      }
    }
  }

  /** The plan of a solution, with its tours swapped so that it meets the demand. */
  Plan swapTours(Plan plan, CpSolver solver) {
    int[] heir = new int[time.scope.shop.vehicleCount];
    for (List<Swappable> group : groups.values()) {
      List<Swappable> costliestFirst = new ArrayList<>(group);
      costliestFirst.sort(Comparator.comparingLong(member -> -solver.value(member.tourCost)));
      for (int place = 0; place < group.size(); place++) {
        heir[costliestFirst.get(place).vehicle] = group.get(place).vehicle;
      }
    }
    int[] resource = plan.resources();
    Arrays.stream(time.routes.trips)
        .filter(trip -> time.scope.shop.needsTrip(trip, resource))
        .forEach(trip -> resource[trip] = heir[resource[trip]]);
    return new Plan(plan.order(), resource, plan.levels());
  }
}
