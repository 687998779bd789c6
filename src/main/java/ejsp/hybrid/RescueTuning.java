package ejsp.hybrid;

import ejsp.search.Cooling;
import java.util.List;

/**
 * How a {@link Rescue} spends a replan's budget. {@code ./benchmark replans} shows what a change
 * does.
 *
 * @param legs each leg's share of the whole budget. The first goes on from the repaired plan, and
 *     is short: that is enough for a small upset. After a large one, a fresh start ends with a
 *     third of the tardiness, so the second is one. The rest of the budget goes to the front.
 * @param cooling over all legs after the first, in the unit of {@link PlantMix}. From 0.4 on it did
 *     worse, and so did warming up again in each leg.
 * @param relaxedShare of a leg, for its part without vehicles. Adding those hardly changes the
 *     tardiness of the weeks that were tried.
 * @param dispatchTries the most ways in which the vehicles are then dispatched.
 */
record RescueTuning(List<Double> legs, Cooling cooling, double relaxedShare, int dispatchTries) {
  static final RescueTuning RESCUE =
      new RescueTuning(
          /* legs= */ List.of(0.08, 0.2, 0.1, 0.1, 0.1, 0.1, 0.1),
          /* cooling= */ new Cooling(0.1, 0.01),
          /* relaxedShare= */ 0.93,
          /* dispatchTries= */ 3);
}
