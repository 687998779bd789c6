package ejsp.shop;

import java.util.List;

/**
 * A vehicle, which carries one job at a time.
 *
 * @param loadTime what it takes after each pickup, at standby power and whatever its speed
 * @param unloadTime the same before each drop-off
 */
public record Vehicle(
    String id,
    List<Speed> speeds,
    double standbyPower,
    Availability availability,
    double loadTime,
    double unloadTime) {
  public Vehicle {
    Require.name("a vehicle's id", id);
    speeds = Require.speeds(speeds);
    Require.amount("standbyPower", standbyPower);
    Require.amount("loadTime", loadTime);
    Require.amount("unloadTime", unloadTime);
  }

  /** A vehicle that is always open, and loads in no time. */
  public Vehicle(String id, List<Speed> speeds, double standbyPower) {
    this(id, speeds, standbyPower, Availability.ALWAYS, 0, 0);
  }

  /** A vehicle with one speed and no powers. */
  public static Vehicle plain(String id) {
    return new Vehicle(id, Speed.DEFAULT, 0);
  }

  /** The same vehicle, open at these times. */
  public Vehicle withAvailability(Availability availability) {
    return new Vehicle(id, speeds, standbyPower, availability, loadTime, unloadTime);
  }

  /** The same vehicle with these loading times. */
  public Vehicle withHandling(double loadTime, double unloadTime) {
    return new Vehicle(id, speeds, standbyPower, availability, loadTime, unloadTime);
  }

  /** A vehicle like this one. The copy is made here, so that a new field cannot be left out. */
  Vehicle named(String id) {
    return new Vehicle(id, speeds, standbyPower, availability, loadTime, unloadTime);
  }
}
