package ejsp.plan;

import ejsp.shop.Battery;
import ejsp.shop.Layout;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A shop's batteries and chargers as arrays, and their arithmetic. Nobody writes to the arrays. */
public final class Charging {
  /** By vehicle: what it holds when full and at first. Both are infinite without a battery. */
  public final double[] capacity;

  public final double[] firstCharge;

  /** By charger. */
  public final int[] location;

  public final double[] ready;

  private final double[] chargePower;

  /** By vehicle and level: the energy for a unit of distance. */
  private final double[][] perDistance;

  /** By vehicle: the least of those. */
  private final double[] leastPerDistance;

  private final double[][] distance;
  private final int[] places;

  /** By place: how far the nearest charger is. It is 0 if there is none to go to. */
  private final double[] toCharger;

  /** By charger and level, so that choosing one allocates nothing. */
  private final Stop[][] stops;

  Charging(Shop shop, Levels[] levels, double[][] distance) {
    this.distance = distance;
    List<Vehicle> vehicles = shop.vehicles();
    Layout layout = Objects.requireNonNull(shop.layout());
    List<Battery> batteries = vehicles.stream().map(Vehicle::battery).toList();
    capacity =
        batteries.stream()
            .mapToDouble(each -> each == null ? Double.POSITIVE_INFINITY : each.capacity())
            .toArray();
    chargePower =
        batteries.stream().mapToDouble(each -> each == null ? 0 : each.chargePower()).toArray();
    firstCharge = vehicles.stream().mapToDouble(shop.standing()::chargeOf).toArray();
    location =
        shop.chargers().stream()
            .mapToInt(each -> layout.locations().indexOf(each.location()))
            .toArray();
    ready =
        shop.chargers().stream().mapToDouble(each -> shop.standing().of(each).ready()).toArray();
    perDistance = Arrays.stream(levels).map(Charging::perDistance).toArray(double[][]::new);
    leastPerDistance =
        Arrays.stream(perDistance)
            .mapToDouble(each -> Arrays.stream(each).min().orElseThrow())
            .toArray();
    places = Arrays.stream(location).distinct().toArray();
    toCharger =
        Arrays.stream(distance)
            .mapToDouble(from -> Arrays.stream(places).mapToDouble(to -> from[to]).min().orElse(0))
            .toArray();
    stops =
        new Stop[location.length][Arrays.stream(levels).mapToInt(Levels::count).max().orElse(0)];
    for (int each = 0; each < stops.length; each++) {
      int charger = each;
      Arrays.setAll(stops[charger], level -> new Stop(charger, level));
    }
  }

  public int chargerCount() {
    return location.length;
  }

  public boolean hasBattery(int vehicle) {
    return chargePower[vehicle] > 0;
  }

  /** A charge that starts as early as it can. */
  public Stop stop(int charger, int level) {
    return stops[charger][level];
  }

  /** What a unit of distance takes from the battery. */
  public double rate(int vehicle, int level) {
    return perDistance[vehicle][level];
  }

  /** What a leg takes from the battery. */
  public double use(int vehicle, int level, int from, int to) {
    return perDistance[vehicle][level] * distance[from][to];
  }

  /** What a trip takes, with its empty leg from this place. */
  public double useOfTrip(int vehicle, int level, int from, int origin, int target) {
    return use(vehicle, level, from, origin) + use(vehicle, level, origin, target);
  }

  /** The least that the vehicle needs to get from this place to a charger. */
  public double reserve(int vehicle, int place) {
    return leastPerDistance[vehicle] * toCharger[place];
  }

  /** Whether a battery can be left with this much. A little below 0 is rounding. */
  public boolean lasts(int vehicle, double charge) {
    return charge >= -OpenHours.rounding(capacity[vehicle]);
  }

  /** How long it takes to fill a battery that holds this much. */
  public double fillingTime(int vehicle, double charge) {
    return Math.max(0, capacity[vehicle] - charge) / chargePower[vehicle];
  }

  /**
   * Whether the vehicle can get to the charger and has something to do there. A charge that takes
   * no time, its leg included, is none: a schedule could not show between which trips it stands.
   */
  public boolean canStop(int vehicle, int place, double charge, int charger, int level) {
    double left = charge - use(vehicle, level, place, location[charger]);
    return hasBattery(vehicle)
        && lasts(vehicle, left)
        && (left < capacity[vehicle] || distance[place][location[charger]] > 0);
  }

  /**
   * The least distance between two trips. Distances are as given, so a charger may be a shortcut.
   */
  public double shortestEmptyWay(int from, int to) {
    double shortest = distance[from][to];
    for (int place : places) {
      shortest = Math.min(shortest, distance[from][place] + distance[place][to]);
    }
    return shortest;
  }

  private static double[] perDistance(Levels levels) {
    return IntStream.range(0, levels.count())
        .mapToDouble(level -> levels.power[level] / levels.speed[level])
        .toArray();
  }
}
