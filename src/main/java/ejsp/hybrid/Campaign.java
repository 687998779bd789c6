package ejsp.hybrid;

import static ejsp.hybrid.ProofTuning.PROOF;
import static ejsp.hybrid.RoundTuning.ROUND;

import ejsp.bounds.QuickBounds;
import ejsp.bounds.Routes;
import ejsp.hybrid.RoundTuning.Refining;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.search.Weighting;
import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One run of the hybrid: short searches to learn the criteria's ranges, a few long searches for
 * good orders, a try at bounds and proofs, and ever more, shorter and colder ones to fill the
 * front.
 */
final class Campaign {

  private final Request request;
  private final Archive archive;
  private final Searches searches;
  private final Directions directions;
  private final Rounds rounds;
  private final Proving proving;
  private final double squaredSize;
  private final boolean keepsToStarts;

  /** The control must be this campaign's own: it is cancelled at the end. */
  Campaign(
      CompiledShop shop,
      Request request,
      Control control,
      Searches.Chooser choice,
      boolean keepsToStarts) {
    this.keepsToStarts = keepsToStarts;
    this.request = request;
    SplittableRandom random = new SplittableRandom(request.seed());
    Nevers nevers = new Nevers(shop, request.criteria());
    Routes routes = new Routes(shop);
    archive =
        new Archive(
            nevers, request, QuickBounds.of(routes, request.criteria(), request.deadline()));
    searches = choice.of(nevers.searched, request.criteria(), random);
    directions = new Directions(request.criteria(), random);
    rounds =
        new Rounds(
            request, control, archive, (double) ROUND.fewestEvaluationsPerTask() * searches.size());
    proving = new Proving(routes, request, control, archive, rounds, this::meanwhile);
    squaredSize = Math.max(ROUND.leastSquaredSize(), (double) searches.size() * searches.size());
  }

  Outcome run(boolean proofs) {
    try (rounds) {
      if (keepsToStarts && request.criteria().contains(Criteria.TARDINESS)) {
        new Rescue(searches, archive, rounds).run();
      }
      archive.offer(searches.firstPlan());
      rounds.count(1);
      scout();
      meetDeadline();
      holdContest();
      if (proofs && proving.isLikely()) {
        proveEarly();
      }
      searches
          .generations(archive.weighting(directions.corner(0)))
          .ifPresentOrElse(each -> breed(each, proofs), () -> annealAndRefine(proofs));
    }
    return new Outcome(
        archive.finish(), rounds.evaluations(), Proof.NONE.withBounds(archive.bounds()));
  }

  private void scout() {
    int count = request.criteria().size() + 1;
    double length = ROUND.scoutingLength() * squaredSize;
    rounds.run(
        "scouting",
        Math.min(ROUND.scoutingShare(), count * length / rounds.left()),
        count,
        length,
        number -> opening(archive.weighting(directions.corner(number)), number));
  }

  /** Nothing else counts until a plan keeps the deadline. */
  private void meetDeadline() {
    for (double share : ROUND.deadlineLegs()) {
      if (archive.missesDeadline()) {
        rounds.run(
            "meeting the deadline",
            share,
            ROUND.deepCount(),
            ROUND.deepLength() * squaredSize,
            number -> searches.fromScratch(Weighting.MAKESPAN, number));
      }
    }
  }

  /** A shop with time for many long searches needs no contest: there all openings take turns. */
  private void holdContest() {
    double length = ROUND.contestLength() * squaredSize;
    double affordable = ROUND.contestShare() * rounds.left() / length;
    if (affordable < 2 || deepSearches() > ROUND.fixedLanes()) {
      return;
    }
    List<Search> entrants =
        searches.contest(archive.weighting(directions.corner(request.criteria().size())));
    if (entrants.size() > 1 && entrants.size() <= affordable) {
      rounds.runEach("comparing methods", ROUND.contestShare(), entrants);
    }
  }

  private double deepSearches() {
    return deepShare() * rounds.left() / (ROUND.deepLength() * squaredSize);
  }

  /** CP-SAT proves much sooner from a plan that is already optimal, so annealing comes first. */
  private void proveEarly() {
    // With threads to share, the searches beside the loading of OR-Tools are the warm-up.
    double enough = ROUND.deepCount() * ROUND.deepLength() * squaredSize / rounds.left();
    anneal(rounds.sharesThreads() ? 0 : Math.min(ROUND.warmUpShare(), enough));
    proving.askCpSat(PROOF.shareAlone());
  }

  private void annealAndRefine(boolean proofs) {
    anneal(deepShare());
    proveLate(proofs);
    ROUND.refining().forEach(this::refine);
  }

  /** The population needs all the time to come together, so refining gets only what it leaves. */
  private void breed(Generations generations, boolean proofs) {
    generations.breed(rounds, ROUND.breedingBeforeProofs());
    proveLate(proofs);
    generations.breed(rounds, 1);
    refine(ROUND.refining().get(0));
  }

  private void proveLate(boolean proofs) {
    if (proofs) {
      proving.searchBounds();
      proving.askCpSat(PROOF.shareOtherwise());
    }
  }

  private double deepShare() {
    if (isForAlone(Criteria.TARDINESS)) {
      return ROUND.deepShareForTardiness();
    }
    return isForAlone(Objective.MAKESPAN) && searches.hasFullFleet()
        ? ROUND.deepShareForFullFleet()
        : ROUND.deepShare();
  }

  private void anneal(double share) {
    rounds.run(
        "annealing",
        share,
        Math.max(ROUND.deepCount(), searches.startsFor(share * rounds.left())),
        (isForAlone(Criteria.TARDINESS) ? ROUND.deepLengthForTardiness() : ROUND.deepLength())
            * squaredSize,
        this::opening);
  }

  private Search opening(int number) {
    return opening(
        searches.adjusted(archive.weighting(directions.centralFirst(number)), number), number);
  }

  /** After a large upset a fresh start beats the old plan, so in a replan the two take turns. */
  private Search opening(Weighting weighting, int number) {
    return keepsToStarts && number % 2 == 0
        ? searches.reheating(weighting, archive.bestFor(weighting))
        : searches.fromScratch(weighting, number);
  }

  /** A tiny shop reaches the fast end of its front without searches of its own. */
  private void refine(Refining round) {
    boolean pushesTheEnd = !isTiny() && round.equals(ROUND.refining().get(0));
    rounds.run(
        "refining",
        round.share(),
        round.leastCount(),
        round.length() * squaredSize,
        number ->
            pushesTheEnd && directions.isForTheFastEnd(number)
                ? refining(round, archive.weighting(directions.firstAlone()))
                : refining(round, number));
  }

  private Search refining(Refining round, int number) {
    return refining(round, searches.adjusted(archive.weighting(directions.anywhere()), number));
  }

  private Search refining(Refining round, Weighting weighting) {
    return searches.refining(weighting, archive.bestFor(weighting), round.cooling());
  }

  /**
   * The shorter a search is for its shop, the colder it has to be. In a tiny one it can start anew.
   */
  private Search meanwhile(int number) {
    if (isTiny() && number % 2 == 0) {
      return opening(number);
    }
    double length = rounds.lengthBeside() / squaredSize;
    List<Refining> all = ROUND.refining();
    return refining(
        all.stream()
            .filter(round -> round.length() <= length)
            .findFirst()
            .orElse(all.get(all.size() - 1)),
        number);
  }

  private boolean isTiny() {
    return squaredSize <= ROUND.leastSquaredSize();
  }

  private boolean isForAlone(Criterion criterion) {
    return request.criteria().equals(List.of(criterion));
  }
}
