package ejsp.evolution;

import ejsp.Internal;
import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import ejsp.solver.Solver;
import java.util.Map;
import org.moeaframework.core.PRNG;

/** Runs {@link Emoea} on one thread: a generation is too short to be worth sharing out. */
@Internal
public final class EmoeaSolver implements Solver {
  static final double SECONDS_BETWEEN_REPORTS = 0.1;

  private final EmoeaParameters parameters;

  public EmoeaSolver(EmoeaParameters parameters) {
    this.parameters = parameters;
  }

  @Override
  public String name() {
    return "emoea";
  }

  @Override
  public Map<String, Object> parameters() {
    return Map.of(
        "populationSize",
        parameters.populationSize(),
        "crossoverRate",
        parameters.crossoverRate(),
        "mutationRate",
        parameters.mutationRate(),
        "oblRate",
        parameters.oblRate());
  }

  @Override
  public Outcome solve(Request request, Control control) {
    PRNG.setSeed(request.seed());
    ShopProblem problem = new ShopProblem(request.shop(), request.objectives());
    Emoea emoea = new Emoea(problem, parameters, request.maxSolutions());
    emoea.limitEvaluations(request.evaluations());
    request.starts().forEach(emoea::seed);
    double nextReport = 0;
    do {
      emoea.step();
      if (control.elapsedSeconds() >= nextReport) {
        control.report(emoea.archive().progress(emoea.evaluations()));
        nextReport = control.elapsedSeconds() + SECONDS_BETWEEN_REPORTS;
      }
    } while (emoea.evaluations() < request.evaluations() && !control.shouldStop());
    return new Outcome(emoea.archive().schedules(), emoea.evaluations(), Proof.NONE);
  }
}
