package ejsp.evolution;

import ejsp.Internal;
import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Request;
import ejsp.solver.Solver;
import java.util.Map;
import java.util.function.BooleanSupplier;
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
    return solve(request, control, control::shouldStop);
  }

  Outcome solve(Request request, Control control, BooleanSupplier mustStop) {
    PRNG.setSeed(request.seed());
    ShopProblem problem = ShopProblem.of(request);
    Emoea emoea = new Emoea(problem, parameters, request.maxSolutions());
    emoea.stopBy(
        new Brake(() -> emoea.evaluations() == request.evaluations() || mustStop.getAsBoolean()));
    request.starts().forEach(emoea::seed);
    return new Evolution(emoea.archive(), emoea::evaluations, control).run(emoea::step);
  }
}
