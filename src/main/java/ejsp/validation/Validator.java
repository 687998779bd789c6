package ejsp.validation;

import ejsp.bounds.Routes;
import ejsp.check.Checker;
import ejsp.evolution.EmoeaParameters;
import ejsp.evolution.EmoeaSolver;
import ejsp.evolution.ShopProblem;
import ejsp.exact.ExactSolver;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Gate;
import ejsp.exact.model.Goal;
import ejsp.exact.model.Natives;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.solver.Control;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.solver.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs EMOEA and each exact solver on a shop, and has the models, the decoder and the checker each
 * work out the values of their plans.
 */
public final class Validator {
  /** The decoder under test. */
  @FunctionalInterface
  interface Decoding {
    Schedule decode(CompiledShop shop, Plan plan);
  }

  private static final double SHARE_OF_EMOEA = 0.15;

  /** The most of a formulation's budget that the replay of EMOEA's plan may take. */
  private static final double SHARE_OF_A_REPLAY = 0.8;

  private final List<Formulation> formulations;
  private final Solver heuristic;
  private final Decoding decoding;

  /** The heuristic gives the exact solvers their starts. */
  public Validator(List<Formulation> formulations, Solver heuristic) {
    this(formulations, heuristic, (shop, plan) -> new Decoder(shop).decode(plan));
  }

  Validator(List<Formulation> formulations, Solver heuristic, Decoding decoding) {
    this.formulations = List.copyOf(formulations);
    this.heuristic = heuristic;
    this.decoding = decoding;
  }

  /** Returns the request, or refuses it if no model can take it. */
  public Request requireSuitable(Request request) {
    CompiledShop shop = new CompiledShop(request.shop());
    if (formulations.stream().allMatch(one -> obstacle(one, shop, request).isPresent())) {
      Formulation roomiest =
          Collections.max(formulations, Comparator.comparingLong(Formulation::largestSize));
      Gate.require(roomiest, request.shop(), request.criteria());
    }
    return request;
  }

  /**
   * The control's time and the request's evaluations are for all steps together.
   *
   * @throws NoScheduleException if EMOEA finds no schedule to compare
   */
  public Validation validate(Request request, Control control) {
    requireSuitable(request);
    Natives.load();
    return new ShopRun(request, Budget.of(request, control)).run();
  }

  private static Optional<String> obstacle(
      Formulation formulation, CompiledShop shop, Request request) {
    return Gate.obstacle(
        formulation, shop, request.criteria(), "the " + formulation.name() + " model");
  }

  private final class ShopRun {
    private final Request request;
    private final Budget budget;
    private final Routes routes;
    private final List<Result> exact = new ArrayList<>();
    private final List<Agreement> agreements = new ArrayList<>();
    private final Set<String> mismatches = new LinkedHashSet<>();
    private final List<String> gaps = new ArrayList<>();

    ShopRun(Request request, Budget budget) {
      this.request = request;
      this.budget = budget;
      routes = new Routes(new CompiledShop(request.shop()));
    }

    Validation run() {
      Result emoea = solve(new EmoeaSolver(EmoeaParameters.PAPER), budget.share(SHARE_OF_EMOEA));
      for (int index = 0; index < formulations.size(); index++) {
        Formulation formulation = formulations.get(index);
        Optional<String> obstacle = obstacle(formulation, routes.shop, request);
        if (obstacle.isEmpty()) {
          examine(formulation, emoea, budget.share(1.0 / (formulations.size() - index)));
        } else {
          gaps.add(obstacle.get());
        }
      }
      for (Result prover : exact) {
        Stream.concat(exact.stream(), Stream.of(emoea))
            .forEach(rival -> mismatches.addAll(Contradictions.between(prover, rival)));
      }
      return new Validation(
          request.shop(),
          request.criteria(),
          exact,
          emoea,
          agreements,
          List.copyOf(mismatches),
          gaps);
    }

    /**
     * Replays EMOEA's plan first, which shows how much budget to keep for replaying the solver's
     * own.
     */
    private void examine(Formulation formulation, Result emoea, Budget whole) {
      Budget first = whole.share(SHARE_OF_A_REPLAY);
      compare(emoea, formulation, first);
      double keptBack = Math.max(0.1, Math.min(0.8, 1.5 * first.usedShareOf(whole)));
      try {
        Result result =
            solve(ExactSolver.lexicographic(formulation, heuristic), whole.share(1 - keptBack));
        exact.add(result);
        compare(result, formulation, whole);
      } catch (NoScheduleException e) {
        // EMOEA has a schedule, so a proof that there is none is wrong.
        (e.isProven() ? mismatches : gaps).add(formulation.name() + ": " + e.getMessage());
      } catch (IllegalStateException e) {
        // A solver that contradicts itself is a finding to report, so validation goes on.
        mismatches.add(String.valueOf(e.getMessage()));
      }
    }

    private Result solve(Solver solver, Budget share) {
      Result result = Runner.run(solver, share.limit(request), share.control());
      share.spend(Objects.requireNonNull(result.run()).evaluations());
      return result;
    }

    /** A chromosome has no waits and charges by the plain rule, so it may not hold the plan. */
    private Optional<Objectives> byChromosome(Schedule schedule, Plan plan) {
      Decoder decoder = new Decoder(routes.shop);
      Objectives plain = decoder.evaluate(new Plan(plan.order(), plan.resources(), plan.levels()));
      Objectives values = decoder.evaluate(plan);
      ShopProblem problem = ShopProblem.of(request.shop(), request.criteria());
      return plain.covers(values) && values.covers(plain)
          ? problem.encode(schedule).map(problem::schedule).map(Schedule::objectives)
          : Optional.empty();
    }

    private void compare(Result result, Formulation formulation, Budget share) {
      Schedule leader = Validation.leader(result, request.criteria());
      // A model that does not know cost starts every task as early as it can.
      boolean waits = Goal.anyWaits(Gate.knownCriteria(formulation, routes.shop));
      Plan plan = waits ? Plan.of(routes.shop, leader) : Plan.earliest(routes.shop, leader);
      Schedule decoded = decoding.decode(routes.shop, plan);

      Agreement agreement =
          new Agreement(
              Contradictions.solverOf(result),
              formulation.name(),
              formulation.replay(routes, plan, share),
              decoded.objectives(),
              Checker.check(request.shop(), decoded),
              byChromosome(leader, plan).orElse(null));
      agreements.add(agreement);
      mismatches.addAll(agreement.mismatches());
      if (!agreement.isComplete()) {
        gaps.add(
            "the "
                + formulation.name()
                + " model ran out of time on "
                + agreement.planBy()
                + "'s plan");
      }
    }
  }
}
