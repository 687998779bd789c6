package ejsp.hybrid;

import ejsp.search.Cooling;

/**
 * How the searches for cost are set up. A temperature of 1 is what a typical operation costs at the
 * mean price. {@code ./benchmark energy} shows what a change does.
 *
 * @param orderingShare of a search from scratch, for its part at the mean price.
 * @param first the cooling when a plan first meets the prices.
 * @param refiningHeat the factor on the refining rounds' temperatures.
 * @param reorderingChance how often a refining search goes back to the mean price, where whole jobs
 *     can move.
 * @param relaxingChance how often the others start without vehicles.
 * @param relaxedShare of a search, for that part.
 * @param afterRelaxed the factor by which the part with vehicles cools further.
 * @param dispatchTries the most ways in which the vehicles are dispatched between the two.
 * @param dispatchShare the most of the remaining search for those tries.
 */
record TariffMix(
    double orderingShare,
    Cooling first,
    double refiningHeat,
    double reorderingChance,
    double relaxingChance,
    double relaxedShare,
    double afterRelaxed,
    int dispatchTries,
    double dispatchShare) {

  static final TariffMix TARIFF_MIX =
      new TariffMix(
          /* orderingShare= */ 0.5,
          /* first= */ new Cooling(0.5, 0.02),
          /* refiningHeat= */ 25,
          /* reorderingChance= */ 0.1,
          /* relaxingChance= */ 0.6,
          /* relaxedShare= */ 0.75,
          /* afterRelaxed= */ 0.2,
          /* dispatchTries= */ 5,
          /* dispatchShare= */ 0.2);
}
