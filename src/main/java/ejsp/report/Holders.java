package ejsp.report;

import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers and names all that a job can wait for: the machines, the vehicles, each vehicle's
 * charging, the chargers, and a start that is put off under a tariff.
 */
record Holders(Shop shop) {

  /** Takes the vehicle's position among the machines and vehicles. */
  int chargingOf(int resource) {
    return resource + shop.vehicles().size();
  }

  int charger(int charger) {
    return shop.machines().size() + 2 * shop.vehicles().size() + charger;
  }

  /** Waits that save nothing are not said to be for a lower price. */
  int laterStart(boolean saves) {
    return charger(shop.chargers().size()) + (saves ? 0 : 1);
  }

  /** Each follows the words "waits for". */
  List<String> names() {
    List<String> names = new ArrayList<>();
    shop.machines().forEach(machine -> names.add(machine.id()));
    shop.vehicles().forEach(vehicle -> names.add(vehicle.id()));
    shop.vehicles().forEach(vehicle -> names.add(vehicle.id() + " to charge"));
    shop.chargers().forEach(charger -> names.add("a turn at " + charger.id()));
    names.addAll(List.of("a lower price", "a planned later start"));
    return names;
  }
}
