package ejsp.hybrid;

import static ejsp.hybrid.RescueTuning.RESCUE;

import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.search.Cooling;
import ejsp.search.Weighting;

/**
 * What a replan does first: it brings the tardiness down, and counts nothing else. Speeds then need
 * no search, and the few seconds go to one point of the front. It runs in legs, and after each all
 * threads go on from the most punctual plan.
 */
final class Rescue {
  private static final Weighting PUNCTUAL = Weighting.alone(Criteria.TARDINESS);

  private final Searches searches;
  private final Archive archive;
  private final Rounds rounds;

  Rescue(Searches searches, Archive archive, Rounds rounds) {
    this.searches = searches;
    this.archive = archive;
    this.rounds = rounds;
  }

  void run() {
    double spent = 0;
    for (int leg = 0; leg < RESCUE.legs() && !archive.isAtBound(Criteria.TARDINESS); leg++) {
      double share = leg == 0 ? RESCUE.firstShare() : RESCUE.laterShare();
      run(leg, share / (1 - spent));
      spent += share;
    }
  }

  private void run(int leg, double share) {
    Cooling cooling = new Cooling(heatAt(leg), heatAt(leg + 1));
    Plan best = archive.bestFor(PUNCTUAL);
    rounds.run(
        "catching up",
        share,
        2,
        Double.POSITIVE_INFINITY,
        number -> searches.hurrying(PUNCTUAL, leg == 0 && number % 2 >= Integer.getInteger("old", 1) ? searches.firstPlan() : best, cooling));
  }

  private static double heatAt(int leg) {
    return RESCUE.cooling().at((double) leg / RESCUE.legs());
  }
}
