package ejsp.hybrid;

import ejsp.plan.CompiledShop;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Request;
import ejsp.solver.Solver;
import java.util.Map;
import java.util.Optional;

/** The default solver. {@code docs/hybrid.md} explains the method. */
public final class HybridSolver implements Solver {

  private final boolean proofs;
  private final Searches.Chooser choice;
  private final boolean keepsToStarts;

  public HybridSolver() {
    this(true, Searches::of, false);
  }

  private HybridSolver(boolean proofs, Searches.Chooser choice, boolean keepsToStarts) {
    this.keepsToStarts = keepsToStarts;
    this.choice = choice;
    this.proofs = proofs;
  }

  /** The search alone, which never loads OR-Tools. */
  public static HybridSolver withoutProofs() {
    return new HybridSolver(false, Searches::of, false);
  }

  /** What runs on a shop whose rules no fast method knows, for tests and benchmarks on any shop. */
  public static HybridSolver general() {
    return new HybridSolver(false, GeneralSearches::new, false);
  }

  /** A plant's searches with charges only when a battery would not last, for benchmarks. */
  public static HybridSolver withPlainCharging() {
    return new HybridSolver(
        false, (shop, criteria, random) -> new PlantSearches(shop, criteria, random, false), false);
  }

  /** The same search for a replan: it goes on from the request's starts, and not from scratch. */
  public HybridSolver fromStarts() {
    return new HybridSolver(proofs, choice, true);
  }

  @Override
  public String name() {
    return "hybrid";
  }

  @Override
  public Map<String, Object> parameters() {
    return Map.of("proofs", proofs);
  }

  @Override
  public Outcome solve(Request request, Control control) {
    if (request.countsEvaluations() || Double.isFinite(control.remainingSeconds())) {
      CompiledShop shop = new CompiledShop(request.shop());
      Optional<Shop> plain = IdleBatteries.takenFrom(shop);
      Control own = control.limitedTo(Double.POSITIVE_INFINITY);
      Outcome outcome =
          new Campaign(
                  plain.map(CompiledShop::new).orElse(shop), request, own, choice, keepsToStarts)
              .run(proofs);
      return plain.isEmpty()
          ? outcome
          : new Outcome(
              outcome.schedules(),
              outcome.evaluations(),
              IdleBatteries.stillProven(shop, outcome.proof()));
    }
    throw new InvalidInputException(
        "the hybrid plans its cooling by its budget; give a time limit or a number of evaluations");
  }
}
