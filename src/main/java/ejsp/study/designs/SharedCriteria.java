package ejsp.study.designs;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.shop.Shop;
import java.util.List;

/** Which criteria a study can use. Its tables have the same columns for all of its shops. */
public final class SharedCriteria {
  private SharedCriteria() {}

  /** The default criteria of the first shop whose defaults all shops have, or else the paper's. */
  public static List<Criterion> defaultsFor(List<Shop> shops) {
    return shops.stream()
        .map(Criteria::defaultsFor)
        .filter(of(shops)::containsAll)
        .findFirst()
        .orElse(Criteria.PAPER);
  }

  /** The criteria that every shop has. */
  static List<Criterion> of(List<Shop> shops) {
    return Criteria.ALL.stream().filter(each -> countWith(each, shops) == shops.size()).toList();
  }

  /** The criteria that some of the shops have, but not all. */
  static List<Criterion> leftOut(List<Shop> shops) {
    List<Criterion> shared = of(shops);
    return Criteria.ALL.stream()
        .filter(each -> countWith(each, shops) > 0 && !shared.contains(each))
        .toList();
  }

  private static long countWith(Criterion criterion, List<Shop> shops) {
    return shops.stream().filter(shop -> criterion.obstacleIn(shop).isEmpty()).count();
  }
}
