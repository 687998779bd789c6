package ejsp.shop;

import java.util.List;

/**
 * A machine. Its location matters only in a shop with vehicles.
 *
 * @param setupAhead whether it may be set up before the job arrives
 */
public record Machine(
    String id,
    String location,
    List<Speed> speeds,
    double standbyPower,
    double setupPower,
    Setups setups,
    Availability availability,
    boolean setupAhead) {
  public Machine {
    Require.name("a machine's id", id);
    speeds = Require.speeds(speeds);
    Require.amount("standbyPower", standbyPower);
    Require.amount("setupPower", setupPower);
  }

  /** A machine that is always open, and is set up once the job is there. */
  public Machine(
      String id,
      String location,
      List<Speed> speeds,
      double standbyPower,
      double setupPower,
      Setups setups) {
    this(id, location, speeds, standbyPower, setupPower, setups, Availability.ALWAYS, false);
  }

  /** A machine with one speed, no powers and no setups, at the location named like it. */
  public static Machine plain(String id) {
    return new Machine(id, id, Speed.DEFAULT, 0, 0, Setups.NONE);
  }

  /** The same machine, open at these times. */
  public Machine withAvailability(Availability availability) {
    return new Machine(
        id, location, speeds, standbyPower, setupPower, setups, availability, setupAhead);
  }

  /** The same machine with these setups, which it may do ahead or not. */
  public Machine withSetups(Setups setups, boolean setupAhead) {
    return new Machine(
        id, location, speeds, standbyPower, setupPower, setups, availability, setupAhead);
  }
}
