package ejsp.exact;

import ejsp.exact.cpsat.CpSat;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Gate;
import ejsp.exact.model.Natives;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criterion;
import ejsp.schedule.Schedule;
import ejsp.solver.Control;
import ejsp.solver.NativesUnavailableException;
import ejsp.solver.Outcome;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import ejsp.solver.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Hands another solver lexicographic solutions as starts, one with each objective in front. */
public final class ExactSeeding implements Solver {
  /** Converts the seconds to evaluations, for a run whose budget is work and not time. */
  private static final double EVALUATIONS_PER_SECOND = 500_000;

  /** The most of the whole run that the seeds may take, so that the other solver gets a turn. */
  private static final double LARGEST_SHARE = 0.9;

  private final Formulation formulation;
  private final Solver inner;
  private final Solver heuristic;
  private final double seconds;
  private final Consumer<String> notes;

  /**
   * Seeds {@code inner}, with CP-SAT working for the given time in all.
   *
   * @param heuristic gives CP-SAT its starts, and the seeds where CP-SAT cannot run
   * @param notes gets a line if that happens
   */
  public ExactSeeding(Solver inner, Solver heuristic, double seconds, Consumer<String> notes) {
    this(new CpSat(), inner, heuristic, seconds, notes);
  }

  ExactSeeding(
      Formulation formulation,
      Solver inner,
      Solver heuristic,
      double seconds,
      Consumer<String> notes) {
    this.formulation = formulation;
    this.inner = inner;
    this.heuristic = heuristic;
    this.seconds = seconds;
    this.notes = notes;
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public Map<String, Object> parameters() {
    Map<String, Object> parameters = new HashMap<>(inner.parameters());
    parameters.put("seedExactSeconds", seconds);
    return parameters;
  }

  @Override
  public Outcome solve(Request request, Control control) {
    Outcome seeds = seeds(request, control);
    Request seeded =
        request.withStarts(
            Stream.concat(request.starts().stream(), seeds.schedules().stream()).toList());
    if (request.countsEvaluations()) {
      seeded = seeded.withEvaluations(Math.max(1, request.evaluations() - seeds.evaluations()));
    }
    Outcome outcome = inner.solve(seeded, control);
    return new Outcome(
        outcome.schedules(),
        seeds.evaluations() + outcome.evaluations(),
        outcome.proof().withBounds(seeds.proof().namedBounds()));
  }

  private Outcome seeds(Request request, Control control) {
    // This comes before the budget, so that loading native libraries does not use the seeds' time.
    Solver seeder = seeder(request);
    Budget budget = budget(request, control);
    List<Criterion> order = new ArrayList<>(request.criteria());
    List<Schedule> seeds = new ArrayList<>();
    Proof proof = Proof.NONE;
    for (int left = order.size(); left > 0 && !control.isCancelled(); left--) {
      Budget share = budget.share(1.0 / left);
      Outcome outcome = seeder.solve(share.limit(request.withCriteria(order)), share.control());
      budget.spend(outcome.evaluations());
      Lexicographic.best(outcome.schedules().stream(), Schedule::objectives, order)
          .ifPresent(seeds::add);
      proof = proof.withBounds(outcome.proof().namedBounds());
      Collections.rotate(order, -1);
    }
    return new Outcome(seeds, budget.spent(), proof);
  }

  private Budget budget(Request request, Control control) {
    if (request.countsEvaluations()) {
      double work =
          Math.min(
              seconds * EVALUATIONS_PER_SECOND, LARGEST_SHARE * (double) request.evaluations());
      return new Budget(control, (long) work, request.threads(), request.seed());
    }
    Control part = control.limitedTo(Math.min(seconds, LARGEST_SHARE * control.remainingSeconds()));
    return new Budget(part, Request.UNLIMITED, request.threads(), request.seed());
  }

  private Solver seeder(Request request) {
    CompiledShop shop = new CompiledShop(request.shop());
    String name = formulation.method().toString();
    String obstacle = Gate.obstacle(formulation, shop, request.criteria(), name).orElse(null);
    if (obstacle == null) {
      try {
        Natives.load();
        return ExactSolver.lexicographic(formulation, heuristic);
      } catch (NativesUnavailableException e) {
        obstacle = String.valueOf(e.getMessage());
      }
    }
    notes.accept(obstacle + "; the seeds come from " + heuristic.name() + " alone");
    return heuristic;
  }
}
