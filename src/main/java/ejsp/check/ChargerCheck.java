package ejsp.check;

import ejsp.schedule.Charge;
import ejsp.shop.Charger;
import ejsp.shop.Shop;
import java.util.List;
import java.util.Map;

/** Checks that each charger takes one vehicle at a time. */
final class ChargerCheck {
  private ChargerCheck() {}

  /** Takes the charges in order of time, by charger id. */
  static void run(Shop shop, Map<String, List<Charge>> queues, Findings findings) {
    for (Charger charger : shop.chargers()) {
      double free = shop.standing().of(charger).ready();
      for (Charge charge : queues.getOrDefault(charger.id(), List.of())) {
        if (!Findings.notAfter(free, charge.start())) {
          findings.add(
              Rule.VEHICLE_OVERLAP,
              "%s starts at %s, but the charger is free from %s",
              charge,
              findings.at(charge.start()),
              findings.at(free));
        }
        free = Math.max(free, charge.end());
      }
    }
  }
}
