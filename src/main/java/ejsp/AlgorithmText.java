package ejsp;

import ejsp.evolution.EmoeaParameters;
import ejsp.evolution.EmoeaSolver;
import ejsp.evolution.Rival;
import ejsp.evolution.RivalParameters;
import ejsp.evolution.RivalSolver;
import ejsp.hybrid.HybridSolver;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import ejsp.solver.Solver;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Turns an algorithm as users write it, such as {@code emoea:oblRate=0}, into a solver. */
final class AlgorithmText {
  private AlgorithmText() {}

  /** The solver, with the parameters in the text and these further ones. */
  static Solver solver(String text, Map<String, Double> further) {
    List<String> parts = List.of(text.split(":", -1));
    String name = parts.get(0).strip().toLowerCase(Locale.ROOT);
    Solver plain = create(name, Map.of());
    // What the hybrid records cannot be set.
    Map<String, Object> defaults = plain instanceof HybridSolver ? Map.of() : plain.parameters();
    return InvalidInputException.at(
        text,
        () -> {
          Map<String, Double> values = new HashMap<>();
          further.forEach((key, value) -> put(values, known(key, name, defaults), value));
          for (String part : parts.subList(1, parts.size())) {
            String[] sides = part.split("=", 2);
            put(values, known(sides[0], name, defaults), number(sides));
          }
          return create(name, values);
        });
  }

  private static Solver create(String name, Map<String, Double> values) {
    return switch (name) {
      case "hybrid" -> new HybridSolver();
      case "emoea" -> new EmoeaSolver(shared(EmoeaParameters.PAPER, values));
      case "nsga2" -> rival(Rival.NSGA2, values);
      case "spea2" -> rival(Rival.SPEA2, values);
      case "moead" -> rival(Rival.MOEAD, values);
      default ->
          throw new InvalidInputException(
              "'" + name + "' is not an algorithm; use hybrid, emoea, nsga2, spea2 or moead");
    };
  }

  private static Solver rival(Rival rival, Map<String, Double> values) {
    RivalParameters paper = rival.paper();
    return new RivalSolver(
        rival,
        new RivalParameters(
            shared(paper.shared(), values),
            values.getOrDefault("crossoverIndex", paper.crossoverIndex()),
            values.getOrDefault("mutationIndex", paper.mutationIndex())));
  }

  private static EmoeaParameters shared(EmoeaParameters paper, Map<String, Double> values) {
    double size = values.getOrDefault("populationSize", (double) paper.populationSize());
    if (size != (int) size) {
      throw new InvalidInputException(
          "the population size is " + Numbers.exact(size) + "; give a whole number, such as 60");
    }
    return new EmoeaParameters(
        (int) size,
        values.getOrDefault("crossoverRate", paper.crossoverRate()),
        values.getOrDefault("mutationRate", paper.mutationRate()),
        values.getOrDefault("oblRate", paper.oblRate()));
  }

  /** The parameter's name in results, also for one that is spelt like its flag. */
  private static String known(String key, String algorithm, Map<String, Object> defaults) {
    Set<String> names = new TreeSet<>(defaults.keySet());
    return names.stream()
        .filter(key.strip().replace("-", "")::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "%s has no parameter '%s'; it has %s"
                        .formatted(
                            algorithm,
                            key,
                            names.isEmpty()
                                ? "none, unlike emoea and its rivals"
                                : String.join(", ", names))));
  }

  private static void put(Map<String, Double> values, String key, double value) {
    if (values.put(key, value) != null) {
      throw new InvalidInputException(key + " is set twice");
    }
  }

  private static double number(String[] sides) {
    try {
      return new BigDecimal(sides.length == 2 ? sides[1].strip() : "").doubleValue();
    } catch (NumberFormatException e) {
      throw new InvalidInputException(sides[0] + " needs a number, as in oblRate=0.2", e);
    }
  }
}
