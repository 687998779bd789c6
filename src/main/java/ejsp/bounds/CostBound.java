package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.plan.Method;
import ejsp.schedule.Criteria;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The least energy, bought in the cheapest hours. Take any price from 0 up for a machine, or for
 * the fleet. It pays that price for all its energy, less what it could save at full power in the
 * open time that is cheaper. The best price is that of the dearest hour which it has to use.
 */
final class CostBound {
  static final Argument ARGUMENT =
      new Argument("cheapest hours", Criteria.COST, Method.ENERGY_BOUND);

  /** The share of all that is paid and saved by which sums of prices may be off. */
  private static final double NOISE = 1e-10;

  private final CompiledShop shop;
  private final double deadline;
  private final Map<String, CheapHours> byCalendar = new HashMap<>();

  private CostBound(CompiledShop shop, double deadline) {
    this.shop = shop;
    this.deadline = deadline;
  }

  static double of(Routes routes, double deadline) {
    CompiledShop shop = routes.shop;
    CostBound bound = new CostBound(shop, deadline);
    Outlay outlay = new Outlay(routes, new IdleBound(routes));
    var unused = outlay.least();
    double saved = 0;
    for (int buyer = 0; buyer <= outlay.fleet; buyer++) {
      List<Integer> members =
          buyer < outlay.fleet
              ? List.of(buyer)
              : IntStream.range(buyer, shop.ready.length).boxed().toList();
      double price = bound.marginalPrice(members, outlay.energy[buyer]);
      outlay.weight[buyer] = price;
      saved +=
          members.stream()
              .mapToDouble(each -> bound.topPower(each) * bound.hoursOf(each).savingBelow(price))
              .sum();
    }
    double paid = outlay.least();
    return paid - saved - (saved > 0 ? NOISE * (paid + saved) : 0);
  }

  /** The lowest of the members' prices, so that none of them can save without end. */
  private double marginalPrice(List<Integer> members, double energy) {
    double power = members.stream().mapToDouble(this::topPower).sum();
    return members.stream()
        .mapToDouble(each -> hoursOf(each).priceAfter(power > 0 ? energy / power : 0))
        .map(price -> Math.max(0, price))
        .min()
        .orElse(0);
  }

  private CheapHours hoursOf(int resource) {
    String calendar = shop.shop.availabilities().get(resource).calendar();
    return byCalendar.computeIfAbsent(calendar, name -> CheapHours.of(shop, calendar, deadline));
  }

  private double topPower(int resource) {
    boolean isMachine = resource < shop.machineCount;
    Levels levels =
        isMachine ? shop.machineLevels[resource] : shop.vehicleLevels[resource - shop.machineCount];
    double besides = Math.max(levels.standbyPower, isMachine ? shop.setupPower[resource] : 0);
    return Arrays.stream(levels.power).reduce(besides, Math::max);
  }
}
