package ejsp.bounds;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The bounds that search. They take turns with ever larger attempts, and one drops out when its
 * last gains leave no hope that it will lead.
 */
public final class DeepBounds {
  private static final double GROWTH = 4;
  private static final double LEAST_GROWTH = 1.5;

  /** How many more gains as large as its last ones a bound may hope for. */
  private static final double HOPED_GAINS = 3;

  /** An attempt has to promise this share of the gap between the bound and the best schedule. */
  private static final double LEAST_SHARE_OF_THE_GAP = 0.01;

  /** Sets up an argument's searches on a shop. There are none if it does not suit the shop. */
  interface Outfitter {
    List<Deepening> of(Routes routes, Objectives best, WorkLimit limit);
  }

  private record Family(Argument argument, Outfitter searches) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family(LoneVehicle.ARGUMENT, LoneVehicle::of),
          new Family(MachineTour.ARGUMENT, MachineTour::of),
          new Family(PricedMakespan.ARGUMENT, PricedMakespan::of),
          new Family(PricedTardiness.ARGUMENT, PricedTardiness::of));

  private static final class Contender {
    final Argument argument;
    final Deepening search;
    double size = 1 / GROWTH;
    double value = Double.NEGATIVE_INFINITY;
    double gain = Double.POSITIVE_INFINITY;
    double steps;

    Contender(Argument argument, Deepening search) {
      this.argument = argument;
      this.search = search;
    }

    double growth(WorkLimit limit) {
      return Math.min(GROWTH, limit.stepsLeft() / steps);
    }

    /** A bound may stand still for one attempt and then rise again, so old gains fade slowly. */
    void attempt(double known, WorkLimit limit) {
      double before = limit.steps();
      size *= growth(limit);
      double found = Math.max(value, search.attempt(known, size, limit));
      gain = Double.isFinite(gain) ? Math.max(gain / GROWTH, found - value) : found - value;
      value = found;
      steps = limit.steps() - before;
    }

    boolean mayPass(double aim, WorkLimit limit) {
      return !search.isExhausted()
          && growth(limit) >= LEAST_GROWTH
          && !(value + HOPED_GAINS * gain <= aim);
    }
  }

  private DeepBounds() {}

  /** Whether any search bounds this criterion. */
  public static boolean existFor(Criterion criterion) {
    return FAMILIES.stream().anyMatch(family -> family.argument.criterion() == criterion);
  }

  /**
   * Raises one criterion's bound until it meets the best value, stands still or reaches the limit.
   *
   * @param best the values of some schedule, which is the best one known in the criterion
   */
  public static Bounds raise(
      Routes routes, Bounds known, Criterion criterion, Objectives best, WorkLimit limit) {
    Bounds bounds = known;
    double target = best.get(criterion);
    if (!best.exist() || Objectives.atMost(target, known.value(criterion))) {
      return known;
    }
    List<Contender> contenders = contenders(routes, criterion, best, limit);
    while (!limit.isSpent() && !Objectives.atMost(target, bounds.value(criterion))) {
      double bound = bounds.value(criterion);
      double aim = bound + LEAST_SHARE_OF_THE_GAP * (target - bound);
      contenders.removeIf(each -> !each.mayPass(aim, limit));
      if (contenders.isEmpty()) {
        break;
      }
      Contender next = Collections.min(contenders, Comparator.comparingDouble(each -> each.steps));
      next.attempt(bound, limit);
      bounds = bounds.raised(routes, next.argument, next.value);
    }
    return bounds;
  }

  private static List<Contender> contenders(
      Routes routes, Criterion criterion, Objectives best, WorkLimit limit) {
    List<Contender> contenders = new ArrayList<>();
    for (Family family : FAMILIES) {
      if (family.argument.criterion() == criterion && family.argument.holdsFor(routes.shop)) {
        family
            .searches
            .of(routes, best, limit)
            .forEach(search -> contenders.add(new Contender(family.argument, search)));
      }
    }
    return contenders;
  }
}
