package ejsp.hybrid;

import static ejsp.hybrid.RoundTuning.ROUND;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The shares that searches give to the chosen criteria, in the request's order. */
final class Directions {

  private final List<Criterion> criteria;
  private final SplittableRandom random;

  Directions(List<Criterion> criteria, SplittableRandom random) {
    this.criteria = criteria;
    this.random = random;
  }

  /**
   * Search number n counts criterion n nearly alone. The one after the last criterion counts all
   * alike.
   */
  double[] corner(int number) {
    return favouring(number % (criteria.size() + 1), ROUND.aside());
  }

  /**
   * The first searches aim near the middle of the front, because a large shop has time for no more.
   * Later ones aim anywhere.
   */
  double[] centralFirst(int number) {
    return number < ROUND.leanings().size()
        ? criteria.stream()
            .mapToDouble(each -> ROUND.leanings().get(number).test(each) ? ROUND.leaning() : 1)
            .toArray()
        : anywhere();
  }

  /**
   * Whether this search is for the end of a front whose first criterion is makespan. Even a small
   * weight on the others leaves that end some percent short, and its gap that much wider.
   */
  boolean isForTheFastEnd(int number) {
    return criteria.size() > 1
        && criteria.get(0) == Objective.MAKESPAN
        && number % ROUND.fastEndPeriod() == 0;
  }

  double[] firstAlone() {
    return favouring(0, 0);
  }

  double[] anywhere() {
    return random
        .doubles(criteria.size())
        .map(uniform -> 1e-9 + StrictMath.pow(-StrictMath.log(1 - uniform), ROUND.edgeBias()))
        .toArray();
  }

  private double[] favouring(int favourite, double aside) {
    return IntStream.range(0, criteria.size())
        .mapToDouble(index -> index == favourite ? 1 : aside)
        .toArray();
  }
}
