package ejsp.schedule;

import ejsp.Internal;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The list of all criteria, and those that a shop has. */
public final class Criteria {
  /** The sum over jobs of their weight times how late they are complete. It needs due times. */
  public static final Criterion TARDINESS = Tardiness.INSTANCE;

  /** All the power that is drawn, priced at the time when it is used. It needs a tariff. */
  public static final Criterion COST = Cost.INSTANCE;

  /** Every criterion, in the order of files and tables. */
  @Internal
  public static final List<Criterion> ALL =
      List.of(Objective.MAKESPAN, Objective.IDLE_TIME, Objective.ENERGY, TARDINESS, COST);

  /** The paper's three, which every shop has. */
  @Internal public static final List<Criterion> PAPER = List.copyOf(Objective.ALL);

  /** The order of {@link #ALL}. */
  @Internal public static final Comparator<Criterion> ORDER = Comparator.comparingInt(ALL::indexOf);

  /** The most that one run takes. Hypervolume grows costly with more, and a front unreadable. */
  private static final int MOST = 4;

  private Criteria() {}

  /** The criterion with this name, in any letter case. */
  public static Criterion named(String name) {
    return ALL.stream()
        .filter(criterion -> criterion.toString().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "'%s' is not an objective; use one of %s".formatted(name, names(ALL))));
  }

  /** Those that have a value for the shop's schedules. */
  public static List<Criterion> of(Shop shop) {
    return ALL.stream().filter(criterion -> criterion.obstacleIn(shop).isEmpty()).toList();
  }

  /** Those that a run takes unless it is told otherwise, by priority. */
  public static List<Criterion> defaultsFor(Shop shop) {
    Criterion power = shop.tariff() == null ? Objective.ENERGY : COST;
    return ShopRule.DUE_DATES.isUsedBy(shop)
        ? List.of(TARDINESS, Objective.MAKESPAN, power)
        : List.of(Objective.MAKESPAN, Objective.IDLE_TIME, power);
  }

  /** A copy of a run's criteria. Refuses none, too many, and a repeated one. */
  @Internal
  public static List<Criterion> chosen(List<? extends Criterion> criteria) {
    if (criteria.isEmpty()
        || criteria.size() > MOST
        || Set.copyOf(criteria).size() < criteria.size()) {
      throw new InvalidInputException(
          "the objectives are " + criteria + "; list one to four, each once");
    }
    return List.copyOf(criteria);
  }

  /** The same, and refuses one that has no value in this shop. */
  @Internal
  public static List<Criterion> chosen(List<? extends Criterion> criteria, Shop shop) {
    for (Criterion criterion : criteria) {
      Optional<String> obstacle = criterion.obstacleIn(shop);
      if (obstacle.isPresent()) {
        throw new InvalidInputException(
            "the shop '%s' has no %s, because %s; use any of %s"
                .formatted(shop.name(), criterion, obstacle.get(), names(of(shop))));
      }
    }
    return chosen(criteria);
  }

  /** The paper's objectives among these, for the methods that know no others. */
  @Internal
  public static List<Objective> ofThePaper(Collection<Criterion> criteria) {
    return criteria.stream()
        .filter(Objective.class::isInstance)
        .map(Objective.class::cast)
        .toList();
  }

  /** Such as "makespan, energy". */
  @Internal
  public static String names(List<Criterion> criteria) {
    return criteria.stream().map(Criterion::toString).collect(Collectors.joining(", "));
  }
}
