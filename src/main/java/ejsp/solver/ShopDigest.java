package ejsp.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.Internal;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Ties a result's bounds to the shop that they were proven for. If a lag gets shorter, or a job
 * that is on time gets a later due time, every stated value stays right, but a bound may be false.
 */
@Internal
public final class ShopDigest {
  private static final String DUE_TIMES = "dueTimesDigest";
  private static final String PLANT = "plantDigest";

  /** The results of shops with no other rules have never had a digest of the plant. */
  private static final Set<ShopRule> WITHOUT_DIGEST =
      Set.of(ShopRule.VEHICLES, ShopRule.MACHINE_CHOICE, ShopRule.DUE_DATES);

  private ShopDigest() {}

  /** The result's bounds that hold for this shop. */
  public static Map<Criterion, Double> boundsFor(Shop shop, Result result) {
    if (hasOtherPlant(shop, result)) {
      return Map.of();
    }
    Map<Criterion, Double> bounds = new LinkedHashMap<>(result.proof().lowerBounds());
    if (hasOtherDueTimes(shop, result)) {
      bounds.remove(Criteria.TARDINESS);
    }
    return bounds;
  }

  /** The same for its bounds on energy by makespan. */
  public static EnergyFloor floorFor(Shop shop, Result result) {
    return hasOtherPlant(shop, result) ? EnergyFloor.NONE : result.proof().energyFloor();
  }

  /** Why some of the result's bounds do not hold for this shop. Empty if all do. */
  public static Optional<String> doubtAbout(Shop shop, Result result) {
    if (boundsFor(shop, result).equals(result.proof().lowerBounds())) {
      return Optional.empty();
    }
    return Optional.of(
        hasOtherPlant(shop, result)
            ? "the shop has changed since it was made, so what it proves need not hold any more"
            : "it was made for other due times or weights, so what it proves of tardiness does not hold for this shop");
  }

  /** Whether a run says that its shop had rules of a plant, such as quantities or shifts. */
  public static boolean wasForPlant(RunRecord run) {
    return run.parameters().containsKey(PLANT);
  }

  /** The parameters of a run, with the digests that the shop calls for. */
  static Map<String, Object> addedTo(Map<String, Object> parameters, Shop shop) {
    Map<String, Object> all = new HashMap<>(parameters);
    if (ShopRule.DUE_DATES.isUsedBy(shop)) {
      all.put(DUE_TIMES, ofDueTimes(shop));
    }
    if (isPlant(shop)) {
      all.put(PLANT, PlantHash.of(shop));
    }
    return all;
  }

  /** A run without the digest was for a shop without such rules. Another tool's has no record. */
  private static boolean hasOtherPlant(Shop shop, Result result) {
    RunRecord run = result.run();
    if (run == null) {
      return false;
    }
    Object stated = run.parameters().get(PLANT);
    return stated == null ? isPlant(shop) : !stated.equals(PlantHash.of(shop));
  }

  private static boolean hasOtherDueTimes(Shop shop, Result result) {
    RunRecord run = result.run();
    Object stated = run == null ? null : run.parameters().get(DUE_TIMES);
    return stated != null && !stated.equals(ofDueTimes(shop));
  }

  private static boolean isPlant(Shop shop) {
    return !WITHOUT_DIGEST.containsAll(ShopRule.usedBy(shop))
        || shop.jobs().stream().anyMatch(job -> job.product() != null || job.quantity() != 1);
  }

  /** Hexadecimal, because the decimal digits of a number differ between versions of Java. */
  private static String ofDueTimes(Shop shop) {
    String text =
        shop.jobs().stream()
            .filter(job -> job.due() != null)
            .map(job -> String.format(Locale.ROOT, "%s %a %a", job.id(), job.due(), job.weight()))
            .sorted()
            .collect(Collectors.joining("\n"));
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }
}
