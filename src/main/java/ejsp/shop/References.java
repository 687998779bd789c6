package ejsp.shop;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that the parts of a shop fit together: each name is given once, and known where used. */
record References(
    List<Job> jobs,
    List<Machine> machines,
    List<Vehicle> vehicles,
    @Nullable Layout layout,
    List<String> families,
    List<Product> products,
    List<ShiftCalendar> calendars,
    List<Charger> chargers) {

  void check() {
    Faults faults = new Faults();
    faults.check(() -> Require.distinct("job", jobs.stream().map(Job::id).toList()));
    faults.check(() -> Require.distinct("machine", machines.stream().map(Machine::id).toList()));
    faults.check(() -> Require.distinct("vehicle", vehicles.stream().map(Vehicle::id).toList()));
    faults.check(() -> Require.distinct("product", products.stream().map(Product::id).toList()));
    faults.check(() -> Require.distinct("charger", chargers.stream().map(Charger::id).toList()));
    checkRoutes(faults);
    checkProducts(faults);
    if (!families.isEmpty()) {
      checkFamilies(faults);
    }
    for (Machine each : machines) {
      faults.check(() -> checkSetups(each, "firstSetups", each.setups().first().size()));
      faults.check(() -> checkSetups(each, "setups", each.setups().between().size()));
    }
    checkCalendars(faults);
    if (!vehicles.isEmpty()) {
      faults.check(() -> checkLocations(faults));
    }
    faults.throwIfAny();
  }

  private void checkRoutes(Faults faults) {
    Set<String> ids = new LinkedHashSet<>(machines.stream().map(Machine::id).toList());
    products.forEach(each -> checkRoute("product " + each.id(), each.routing(), ids, faults));
    for (Job job : jobs) {
      if (job.product() == null) {
        checkRoute("job " + job.id(), job.routing(), ids, faults);
      }
    }
  }

  private static void checkRoute(
      String owner, List<Operation> routing, Set<String> ids, Faults faults) {
    for (int step = 1; step <= routing.size(); step++) {
      String what = owner + ", step " + step + ": machine";
      for (String machine : routing.get(step - 1).times().keySet()) {
        faults.check(() -> Require.known(what, machine, ids));
      }
    }
  }

  private void checkProducts(Faults faults) {
    Map<String, Product> byId = new LinkedHashMap<>();
    products.forEach(product -> byId.put(product.id(), product));
    for (Job job : jobs) {
      String id = job.product();
      if (id != null) {
        faults.check(() -> Require.known("job " + job.id() + ": product", id, byId.keySet()));
        Product product = byId.get(id);
        if (product != null) {
          faults.check(() -> checkOrder(job, product));
        }
      }
    }
  }

  private static void checkOrder(Job job, Product product) {
    if (!product.routing().equals(job.routing())
        || (job.family() == null && product.family() != null)) {
      throw new InvalidInputException(
          "job %s lacks the routing or the family of its product %s; make it with Product.order"
              .formatted(job.id(), product.id()));
    }
  }

  private void checkFamilies(Faults faults) {
    faults.check(() -> Require.distinct("family", families));
    faults.check(() -> families.forEach(family -> Require.name("a family", family)));
    Set<String> known = new LinkedHashSet<>(families);
    Set<String> ofProducts = new HashSet<>();
    for (Product product : products) {
      String family = product.family();
      if (family != null) {
        ofProducts.add(family);
        faults.check(() -> Require.known("product " + product.id() + ": family", family, known));
      }
    }
    for (Job job : jobs) {
      String family = job.family();
      if (family == null) {
        faults.add(
            new InvalidInputException(
                "job "
                    + job.id()
                    + " has no family, but the shop's setups go by family; name one for it or for its product"));
      } else if (!ofProducts.contains(family)) {
        faults.check(() -> Require.known("job " + job.id() + ": family", family, known));
      }
    }
  }

  private void checkSetups(Machine machine, String what, int size) {
    int wanted = families.isEmpty() ? jobs.size() : families.size();
    if (size != 0 && size != wanted) {
      throw new InvalidInputException(
          "machine %s: %s covers %s %s, but the shop has %s"
              .formatted(
                  machine.id(), what, size, families.isEmpty() ? "jobs" : "families", wanted));
    }
  }

  private void checkCalendars(Faults faults) {
    List<String> names = calendars.stream().map(ShiftCalendar::name).toList();
    faults.check(() -> Require.distinct("calendar", names));
    machines.forEach(
        each ->
            faults.check(() -> checkCalendar("machine " + each.id(), each.availability(), names)));
    vehicles.forEach(
        each ->
            faults.check(() -> checkCalendar("vehicle " + each.id(), each.availability(), names)));
  }

  private static void checkCalendar(String owner, Availability availability, List<String> names) {
    if (availability.calendar() != null) {
      Require.known(owner + ": calendar", availability.calendar(), names);
    }
  }

  private void checkLocations(Faults faults) {
    if (layout == null) {
      throw new InvalidInputException(
          "a shop with vehicles needs locations, distances and a source");
    }
    Set<String> locations = new LinkedHashSet<>(layout.locations());
    for (Machine machine : machines) {
      String what = "machine " + machine.id() + ": location";
      faults.check(() -> Require.known(what, machine.location(), locations));
    }
    for (Charger charger : chargers) {
      String what = "charger " + charger.id() + ": location";
      faults.check(() -> Require.known(what, charger.location(), locations));
    }
  }
}
