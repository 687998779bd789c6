package ejsp.hybrid;

/**
 * When and how a plant's plain twin is searched.
 *
 * @param mostSetups jobs squared times machines. The twin's setups go by job, so a larger plant has
 *     none.
 * @param leastSize with fewer tasks, the plant's own searches find the whole front.
 * @param error the most by which the twin's times may be off. At 0.01, lags and loading times
 *     already upset the plans of sweeps by more than sweeps gain.
 * @param errorWithBusyFleet the same where the trips are the bottleneck. Their order then counts
 *     for more than anything that the twin leaves out.
 * @param sweepingShare of a search, for its part in the twin.
 * @param retimingShare the most of the rest for timing its plans in the plant.
 * @param finishingHeat where its part in the plant starts: too cool to undo the orders.
 * @param ownRefiningChance how often a refining search stays in the plant.
 */
record TwinTuning(
    long mostSetups,
    int leastSize,
    double error,
    double errorWithBusyFleet,
    double sweepingShare,
    double retimingShare,
    double finishingHeat,
    double ownRefiningChance) {
  static final TwinTuning TWIN =
      new TwinTuning(
          /* mostSetups= */ 1_000_000,
          /* leastSize= */ 30,
          /* error= */ 0.002,
          /* errorWithBusyFleet= */ 0.15,
          /* sweepingShare= */ 0.8,
          /* retimingShare= */ 0.5,
          /* finishingHeat= */ 0.006,
          /* ownRefiningChance= */ 0.3);
}
