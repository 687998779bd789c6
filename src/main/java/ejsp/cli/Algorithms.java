package ejsp.cli;

import ejsp.Solvers;
import ejsp.hybrid.HybridSolver;
import ejsp.study.Entrant;
import java.util.Map;

/** What the commands say about the algorithms. */
final class Algorithms {
  static final String DEFAULT = "hybrid";
  static final String NAMES = "hybrid, emoea, nsga2, spea2 or moead";
  static final String PARAMETERS = "Parameters follow colons, as in nsga2:oblRate=0.";
  static final String HELP = NAMES + " (default: " + DEFAULT + "). " + PARAMETERS;

  private static final String CHEAP_EVALUATIONS =
      "An evaluation of the hybrid is a priced move, far cheaper than the whole decode that EMOEA and its rivals count. Equal evaluations give it far less work; a time limit compares them fairly.";

  private Algorithms() {}

  /** The algorithm for a study, under the name that the user wrote. */
  static Entrant entrant(String text, Map<String, Double> further) {
    String note = Solvers.named(text, further) instanceof HybridSolver ? CHEAP_EVALUATIONS : "";
    return new Entrant(text.strip(), () -> Solvers.named(text, further), note);
  }
}
