package ejsp.hybrid;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Objective;
import ejsp.search.Cooling;
import ejsp.search.Weighting;
import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One run of the hybrid: short searches to learn the objectives' ranges, a try at a proof, a few
 * long searches for good orders, and ever more, shorter and colder ones to fill the front.
 */
final class Campaign {
  /** A round of refining. Lengths are in evaluations per squared number of tasks, as below. */
  private record Refining(double share, int leastCount, double length, Cooling cooling) {}

  private static final double SCOUTING_SHARE = 0.04;
  private static final double SCOUTING_LENGTH = 10;
  private static final double WARM_UP_SHARE = 0.1;
  private static final double DEEP_SHARE = 0.45;
  private static final double DEEP_SHARE_FOR_BEAMS = 0.8;
  private static final double DEEP_LENGTH = 600;
  private static final int DEEP_COUNT = 2;

  private static final List<Refining> REFINING =
      List.of(
          new Refining(0.5, 12, 60, new Cooling(0.012, 0.0005)),
          new Refining(0.6, 60, 10, new Cooling(0.005, 0.0002)),
          new Refining(1, 200, 2, new Cooling(0.002, 0.0001)));

  private static final int FEWEST_EVALUATIONS_PER_TASK = 30;

  private final Request request;
  private final Control control;
  private final CompiledShop shop;
  private final Archive archive;
  private final Searches searches;
  private final Directions directions;
  private final Rounds rounds;
  private final double squaredSize;

  /** The control must be this campaign's own: it is cancelled at the end. */
  Campaign(Request request, Control control) {
    this.request = request;
    this.control = control;
    shop = new CompiledShop(request.shop());
    SplittableRandom random = new SplittableRandom(request.seed());
    Nevers nevers = new Nevers(shop, request.criteria());
    archive = new Archive(nevers, request);
    searches = new Searches(nevers.searched, random);
    directions = new Directions(request.criteria(), random);
    rounds =
        new Rounds(
            request, control, archive, (double) FEWEST_EVALUATIONS_PER_TASK * searches.size());
    // Even the smallest search should be long against the cost of setting it up.
    squaredSize = Math.max(2500, (double) searches.size() * searches.size());
  }

  Outcome run(boolean proofs) {
    try (rounds) {
      archive.offer(searches.firstPlan());
      rounds.count(1);
      scout();
      Proving proving = new Proving(shop, request, control);
      if (proofs && proving.pays()) {
        prove(proving);
      }
      anneal(
          archive.isForMakespanAlone() && searches.suitsBeams()
              ? DEEP_SHARE_FOR_BEAMS
              : DEEP_SHARE);
      REFINING.forEach(this::refine);
    }
    return new Outcome(
        archive.finish(),
        rounds.evaluations(),
        Proof.NONE.withBound(Objective.MAKESPAN, archive.bound()));
  }

  private void scout() {
    int count = request.criteria().size() + 1;
    double length = SCOUTING_LENGTH * squaredSize;
    rounds.run(
        "scouting",
        Math.min(SCOUTING_SHARE, count * length / rounds.left()),
        count,
        length,
        number -> searches.fromScratch(archive.weighting(directions.corner(number)), number));
  }

  private void prove(Proving proving) {
    if (archive.isForMakespanAlone()) {
      // CP-SAT proves much sooner from a plan that is already optimal.
      anneal(Math.min(WARM_UP_SHARE, DEEP_COUNT * DEEP_LENGTH * squaredSize / rounds.left()));
    }
    proving.run(archive, rounds);
  }

  private void anneal(double share) {
    rounds.run(
        "annealing",
        share,
        DEEP_COUNT,
        DEEP_LENGTH * squaredSize,
        number -> searches.fromScratch(archive.weighting(directions.centralFirst(number)), number));
  }

  private void refine(Refining round) {
    rounds.run(
        "refining",
        round.share,
        round.leastCount,
        round.length * squaredSize,
        number -> {
          Weighting weighting = archive.weighting(directions.anywhere());
          return searches.refining(weighting, archive.bestFor(weighting), round.cooling);
        });
  }
}
