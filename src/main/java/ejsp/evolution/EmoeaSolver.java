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
    return parameters.byName();
  }

  @Override
  public Outcome solve(Request request, Control control) {
    PRNG.setSeed(request.seed());
    ShopProblem problem = new ShopProblem(request.shop(), request.objectives());
    Emoea emoea = new Emoea(problem, parameters, request.maxSolutions());
    emoea.limitEvaluations(request.evaluations());
    request.starts().forEach(emoea::seed);
    Reporter reporter = new Reporter(emoea.archive(), control);
    do {
      emoea.step();
      reporter.reportIfDue(emoea.evaluations());
    } while (emoea.evaluations() < request.evaluations() && !control.shouldStop());
    return new Outcome(emoea.archive().schedules(), emoea.evaluations(), Proof.NONE);
  }
}
