package ejsp.search.plant;

/**
 * The tuning of the search under a tariff. {@code ./benchmark energy} shows what a change does.
 *
 * @param fewestSteps the tasks that half of the moves may push or pull. A quarter get twice as
 *     many, and so on. Long chains take most of the time, and seldom pass.
 * @param mostSteps the most that any move gets.
 * @param nearReach how far a task mostly looks for a cheap hour, in typical operations. That is
 *     about the way to the next dip of a day's prices.
 * @param timesCompared of how many random times it takes the cheapest.
 * @param farthestTrade the most places between two tasks that trade their speeds.
 * @param movesPerTask in one pass, which then takes several times as long as a decode.
 * @param evaluationsPerMove what a move counts. It touches about so many tasks, and a run sizes all
 *     its searches by one rate.
 */
record WaitTuning(
    int fewestSteps,
    int mostSteps,
    double nearReach,
    int timesCompared,
    int farthestTrade,
    int movesPerTask,
    int evaluationsPerMove) {

  static final WaitTuning WAIT =
      new WaitTuning(
          /* fewestSteps= */ 3,
          /* mostSteps= */ 200,
          /* nearReach= */ 6,
          /* timesCompared= */ 3,
          /* farthestTrade= */ 6,
          /* movesPerTask= */ 3,
          /* evaluationsPerMove= */ 4);
}
