package ejsp.hybrid;

import java.util.List;

/**
 * How the searches for a plant are set up. A temperature of 1 is what the time of a typical
 * operation is worth. Urgency is how many times as much a job's lateness costs as the other
 * criteria charge for the same time.
 *
 * @param mostOpenJobs the jobs under way at a time in the first plan. That is about a week's
 *     orders, so a quarter takes only ten times as long.
 * @param hottest where a search from scratch starts. A job has to be able to be late by an
 *     operation, or the late ones stay the same.
 * @param insertionsForFullHeat with fewer insertions per job than this, it starts cooler in
 *     proportion. It would not have the time to undo the disorder.
 * @param insertionsPerStart the insertions per job that a further search from scratch has to get.
 *     On which day the last order ends is settled early, so a short search may well win.
 * @param mostStarts beyond so many of them, the searches get longer.
 * @param relaxedCold where its part without vehicles ends. They will upset the details.
 * @param afterRelaxed where its part with vehicles starts: cool enough to keep the machines'
 *     orders.
 * @param coldest where it ends. Speeds have settled by then.
 * @param refiningHeat the factor on the refining rounds' temperatures. Those are in a delay of all
 *     machines, which is several times this unit.
 * @param relaxedShare of a search, for its part without vehicles. With 0.3 more orders stay late.
 * @param dispatchTries the most ways in which the vehicles are then dispatched. One trip that
 *     misses the end of a shift can cost a weekend, so the best is taken.
 * @param dispatchShare the most of the remaining search for those tries.
 * @param firstUrgencies of the first searches of a round: one for the most punctual schedule, and
 *     one that gives up some of that.
 * @param leastUrgency the least that the others draw. Tardiness then only breaks ties.
 * @param mostUrgency the most that they draw. All else then only breaks ties.
 */
record PlantMix(
    int mostOpenJobs,
    double hottest,
    double insertionsForFullHeat,
    double insertionsPerStart,
    int mostStarts,
    double relaxedCold,
    double afterRelaxed,
    double coldest,
    double refiningHeat,
    double relaxedShare,
    int dispatchTries,
    double dispatchShare,
    List<Double> firstUrgencies,
    double leastUrgency,
    double mostUrgency) {
  static final PlantMix PLANT_MIX =
      new PlantMix(
          /* mostOpenJobs= */ 100,
          /* hottest= */ 1.5,
          /* insertionsForFullHeat= */ 300,
          /* insertionsPerStart= */ 400,
          /* mostStarts= */ 6,
          /* relaxedCold= */ 0.03,
          /* afterRelaxed= */ 0.08,
          /* coldest= */ 0.004,
          /* refiningHeat= */ 14,
          /* relaxedShare= */ 0.6,
          /* dispatchTries= */ 20,
          /* dispatchShare= */ 0.1,
          /* firstUrgencies= */ List.of(2.0, 0.15),
          /* leastUrgency= */ 0.003,
          /* mostUrgency= */ 8);
}
