package ejsp.plan;

import ejsp.shop.Speed;
import java.util.Comparator;
import java.util.List;

/** The speeds of one machine or vehicle as arrays, slowest first. Internal. */
public final class Levels {
  public final double[] speed;
  public final double[] power;
  public final double standbyPower;

  Levels(List<Speed> speeds, double standbyPower) {
    List<Speed> sorted = speeds.stream().sorted(Comparator.comparingDouble(Speed::speed)).toList();
    this.speed = sorted.stream().mapToDouble(Speed::speed).toArray();
    this.power = sorted.stream().mapToDouble(Speed::power).toArray();
    this.standbyPower = standbyPower;
  }

  public int count() {
    return speed.length;
  }

  /** The level of the highest speed. */
  public int top() {
    return speed.length - 1;
  }

  public double topSpeed() {
    return speed[top()];
  }

  /** The power that a level draws on top of standby. */
  public double onTop(int level) {
    return power[level] - standbyPower;
  }

  /** The level whose speed is closest to the given one. */
  public int nearest(double wanted) {
    int best = 0;
    for (int level = 1; level < speed.length; level++) {
      if (Math.abs(speed[level] - wanted) < Math.abs(speed[best] - wanted)) {
        best = level;
      }
    }
    return best;
  }
}
