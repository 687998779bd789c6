package ejsp.study.designs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The orthogonal array L25 over the factors and levels of the paper's section 5.3. */
public final class Taguchi {
  /** A parameter to tune. Its {@code name} is the one in results, and its symbol the paper's. */
  record Factor(String name, String words, String symbol, List<Double> levels) {
    String title() {
      return words + " " + symbol;
    }
  }

  static final List<Factor> FACTORS =
      List.of(
          new Factor(
              "populationSize", "Population size", "N", List.of(30.0, 60.0, 90.0, 120.0, 150.0)),
          new Factor("crossoverRate", "Crossover rate", "CR", List.of(0.1, 0.3, 0.5, 0.7, 0.9)),
          new Factor("mutationRate", "Mutation rate", "MR", List.of(0.1, 0.3, 0.5, 0.7, 0.9)),
          new Factor("oblRate", "OBL rate", "r", List.of(0.2, 0.4, 0.6, 0.8, 1.0)));
  static final int LEVELS = 5;
  static final int ROWS = LEVELS * LEVELS;

  private Taguchi() {}

  /** A factor's level in a row. As 5 is prime, two factors meet in each pair of levels once. */
  static int level(int row, int factor) {
    int block = row / LEVELS;
    return factor == 0 ? block : ((factor - 1) * block + row) % LEVELS;
  }

  /** For each row of the design, the value of each factor by its name. */
  public static List<Map<String, Double>> settings() {
    return IntStream.range(0, ROWS).mapToObj(Taguchi::setting).toList();
  }

  static Map<String, Double> setting(int row) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int factor = 0; factor < FACTORS.size(); factor++) {
      values.put(FACTORS.get(factor).name, FACTORS.get(factor).levels.get(level(row, factor)));
    }
    return values;
  }
}
