package ejsp.hybrid;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The shares that searches give to the chosen objectives, in the request's order. */
final class Directions {
  private static final double LEANING = 2;
  private static final double ASIDE = 0.05;

  /** Above 1, draws favour the edges of the front, where single objectives count most. */
  private static final double EDGE_BIAS = 1.5;

  private final List<Criterion> objectives;
  private final SplittableRandom random;

  Directions(List<Criterion> objectives, SplittableRandom random) {
    this.objectives = objectives;
    this.random = random;
  }

  /** Each objective nearly alone in turn, and then all alike. */
  double[] corner(int number) {
    int corner = number % (objectives.size() + 1);
    return IntStream.range(0, objectives.size())
        .mapToDouble(index -> index == corner ? 1 : ASIDE)
        .toArray();
  }

  /** A large shop has time for two long searches only: one leans to speed and one to thrift. */
  double[] centralFirst(int number) {
    Criterion leaning = number == 0 ? Objective.MAKESPAN : Objective.ENERGY;
    return number < 2
        ? objectives.stream().mapToDouble(objective -> objective == leaning ? LEANING : 1).toArray()
        : anywhere();
  }

  double[] anywhere() {
    return random
        .doubles(objectives.size())
        .map(uniform -> 1e-9 + StrictMath.pow(-StrictMath.log(1 - uniform), EDGE_BIAS))
        .toArray();
  }
}
