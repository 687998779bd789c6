package ejsp.evolution;

import ejsp.Internal;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;

/**
 * A rival's settings.
 *
 * @param shared N, CR, MR and r, which mean what they mean for EMOEA
 * @param crossoverIndex the distribution index of simulated binary crossover
 * @param mutationIndex the distribution index of polynomial mutation
 */
@Internal
public record RivalParameters(EmoeaParameters shared, double crossoverIndex, double mutationIndex) {
  public RivalParameters {
    requireIndex("crossover", crossoverIndex);
    requireIndex("mutation", mutationIndex);
  }

  private static void requireIndex(String what, double index) {
    if (!(index > 0 && Double.isFinite(index))) {
      throw new InvalidInputException(
          "the " + what + " index is " + Numbers.exact(index) + "; give a number above 0");
    }
  }
}
