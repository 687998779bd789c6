package ejsp.solver;

import ejsp.Internal;
import ejsp.bounds.Bounds;
import ejsp.bounds.QuickBounds;
import ejsp.bounds.Routes;
import ejsp.check.Checker;
import ejsp.check.Verdict;
import ejsp.check.Violation;
import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.shop.ShopVersion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The one way from a solver to a result, so that no schedule gets past the checker. */
@Internal
public final class Runner {
  private final Solver solver;
  private final Request request;
  private final Control control;
  private final CompiledShop compiled;
  private final Routes routes;
  private final Bounds bounds;

  private Runner(Solver solver, Request request, Control control) {
    this.solver = solver;
    this.request = request;
    this.control = control;
    compiled = new CompiledShop(request.shop());
    routes = new Routes(compiled);
    bounds = QuickBounds.of(routes, compiled.criteria, request.deadline());
  }

  /**
   * Runs the solver, checks each schedule that it returns, and adds the bounds that need no solver.
   *
   * @throws InvalidInputException if the solver refuses the shop, or a start does not fit it
   * @throws NoScheduleException if closed time, batteries or the deadline keep the solver from
   *     finding a schedule
   * @throws CheckFailedException if the solver returns a wrong schedule or bound
   */
  public static Result run(Solver solver, Request request, Control control) {
    return run(solver, request, control, best -> {});
  }

  /**
   * The same, and offers results on the way if the solver has any. They are checked like the last
   * one, and say that they were interrupted. Getting one takes time from the run, and is only
   * allowed while the watcher is being called.
   */
  public static Result run(
      Solver solver, Request request, Control control, Consumer<Supplier<Result>> watcher) {
    Request fitting = request.withStarts(requireFit(request.shop(), request.starts()));
    // First, so that the time it takes comes out of the solver's.
    Runner runner = new Runner(solver, request, control);
    double least = runner.bounds.value(Objective.MAKESPAN);
    if (!Objectives.atMost(least, request.deadline())) {
      throw NoScheduleException.beforeBound(request, least);
    }
    Control watched =
        control.watchedBy(best -> watcher.accept(() -> runner.result(best.get(), true)));
    Outcome outcome =
        runner.compiled.jobCount == 0 ? runner.nothingLeft() : solver.solve(fitting, watched);
    return runner.result(outcome, false);
  }

  private Result result(Outcome outcome, boolean isEarly) {
    Shop shop = request.shop();
    List<Schedule> front = checkedFront(outcome);
    Proof proof = withEnergyFloor(outcome.proof().withBounds(bounds), front);
    Result result =
        new Result(
            shop.name(),
            shop.vehicles().size(),
            record(outcome, isEarly),
            proof,
            front,
            warnings(front),
            ShopVersion.of(shop),
            null);
    requireNone(Checker.checkFront(result.points(), result.proof().lowerBounds()));
    requireNone(proof.energyFloor().violationsBy(result.points()));
    return result;
  }

  private Proof withEnergyFloor(Proof proof, List<Schedule> front) {
    if (front.isEmpty() || !request.criteria().contains(Objective.ENERGY)) {
      return proof;
    }
    double longest =
        front.stream().mapToDouble(each -> each.objectives().makespan()).max().orElseThrow();
    return proof.withEnergyFloor(EnergyFloor.of(routes, proof.namedBounds(), longest));
  }

  private List<String> warnings(List<Schedule> front) {
    List<Objectives> points = front.stream().map(Schedule::objectives).toList();
    return Stream.of(PriceWarning.of(request.shop(), points), finishingLate())
        .flatMap(Optional::stream)
        .toList();
  }

  /** A job whose last task is under way counts in no makespan, so the deadline does not see it. */
  private Optional<String> finishingLate() {
    Shop shop = request.shop();
    return shop.jobs().stream()
        .filter(job -> !shop.isOpen(job))
        .filter(job -> !Objectives.atMost(shop.standing().of(job).ready(), request.deadline()))
        .findFirst()
        .map(
            job ->
                "job %s has nothing left to plan, but is complete only at %s, after the deadline"
                    .formatted(job.id(), shop.clock().moment(shop.standing().of(job).ready())));
  }

