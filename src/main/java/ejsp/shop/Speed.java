package ejsp.shop;

import java.util.List;

/** A speed level of a machine or vehicle, and the power that it draws. */
public record Speed(double speed, double power) {
  /** The levels of a resource that states none: speed 1 at no power. */
  public static final List<Speed> DEFAULT = List.of(new Speed(1, 0));

  public Speed {
    Require.positive("speed", speed);
    Require.amount("power", power);
  }
}
