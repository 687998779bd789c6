package ejsp.io.table;

import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.shop.Vehicle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Makes states that use every form of entry, whether or not a schedule could lead to them. */
final class AnyState {
  private AnyState() {}

  static State of(Shop shop, Random random) {
    List<String> places =
        shop.layout() == null ? List.of("Hall", "none", "(source)") : shop.layout().locations();
    double divisor = random.nextBoolean() ? 1 : 7;
    DoubleSupplier time = () -> random.nextInt(3) * random.nextInt(30_000) / divisor;
    Map<String, State.OfJob> jobs = new LinkedHashMap<>();
    for (Job job : some(shop.jobs(), random)) {
      int done = random.nextInt(job.routing().size() + 1);
      jobs.put(job.id(), new State.OfJob(done, any(places, random), time.getAsDouble()));
    }
    Map<String, State.OfMachine> machines = new LinkedHashMap<>();
    for (Machine each : some(shop.machines(), random)) {
      machines.put(
          each.id(), new State.OfMachine(any(shop.setupNames(), random), time.getAsDouble()));
    }
    Map<String, State.OfVehicle> vehicles = new LinkedHashMap<>();
    for (Vehicle each : some(shop.vehicles(), random)) {
      vehicles.put(each.id(), new State.OfVehicle(any(places, random), time.getAsDouble()));
    }
    return new State(time.getAsDouble(), jobs, machines, vehicles);
  }

  private static <T> List<T> some(List<T> all, Random random) {
    return all.stream().filter(each -> random.nextInt(4) > 0).toList();
  }

  private static @Nullable String any(List<String> names, Random random) {
    return random.nextInt(4) == 0 ? null : names.get(random.nextInt(names.size()));
  }
}
