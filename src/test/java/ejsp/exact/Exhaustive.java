package ejsp.exact;

import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Extras;
import ejsp.plan.Levels;
import ejsp.plan.Plan;
import ejsp.plan.Stop;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import ejsp.testing.RandomStates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The front of a tiny shop from every plan that it has, with every choice of stops, decoded. */
public final class Exhaustive {
  private final CompiledShop shop;
  private final Consumer<Plan> visitor;
  private final Extras extras;
  private final int[] order;
  private final int[] resource;
  private final int[] level;
  private final int[] next;

  private Exhaustive(Shop source) {
    this(source, plan -> {});
  }

  private Exhaustive(Shop source, Consumer<Plan> visitor) {
    this.visitor = visitor;
    shop = new CompiledShop(source);
    extras = new Extras(shop);
    order = new int[shop.taskCount];
    resource = shop.firstChoices();
    level = new int[shop.taskCount];
    next = shop.firstTask.clone();
  }

  /** Sorted by makespan, then idle time. */
  public static List<Objectives> front(Shop shop) {
    CompiledShop compiled = new CompiledShop(shop);
    Decoder decoder = new Decoder(compiled);
    Front<Objectives> front = new Front<>(compiled.criteria);
    forEachPlan(
        shop,
        plan -> {
          Objectives values = decoder.evaluate(plan);
          if (values.exist()) {
            front.offer(values, () -> values);
          }
        });
    return front.sorted();
  }

  /** None of them waits. */
  static void forEachPlan(Shop shop, Consumer<Plan> visitor) {
    Exhaustive search = new Exhaustive(shop, visitor);
    search.forEachPlacement(0, () -> search.extend(0));
  }

  static double planCount(Shop shop) {
    return new Exhaustive(shop).planCount();
  }

  /**
   * Awkward shops of two or more jobs, with few enough plans to try them all. The second half have
   * a choice of machines.
   */
  public static Stream<Shop> tinyShops(int count) {
    return Stream.concat(
        tiny(RandomShops::fixedRoutes).limit(count / 2),
        tiny(RandomShops::flexible).filter(Shop::isFlexible).limit(count - count / 2));
  }

  /**
   * Tiny shops with random mixes of the rules of a plant. Every fourth has all rules and shifts too
   * short for some trips, and may have no schedule.
   */
  public static List<Shop> tinyPlants(int count) {
    List<Shop> shops = tinyShops(count).toList();
    return IntStream.range(0, count)
        .mapToObj(
            seed -> {
              Shop mix = RandomPlants.anyMix(shops.get(seed), seed);
              return seed % 4 == 3
                  ? RandomPlants.withShortShifts(shops.get(seed), seed).orElse(mix)
                  : mix;
            })
        .toList();
  }

  /** Tiny shops with a state. Every other one has a mix of the rules of a plant too. */
  public static List<Shop> tinyStates(int count) {
    List<Shop> shops = tinyShops(count).toList();
    return IntStream.range(0, count)
        .mapToObj(
            seed ->
                RandomStates.with(
                    seed % 2 == 0 ? RandomPlants.anyMix(shops.get(seed), seed) : shops.get(seed),
                    seed))
        .filter(shop -> new Exhaustive(shop).planCount() < 500_000)
        .toList();
  }

  private static Stream<Shop> tiny(BiFunction<Integer, RandomShops.Size, Shop> maker) {
    List<RandomShops.Size> sizes =
        List.of(
            new RandomShops.Size(2, 2, 2, 2, 2),
            new RandomShops.Size(3, 2, 3, 2, 1),
            new RandomShops.Size(3, 1, 2, 3, 2),
            new RandomShops.Size(4, 2, 2, 0, 2));
    return IntStream.iterate(0, seed -> seed + 1)
        .mapToObj(seed -> maker.apply(seed, sizes.get(seed % sizes.size())))
        .filter(shop -> shop.jobs().size() > 1 && new Exhaustive(shop).planCount() < 500_000);
  }

  /** Runs the action with every choice of machines for the tasks from this one on. */
  private void forEachPlacement(int task, Runnable action) {
    if (task == shop.taskCount) {
      action.run();
    } else if (!shop.isOperation[task]) {
      forEachPlacement(task + 1, action);
    } else {
      for (int machine : shop.choices[task]) {
        resource[task] = machine;
        forEachPlacement(task + 1, action);
      }
    }
  }

  private double planCount() {
    DoubleStream.Builder counts = DoubleStream.builder();
    forEachPlacement(0, () -> counts.add(planCountOfPlacement()));
    return counts.build().sum();
  }

  private double planCountOfPlacement() {
    double count = 1;
    int placed = 0;
    int[] ofJob = new int[shop.jobCount];
    for (int task = 0; task < shop.taskCount; task++) {
      if (matters(task)) {
        count *= (double) ++placed / ++ofJob[shop.jobOf[task]];
        count *=
            shop.isOperation[task]
                ? shop.machineLevels[resource[task]].count()
                : IntStream.range(0, shop.vehicleCount)
                    .map(each -> shop.vehicleLevels[each].count() * stops(each).size())
                    .sum();
      }
    }
    return count;
  }

  private boolean matters(int task) {
    return shop.isOperation[task] || shop.needsTrip(task, resource);
  }

  private void extend(int placed) {
    if (placed == order.length) {
      visitor.accept(new Plan(order, resource, level, extras));
      return;
    }
    int[] open =
        IntStream.range(0, shop.jobCount).filter(job -> next[job] <= shop.lastTask(job)).toArray();
    // A transport without a trip does nothing, so one place in the order is enough for it.
    int[] idle = Arrays.stream(open).filter(job -> !matters(next[job])).limit(1).toArray();
    for (int job : idle.length > 0 ? idle : open) {
      order[placed] = next[job]++;
      tryChoices(order[placed], placed + 1);
      next[job]--;
    }
  }

  private void tryChoices(int task, int placed) {
    if (!matters(task)) {
      extend(placed);
    } else if (shop.isOperation[task]) {
      tryLevels(task, shop.machineLevels[resource[task]], placed);
    } else {
      for (resource[task] = 0; resource[task] < shop.vehicleCount; resource[task]++) {
        for (Stop stop : stops(resource[task])) {
          extras.setStop(task, stop);
          tryLevels(task, shop.vehicleLevels[resource[task]], placed);
        }
      }
    }
  }

  private List<Stop> stops(int vehicle) {
    List<Stop> stops = new ArrayList<>(List.of(Stop.NONE));
    if (shop.charging != null && shop.charging.hasBattery(vehicle)) {
      for (int charger = 0; charger < shop.charging.chargerCount(); charger++) {
        for (int speed = 0; speed < shop.vehicleLevels[vehicle].count(); speed++) {
          stops.add(new Stop(charger, speed));
        }
      }
    }
    return stops;
  }

  private void tryLevels(int task, Levels levels, int placed) {
    for (level[task] = 0; level[task] < levels.count(); level[task]++) {
      extend(placed);
    }
  }
}
