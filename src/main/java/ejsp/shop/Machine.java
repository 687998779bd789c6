package ejsp.shop;

import java.util.List;

/** A machine. Its location matters only in a shop with vehicles. */
public record Machine(
    String id,
    String location,
    List<Speed> speeds,
    double standbyPower,
    double setupPower,
    Setups setups) {
  public Machine {
    Require.name("a machine's id", id);
    speeds = Require.speeds(speeds);
    Require.amount("standbyPower", standbyPower);
    Require.amount("setupPower", setupPower);
  }

  /** A machine with one speed, no powers and no setups, at the location named like it. */
  public static Machine plain(String id) {
    return new Machine(id, id, Speed.DEFAULT, 0, 0, Setups.NONE);
  }
}
