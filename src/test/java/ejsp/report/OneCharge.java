package ejsp.report;

import ejsp.check.Checker;
import ejsp.check.Verdict;
import ejsp.io.ShopFiles;
import ejsp.schedule.Charge;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A schedule worked out on paper. The vehicle drives to the charger until 1, waits for it until 5
 * and charges until 9. It reaches the store at 12 and the mill at 14. That takes 12 kWh of driving
 * and 8 of standby, and the two hours of milling take 20.
 */
public final class OneCharge {

  static final Shop SHOP = ShopFiles.read(Samples.SHOP.resolveSibling("charging.json"));
  static final String CHARGER = "=<b>C";

  private OneCharge() {}

  /** The price is 3 until 20, the given one until 30, and then 2. */
  public static Shop pricedAt(double price) {
    return SHOP.withTariff(
        new Tariff(
            "<i>$",
            null,
            List.of(new Tariff.Price(0, 3), new Tariff.Price(20, price), new Tariff.Price(30, 2))));
  }

  /** The milling starts at the given time, which is 14 at the earliest. */
  public static Schedule millingAt(Shop shop, double start) {
    Schedule stated =
        new Schedule(
            new Objectives(start + 2, start, 40),
            null,
            List.of(new Processing("Shaft", 1, "Mill", 1, start, start, start + 2)),
            List.of(new Transport("Shaft", 1, "AGV", 1, 9, 12, 14)),
            List.of(new Charge("AGV", CHARGER, 1, 0, 5, 9)));
    Verdict verdict = Checker.check(shop, stated);
    return stated.withValues(verdict.objectives(), verdict.energy());
  }

  /** Takes a start of the milling for each schedule. */
  public static Result result(Shop shop, double... starts) {
    return new Result(
        shop.name(),
        1,
        null,
        Proof.NONE,
        DoubleStream.of(starts).mapToObj(start -> millingAt(shop, start)).toList());
  }

  static Report report(Shop shop, double... starts) {
    return Report.of(List.of(new CheckedResult("paper", shop, result(shop, starts))));
  }
}
