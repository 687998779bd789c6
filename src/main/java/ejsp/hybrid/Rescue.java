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
  private static final int FRESH_LEG = 1;

  private final Searches searches;
  private final Archive archive;
  private final Rounds rounds;

  Rescue(Searches searches, Archive archive, Rounds rounds) {
    this.searches = searches;
    this.archive = archive;
    this.rounds = rounds;
  }

  void run() {
    double left = 1;
    for (int leg = 0; leg < RESCUE.legs().size() && !archive.isAtBound(Criteria.TARDINESS); leg++) {
      double share = RESCUE.legs().get(leg);
      run(leg, share / left);
      left -= share;
    }
  }

  private void run(int leg, double share) {
    Cooling cooling = new Cooling(heatAfter(leg - 1), heatAfter(leg));
    Plan start = leg == FRESH_LEG ? searches.firstPlan() : archive.bestFor(PUNCTUAL);
    rounds.run(
        "catching up",
        share,
        1,
        Double.POSITIVE_INFINITY,
        number -> searches.hurrying(PUNCTUAL, start, cooling));
  }

  private static double heatAfter(int leg) {
    return RESCUE.cooling().at(Math.max(0.0, leg) / (RESCUE.legs().size() - 1));
  }
}
