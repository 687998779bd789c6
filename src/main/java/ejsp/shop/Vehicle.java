package ejsp.shop;

import java.util.List;

/** A vehicle, which carries one job at a time. */
public record Vehicle(String id, List<Speed> speeds, double standbyPower) {
  public Vehicle {
    Require.name("a vehicle's id", id);
    speeds = Require.speeds(speeds);
    Require.amount("standbyPower", standbyPower);
  }

  /** A vehicle with one speed and no powers. */
  public static Vehicle plain(String id) {
    return new Vehicle(id, Speed.DEFAULT, 0);
  }

  /** A vehicle like this one. The copy is made here, so that a new field cannot be left out. */
  Vehicle named(String id) {
    return new Vehicle(id, speeds, standbyPower);
  }
}
