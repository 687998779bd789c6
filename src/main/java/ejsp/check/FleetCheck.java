package ejsp.check;

import ejsp.schedule.Charge;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks each vehicle, and adds up the energy terms E4 and E5. */
final class FleetCheck {
  /** A transport or a charge. */
  private record Errand(Object task, String vehicle, double setsOff, double starts, double ends) {}

  private final Shop shop;
  private final Findings findings;
  private final Map<String, List<Errand>> errands = new LinkedHashMap<>();

  double drivingEnergy;
  double standbyEnergy;

  /** The sort is stable, so a charge stands before a trip with the same times. */
  FleetCheck(Shop shop, Schedule schedule, Findings findings) {
    this.shop = shop;
    this.findings = findings;
    Stream.concat(
            schedule.charges().stream().map(FleetCheck::errand),
            schedule.transports().stream().map(FleetCheck::errand))
        .sorted(Comparator.comparingDouble(Errand::setsOff).thenComparingDouble(Errand::ends))
        .forEach(each -> errands.computeIfAbsent(each.vehicle, id -> new ArrayList<>()).add(each));
  }

  /** Each vehicle's transports and charges, in order of time. */
  List<List<Object>> queues() {
    return errands.values().stream().map(FleetCheck::tasks).toList();
  }

  void run(Map<Transport, JobCheck.TripEnds> legs, Meter meter) {
    Map<String, List<Errand>> left = new LinkedHashMap<>(errands);
    for (Vehicle vehicle : shop.vehicles()) {
      List<Errand> queue = left.remove(vehicle.id());
      if (queue != null) {
        VehicleCheck check = new VehicleCheck(shop, vehicle, meter, findings);
        check.run(tasks(queue), legs);
        drivingEnergy += check.drivingEnergy;
        standbyEnergy += check.standbyEnergy();
      }
    }
    left.values().stream().flatMap(List::stream).forEach(this::refuse);
  }

  private void refuse(Errand errand) {
    findings.add(
        Rule.WRONG_RESOURCE,
        "%s, at %s, uses a vehicle that is not in the fleet of %s",
        errand.task,
        findings.at(errand.starts),
        shop.vehicles().size());
  }

  private static List<Object> tasks(List<Errand> queue) {
    return queue.stream().map(Errand::task).toList();
  }

  private static Errand errand(Charge entry) {
    return new Errand(entry, entry.vehicle(), entry.emptyStart(), entry.start(), entry.end());
  }

  private static Errand errand(Transport entry) {
    return new Errand(entry, entry.vehicle(), entry.emptyStart(), entry.pickup(), entry.dropoff());
  }
}
