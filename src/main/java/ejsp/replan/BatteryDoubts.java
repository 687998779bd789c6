package ejsp.replan;

import ejsp.plan.Charging;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Charge;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Warnings about batteries and chargers at a replan. */
final class BatteryDoubts {
  private BatteryDoubts() {}

  /**
   * Takes the shop with its new state.
   *
   * @param runOuts by vehicle, when its battery would first have run out
   */
  static List<String> of(Shop shop, History history, Map<String, Double> runOuts) {
    List<String> doubts = new ArrayList<>();
    addGoneChargers(history, doubts);
    runOuts.forEach(
        (vehicle, time) ->
            doubts.add(
                "in the shop as it is now, the battery of %s does not last for its leg at %s; its trips count as made, and each time it runs out it is taken to keep just enough to get to a charger; if you know its charge, give the shop a state"
                    .formatted(vehicle, shop.clock().moment(time))));
    if (!shop.chargers().isEmpty()) {
      addStranded(new CompiledShop(shop), doubts);
    }
    return doubts;
  }

  private static void addGoneChargers(History history, List<String> doubts) {
    Parts parts = new Parts(history.shop());
    List<String> gone =
        history.planned().charges().stream()
            .map(Charge::charger)
            .distinct()
            .filter(id -> parts.charger(id) < 0)
            .sorted()
            .toList();
    if (!gone.isEmpty()) {
      doubts.add(
          "the schedule charges at %s, which the shop no longer has, so the charges that had begun count as made, without the way there, and the others are planned anew"
              .formatted(String.join(" and ", gone)));
    }
  }

  /** A schedule may leave a vehicle like that after its last trip. */
  private static void addStranded(CompiledShop shop, List<String> doubts) {
    Charging charging = shop.charging;
    if (charging == null || shop.jobCount == 0) {
      return;
    }
    for (int vehicle = 0; vehicle < shop.vehicleCount; vehicle++) {
      double reserve = charging.reserve(vehicle, shop.vehicleStart[vehicle]);
      if (charging.hasBattery(vehicle)
          && !charging.lasts(vehicle, charging.firstCharge[vehicle] - reserve)) {
        doubts.add(
            "%s has too little charge left to drive to a charger; if it has more, give the shop a state that says so"
                .formatted(shop.shop.vehicles().get(vehicle).id()));
      }
    }
  }
}
