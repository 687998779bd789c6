package ejsp.testing;

import ejsp.shop.Battery;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.shop.Vehicle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Gives a shop a state that no schedule need have led to: jobs anywhere and at any step, some with
 * only their last trip left, and resources that are ready long after all work could be done.
 */
public final class RandomStates {
  private final Shop shop;
  private final SplittableRandom random;

  private RandomStates(Shop shop, long seed) {
    this.shop = shop;
    random = new SplittableRandom(seed * 31 + 7);
  }

  /** At least one job is left open. */
  public static Shop with(Shop shop, long seed) {
    RandomStates states = new RandomStates(shop, seed);
    while (true) {
      Shop begun = shop.withState(states.state());
      if (!begun.openJobs().isEmpty()) {
        return begun;
      }
    }
  }

  /** A shop of medium size with a state, and for two seeds in three a mix of a plant's rules. */
  public static Shop any(long seed) {
    Shop shop = RandomShops.any(seed, RandomShops.Size.MEDIUM);
    return with(seed % 3 == 0 ? shop : RandomPlants.anyMix(shop, seed), seed);
  }

  private State state() {
    Map<String, State.OfJob> jobs = new LinkedHashMap<>();
    for (Job job : shop.jobs()) {
      if (random.nextInt(4) > 0) {
        int done = random.nextBoolean() ? 0 : random.nextInt(job.routing().size() + 1);
        jobs.put(job.id(), new State.OfJob(done, place(), time()));
      }
    }
    Map<String, State.OfMachine> machines = new LinkedHashMap<>();
    shop.machines()
        .forEach(
            each ->
                machines.put(each.id(), new State.OfMachine(anyOrNone(shop.setupNames()), time())));
    Map<String, State.OfVehicle> vehicles = new LinkedHashMap<>();
    shop.vehicles()
        .forEach(
            each -> vehicles.put(each.id(), new State.OfVehicle(place(), time(), charge(each))));
    Map<String, State.OfCharger> chargers = new LinkedHashMap<>();
    shop.chargers().forEach(each -> chargers.put(each.id(), new State.OfCharger(time())));
    return new State(random.nextInt(20), jobs, machines, vehicles, chargers);
  }

  private @Nullable Double charge(Vehicle vehicle) {
    Battery battery = vehicle.battery();
    return battery == null ? null : Math.ceil(battery.capacity() * (2 + random.nextInt(3)) / 4);
  }

  private double time() {
    return random.nextInt(3) == 0 ? 0 : random.nextInt(10) == 0 ? 400 : random.nextInt(80) / 2.0;
  }

  private @Nullable String place() {
    Layout layout = shop.layout();
    return layout == null || shop.vehicles().isEmpty() ? null : anyOrNone(layout.locations());
  }

  private @Nullable String anyOrNone(List<String> names) {
    return random.nextInt(4) == 0 ? null : names.get(random.nextInt(names.size()));
  }
}