  /** Where all work is done, the one schedule is empty, and no solver has to know that case. */
  private Outcome nothingLeft() {
    Schedule empty = new Decoder(compiled).decode(new Plan(new int[0], new int[0], new int[0]));
    return new Outcome(List.of(empty), 1, solver.proofOfOnly(empty.objectives(), request));
  }

  private List<Schedule> checkedFront(Outcome outcome) {
    Shop shop = request.shop();
    Front<Schedule> front = new Front<>(request.criteria());
    boolean someAreTooFar = false;
    List<Schedule> admitted =
        outcome.schedules().stream().filter(each -> request.admits(each.objectives())).toList();
    Iterator<Verdict> verdicts = verdicts(admitted).iterator();
    for (Schedule schedule : admitted) {
      Verdict verdict = verdicts.next();
      if (FarFuture.explains(verdict, schedule, compiled)) {
        someAreTooFar = true;
        continue;
      }
      requireNone(verdict.violations());
      Schedule whole = withAllValues(schedule, verdict);
      front.offer(whole.objectives(), () -> whole);
    }
    // A front that has lost a point must not be called complete.
    boolean claimsAll = Boolean.TRUE.equals(outcome.proof().completeFront());
    if (someAreTooFar && (front.size() == 0 || claimsAll)) {
      throw NoScheduleException.tooFar(shop);
    }
    if (front.size() == 0) {
      NoScheduleException.throwIfMissed(request, outcome.schedules());
      NoScheduleException.throwIfExplained(shop);
    }
    return front.sorted();
  }

  private List<Verdict> verdicts(List<Schedule> schedules) {
    return (request.threads() > 1 ? schedules.parallelStream() : schedules.stream())
        .map(schedule -> Checker.check(request.shop(), schedule))
        .toList();
  }

  /**
   * Returns the schedules if all are valid for the shop, and else refuses them with the first
   * reason.
   */
  public static List<Schedule> requireFit(Shop shop, List<Schedule> schedules) {
    List<Schedule> fitting = new ArrayList<>();
    for (int index = 0; index < schedules.size(); index++) {
      Schedule schedule = withPapersValues(schedules.get(index));
      Verdict verdict = Checker.check(shop, schedule);
      if (!verdict.isValid()) {
        throw new InvalidInputException(
            "schedule "
                + (index + 1)
                + " does not fit the shop '"
                + shop.name()
                + "': "
                + verdict.violations().get(0));
      }
      fitting.add(withAllValues(schedule, verdict));
    }
    return fitting;
  }

  /**
   * Checks a schedule that is only shown for comparison. If it waits all but for ever, and so
   * differs from the checker in the last digits, it takes the checker's values.
   */
  public static Schedule withCheckedValues(String maker, Shop shop, Schedule schedule) {
    Verdict verdict = Checker.check(shop, schedule);
    if (verdict.isValid()) {
      return schedule;
    }
    if (FarFuture.explains(verdict, schedule, new CompiledShop(shop))) {
      return schedule.withValues(verdict.objectives(), verdict.energy());
    }
    throw new CheckFailedException(maker, verdict.violations());
  }

  /** New due times change a schedule's tardiness, but it is still a good start. */
  private static Schedule withPapersValues(Schedule schedule) {
    return schedule.withValues(schedule.objectives().only(Criteria.PAPER), schedule.energy());
  }

  /** A schedule may come from a file or a solver that knows fewer criteria than the shop has. */
  private static Schedule withAllValues(Schedule schedule, Verdict verdict) {
    return schedule.objectives().criteria().equals(verdict.objectives().criteria())
        ? schedule
        : schedule.withValues(verdict.objectives(), verdict.energy());
  }

  private void requireNone(List<Violation> violations) {
    if (!violations.isEmpty()) {
      throw new CheckFailedException(solver.name(), violations);
    }
  }

  private RunRecord record(Outcome outcome, boolean isEarly) {
    Map<String, Object> parameters = new HashMap<>(solver.parameters());
    if (Double.isFinite(request.deadline())) {
      parameters.put(RunRecord.DEADLINE, request.deadline());
    }
    return new RunRecord(
        Version.CURRENT,
        solver.name(),
        ShopClock.addedTo(ShopDigest.addedTo(parameters, request.shop()), request.shop()),
        request.seed(),
        request.threads(),
        request.maxSolutions(),
        request.starts().size(),
        outcome.evaluations(),
        control.elapsedSeconds(),
        isEarly || control.isCancelled(),
        request.criteria());
  }
}
