package ejsp.shop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle, which carries one job at a time.
 *
 * @param loadTime what it takes after each pickup, at standby power and whatever its speed
 * @param unloadTime the same before each drop-off
 * @param battery null if it never has to charge
 */
public record Vehicle(
    String id,
    List<Speed> speeds,
    double standbyPower,
    Availability availability,
    double loadTime,
    double unloadTime,
    @Nullable Battery battery) {

  public Vehicle {
    Require.name("a vehicle's id", id);
    speeds = Require.speeds(speeds);
    Require.amount("standbyPower", standbyPower);
    Require.amount("loadTime", loadTime);
    Require.amount("unloadTime", unloadTime);
  }

  /** A vehicle that never has to charge. */
  public Vehicle(
      String id,
      List<Speed> speeds,
      double standbyPower,
      Availability availability,
      double loadTime,
      double unloadTime) {
    this(id, speeds, standbyPower, availability, loadTime, unloadTime, null);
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
    return new Vehicle(id, speeds, standbyPower, availability, loadTime, unloadTime, battery);
  }

  /** The same vehicle with these loading times. */
  public Vehicle withHandling(double loadTime, double unloadTime) {
    return new Vehicle(id, speeds, standbyPower, availability, loadTime, unloadTime, battery);
  }

  /** The same vehicle with this battery, or with none. */
  public Vehicle withBattery(@Nullable Battery battery) {
    return new Vehicle(id, speeds, standbyPower, availability, loadTime, unloadTime, battery);
  }

  /** A vehicle like this one. The copy is made here, so that a new field cannot be left out. */
  Vehicle named(String id) {
    return new Vehicle(id, speeds, standbyPower, availability, loadTime, unloadTime, battery);
  }
}
