package ejsp.hybrid;

import ejsp.search.Cooling;

/**
 * How the searches for cost are set up. A temperature of 1 is what a typical operation costs at the
 * mean price. {@code ./benchmark energy} shows what a change does.
 *
 * @param orderingShare of a search from scratch, for its part at the mean price. With half, tight
 *     weeks stay late.
 * @param first the cooling when a plan first meets the prices. From a cooler start, work stays on
 *     its day.
 * @param refiningHeat the factor on the refining rounds' temperatures. From 25 to 90 the fronts
 *     hardly differ.
 * @param reorderingChance how often a refining search goes back to the mean price, where whole jobs
 *     can move.
 * @param reorderingChanceIfLate the same where lateness weighs more than the whole cost.
 * @param relaxingChance how often the others start without vehicles. With them, a search saves
 *     about half as much.
 * @param relaxedShare of a search, for that part.
 * @param afterRelaxed the factor by which the part with vehicles cools further.
 * @param dispatchTries the most ways in which the vehicles are dispatched between the two.
 * @param dispatchShare the most of the remaining search for those tries.
 * @param patientChance how often a later search of a round hardly counts the makespan.
 * @param patience the factor on its weight then.
 * @param mostStrictness the most times as much that tardiness counts as it would without a tariff.
 *     A cheap hour saves more than a slow speed does.
 * @param punctualStrictness the same in a search for the most punctual schedules. No price is then
 *     worth being late.
 * @param searchesPerPunctual one search in so many is of that kind.
 */
record TariffMix(
    double orderingShare,
    Cooling first,
    double refiningHeat,
    double reorderingChance,
    double reorderingChanceIfLate,
    double relaxingChance,
    double relaxedShare,
    double afterRelaxed,
    int dispatchTries,
    double dispatchShare,
    double patientChance,
    double patience,
    double mostStrictness,
    double punctualStrictness,
    int searchesPerPunctual) {

  static final TariffMix TARIFF_MIX =
      new TariffMix(
          /* orderingShare= */ 0.7,
          /* first= */ new Cooling(0.5, 0.02),
          /* refiningHeat= */ 50,
          /* reorderingChance= */ 0.15,
          /* reorderingChanceIfLate= */ 0.7,
          /* relaxingChance= */ 0.8,
          /* relaxedShare= */ 0.75,
          /* afterRelaxed= */ 0.2,
          /* dispatchTries= */ 5,
          /* dispatchShare= */ 0.2,
          /* patientChance= */ 0.15,
          /* patience= */ 0.03,
          /* mostStrictness= */ 10,
          /* punctualStrictness= */ 1000,
          /* searchesPerPunctual= */ 6);
}
