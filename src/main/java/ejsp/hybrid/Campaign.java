package ejsp.hybrid;

import static ejsp.hybrid.RoundTuning.ROUND;

import ejsp.hybrid.RoundTuning.Refining;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.search.Weighting;
import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Request;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One run of the hybrid: short searches to learn the criteria's ranges, a try at a proof, a few
 * long searches for good orders, and ever more, shorter and colder ones to fill the front.
 */
final class Campaign {

  private final Request request;
  private final Control control;
  private final CompiledShop shop;
  private final Archive archive;
  private final Searches searches;
  private final Directions directions;
  private final Rounds rounds;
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
    this.control = control;
    this.shop = shop;
    SplittableRandom random = new SplittableRandom(request.seed());
    Nevers nevers = new Nevers(shop, request.criteria());
    archive = new Archive(nevers, request);
    searches = choice.of(nevers.searched, request.criteria(), random);
    directions = new Directions(request.criteria(), random);
    rounds =
        new Rounds(
            request, control, archive, (double) ROUND.fewestEvaluationsPerTask() * searches.size());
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
      Proving proving = new Proving(shop, request, control);
      if (proofs && proving.pays()) {
        prove(proving);
      }
      anneal(deepShare());
      ROUND.refining().forEach(this::refine);
    }
    return new Outcome(archive.finish(), rounds.evaluations(), archive.proof());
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

  private void prove(Proving proving) {
    if (isForAlone(Objective.MAKESPAN)) {
      // CP-SAT proves much sooner from a plan that is already optimal.
      anneal(
          Math.min(
              ROUND.warmUpShare(),
              ROUND.deepCount() * ROUND.deepLength() * squaredSize / rounds.left()));
    }
    proving.run(archive, rounds);
  }

  private double deepShare() {
    if (isForAlone(Criteria.TARDINESS)) {
      return ROUND.deepShareForTardiness();
    }
    return isForAlone(Objective.MAKESPAN) && searches.suitsBeams()
        ? ROUND.deepShareForBeams()
        : ROUND.deepShare();
  }

  private void anneal(double share) {
    rounds.run(
        "annealing",
        share,
        Math.max(ROUND.deepCount(), searches.startsFor(share * rounds.left())),
        (isForAlone(Criteria.TARDINESS) ? ROUND.deepLengthForTardiness() : ROUND.deepLength())
            * squaredSize,
        number ->
            opening(
                searches.adjusted(archive.weighting(directions.centralFirst(number)), number),
                number));
  }

  /** After a large upset a fresh start beats the old plan, so in a replan the two take turns. */
  private Search opening(Weighting weighting, int number) {
    return keepsToStarts && number % 2 == 0
        ? searches.reheating(weighting, archive.bestFor(weighting))
        : searches.fromScratch(weighting, number);
  }

  private void refine(Refining round) {
    rounds.run(
        "refining",
        round.share(),
        round.leastCount(),
        round.length() * squaredSize,
        number -> {
          Weighting weighting = searches.adjusted(archive.weighting(directions.anywhere()), number);
          return searches.refining(weighting, archive.bestFor(weighting), round.cooling());
        });
  }

  private boolean isForAlone(Criterion criterion) {
    return request.criteria().equals(List.of(criterion));
  }
}
