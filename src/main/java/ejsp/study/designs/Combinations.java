package ejsp.study.designs;

import ejsp.shop.Charger;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A shop with each number of vehicles, and for each of those with each number of chargers. */
public final class Combinations {
  /** No more shops than a study of the fleet alone can have. */
  private static final int MOST = Limits.VEHICLES;

  /**
   * One that is tried.
   *
   * @param shop its position among the study's shops, or -1 if it has an obstacle
   * @param obstacle why it can have no schedule, so that it needs no run
   */
  record Combination(int vehicles, int chargers, int shop, @Nullable String obstacle) {
    String words() {
      return Numbers.count(vehicles, "vehicle") + " and " + Numbers.count(chargers, "charger");
    }
  }

  final Counts vehicles;
  final Counts chargers;
  final List<Combination> all = new ArrayList<>();
  private final List<Shop> shops = new ArrayList<>();

  public Combinations(Shop shop, Counts vehicles, Counts chargers) {
    this.vehicles = vehicles;
    this.chargers = chargers;
    requireCharging(shop);
    requireRanges();
    // If even the largest cannot be scheduled, there is nothing to study, and this says why.
    Shop largest = withChargers(shop.withFleet(vehicles.to()), chargers.to());
    vehicles.all().forEach(fleet -> chargers.all().forEach(count -> add(largest, fleet, count)));
  }

  /** Those of the combinations without an obstacle, by vehicles and then by chargers. */
  public List<Shop> shops() {
    return List.copyOf(shops);
  }

  /** Takes the position of one of the {@link #shops}. */
  Combination of(int shop) {
    return all.stream().filter(each -> each.shop == shop).findFirst().orElseThrow();
  }

  private void add(Shop largest, int fleet, int count) {
    try {
      shops.add(withChargers(largest.withFleet(fleet), count));
      all.add(new Combination(fleet, count, shops.size() - 1, null));
    } catch (InvalidInputException e) {
      all.add(new Combination(fleet, count, -1, e.faults().get(0)));
    }
  }

  /**
   * The shop with its first so many chargers. A shorter list repeats, and an added charger is named
   * C and its position, or the next number that is free.
   */
  private static Shop withChargers(Shop shop, int count) {
    List<Charger> own = shop.chargers();
    List<Charger> chosen = new ArrayList<>(own.subList(0, Math.min(count, own.size())));
    Set<String> ids = new HashSet<>(chosen.stream().map(Charger::id).toList());
    for (int number = chosen.size() + 1; chosen.size() < count; number++) {
      if (ids.add("C" + number)) {
        chosen.add(new Charger("C" + number, own.get(chosen.size() % own.size()).location()));
      }
    }
    return shop.withChargers(chosen);
  }

  private static void requireCharging(Shop shop) {
    if (shop.chargers().isEmpty()) {
      throw new InvalidInputException(
          "the shop has no chargers, so their number cannot be varied; give it one, which says where they stand");
    }
    if (!ShopRule.BATTERIES.isUsedBy(shop)) {
      throw new InvalidInputException(
          "no vehicle has a battery, so the number of chargers changes nothing; give the vehicles batteries");
    }
  }

  private void requireRanges() {
    vehicles.requireAtLeast(1, "the fleet sizes");
    chargers.requireAtLeast(vehicles.size() == 1 ? 2 : 1, "the numbers of chargers");
    vehicles.requireWithin("the fleet size", Limits.VEHICLES);
    chargers.requireWithin("the number of chargers", Limits.CHARGERS);
    if (vehicles.size() * chargers.size() > MOST) {
      throw new InvalidInputException(
          "the ranges make %s combinations of vehicles and chargers; give at most %s"
              .formatted(vehicles.size() * chargers.size(), MOST));
    }
  }
}
