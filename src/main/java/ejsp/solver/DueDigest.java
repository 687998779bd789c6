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
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Ties a result's bound on tardiness to the due times that it was proven for. If a job that is on
 * time gets a later due time, every stated value stays right, but the bound may become false.
 */
@Internal
public final class DueDigest {
  private static final String KEY = "dueTimesDigest";

  private DueDigest() {}

  /** The result's bounds that hold for this shop's due times and weights. */
  public static Map<Criterion, Double> boundsFor(Shop shop, Result result) {
    Map<Criterion, Double> bounds = new LinkedHashMap<>(result.proof().lowerBounds());
    RunRecord run = result.run();
    Object stated = run == null ? null : run.parameters().get(KEY);
    if (stated != null && !stated.equals(of(shop))) {
      bounds.remove(Criteria.TARDINESS);
    }
    return bounds;
  }

  /** The parameters of a run, with the digest if the shop has due times. */
  static Map<String, Object> addedTo(Map<String, Object> parameters, Shop shop) {
    Map<String, Object> all = new HashMap<>(parameters);
    if (ShopRule.DUE_DATES.isUsedBy(shop)) {
      all.put(KEY, of(shop));
    }
    return all;
  }

  /** Hexadecimal, because the decimal digits of a number differ between versions of Java. */
  private static String of(Shop shop) {
    String text =
        shop.jobs().stream()
            .filter(job -> job.due() != null)
            .map(job -> String.format(Locale.ROOT, "%s %a %a", job.id(), job.due(), job.weight()))
            .sorted()
            .collect(Collectors.joining("\n"));
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }
}
