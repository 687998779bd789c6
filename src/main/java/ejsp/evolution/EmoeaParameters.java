package ejsp.evolution;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import java.util.Map;

/**
 * EMOEA's parameters, which the paper calls N, CR, MR and r.
 *
 * @param oblRate the share of the population whose opposites are tried
 */
public record EmoeaParameters(
    int populationSize, double crossoverRate, double mutationRate, double oblRate) {
  /** The values that the paper's tuning chose. */
  public static final EmoeaParameters PAPER = new EmoeaParameters(60, 0.8, 0.5, 0.2);

  private static final int LARGEST_POPULATION = 10_000;

  public EmoeaParameters {
    if (populationSize < 2 || populationSize > LARGEST_POPULATION) {
      throw new InvalidInputException(
          "the population size is " + populationSize + "; give 2 to " + LARGEST_POPULATION);
    }
    requireShare("crossover", crossoverRate);
    requireShare("mutation", mutationRate);
    requireShare("OBL", oblRate);
  }

  /** The parameters under the names that results record. */
  Map<String, Object> byName() {
    return Map.of(
        "populationSize",
        populationSize,
        "crossoverRate",
        crossoverRate,
        "mutationRate",
        mutationRate,
        "oblRate",
        oblRate);
  }

  /** How many opposites a generation tries. */
  long opposites() {
    return Math.round(oblRate * populationSize);
  }

  private static void requireShare(String what, double rate) {
    if (!(rate >= 0 && rate <= 1)) {
      throw new InvalidInputException(
          "the " + what + " rate is " + Numbers.exact(rate) + "; give a number from 0 to 1");
    }
  }
}
