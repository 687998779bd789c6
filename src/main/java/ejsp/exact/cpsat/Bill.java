package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import ejsp.shop.Availability;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * The cost under a tariff. As with energy, a resource pays for standby until its last end, and each
 * task for what it draws on top of that.
 */
final class Bill {
  /** A stretch in which one of several powers is drawn. All others have the length 0. */
  static final class Draw {
    private final Map<Long, LinearExprBuilder> lengths = new TreeMap<>();

    /** Adds so many times a variable to the length at this power. */
    Draw add(long power, LinearArgument variable, long times) {
      if (power != 0 && times != 0) {
        lengths.computeIfAbsent(power, unused -> LinearExpr.newBuilder()).addTerm(variable, times);
      }
      return this;
    }
  }

  final LinearExprBuilder total = LinearExpr.newBuilder();

  private final Timeline time;
  private final CpModel model;
  private final Map<OpenClock, PricedClock> clocks = new HashMap<>();

  Bill(Timeline time) {
    this.time = time;
    model = time.model;
  }

  /** Standby from the resource's ready time up to a reading of its clock. */
  void addStandby(int resource, OpenClock clock, long power, IntVar last) {
    IntVar first = time.timeOf(time.firstReading(resource, clock));
    add(clock, first, new Draw().add(power, last, 1).add(power, first, -1));
  }

  /** A leg lies wholly in open time, so the wall clock will do for every vehicle. */
  void addLeg(IntVar start, Draw draw) {
    add(time.clock(Availability.ALWAYS), start, draw);
  }

  /** A draw from a reading of this clock on. */
  void add(OpenClock clock, IntVar from, Draw draw) {
    if (draw.lengths.isEmpty()) {
      return;
    }
    PricedClock prices = clocks.computeIfAbsent(clock, same -> new PricedClock(time, same));
    LinearExprBuilder to = LinearExpr.newBuilder().add(from);
    LinearExprBuilder shares = LinearExpr.newBuilder();
    draw.lengths.forEach(
        (power, sum) -> {
          IntVar length = time.timeOf(sum);
          IntVar share = share(prices, length);
          to.add(length);
          shares.add(share);
          total.addTerm(share, power);
        });
    model.addEquality(shares, prices.between(from, time.timeOf(to)));
  }

  /** What one unit of power costs at one of the powers. It is 0 where the length is. */
  private IntVar share(PricedClock prices, IntVar length) {
    IntVar share =
        model.newIntVar(
            Math.min(0, prices.lowest) * time.horizon,
            Math.max(0, prices.highest) * time.horizon,
            "");
    model.addGreaterOrEqual(share, LinearExpr.term(length, prices.lowest));
    model.addLessOrEqual(share, LinearExpr.term(length, prices.highest));
    return share;
  }
}
