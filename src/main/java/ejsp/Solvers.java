package ejsp;

import ejsp.exact.ExactSolver;
import ejsp.exact.cpsat.CpSat;
import ejsp.exact.milp.Milp;
import ejsp.hybrid.HybridSolver;
import ejsp.solver.Control;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import ejsp.solver.Solver;
import java.util.Map;

/** The solvers, to be run by {@link Ejsp#solve(Solver, Request, Control)}. */
public final class Solvers {
  private Solvers() {}

  /** The default search, which gives the best fronts and uses every core. */
  public static Solver hybrid() {
    return new HybridSolver();
  }

  /**
   * A search as the command line names it: {@code hybrid}, {@code emoea}, {@code nsga2}, {@code
   * spea2} or {@code moead}. Parameters follow colons, as in {@code emoea:oblRate=0}.
   */
  public static Solver named(String algorithm) {
    return named(algorithm, Map.of());
  }

  /** The same with further parameters, such as {@code populationSize}. */
  public static Solver named(String algorithm, Map<String, Double> parameters) {
    return AlgorithmText.solver(algorithm, parameters);
  }

  /** The optimum of each of the request's objectives in turn, by CP-SAT. */
  public static Solver cpSat() {
    return ExactSolver.lexicographic(new CpSat(), HybridSolver.withoutProofs());
  }

  /** The same by the corrected MILP of He et al., on SCIP. It is slower. */
  public static Solver milp() {
    return ExactSolver.lexicographic(new Milp(), HybridSolver.withoutProofs());
  }

  /**
   * The whole front of a tiny shop, by CP-SAT. {@link Proof#completeFront} says if it got there.
   */
  public static Solver cpSatFront() {
    return ExactSolver.pareto(new CpSat(), HybridSolver.withoutProofs());
  }

  /** The same by the MILP. */
  public static Solver milpFront() {
    return ExactSolver.pareto(new Milp(), HybridSolver.withoutProofs());
  }
}
