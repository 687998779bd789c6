package ejsp.search.plant;

/**
 * The tuning of the searches for plants. A charge is a multiple of what a unit of time is typically
 * worth. {@code ./benchmark plants} shows what a change does.
 *
 * @param horizonInMakespans how far the tables of shifts reach. Even a plan at the lowest speeds
 *     seldom takes so many times as long as the first one.
 * @param mostStretches in all those tables together, which holds them to about 30 MB.
 * @param makespanShare the share of a task's delay that is taken to reach the makespan, in the
 *     worth of time.
 * @param retiringShare how often the jobs taken out are the last of a machine. In a slack week,
 *     standby is much of what can still be saved.
 * @param competitorReach the most places in each of the two draws by which the next job is found in
 *     a queue. Mostly it is a near neighbour.
 * @param mostPlaces the most places tried in one machine's queue. That is about a week of work, and
 *     keeps a job with a far due time from trying a whole quarter.
 * @param waitingCharge for a late drop-off. It only has to keep a trip from waiting for a place
 *     with a shorter empty leg.
 * @param noise the mean rebate on a place, in temperatures. At 1 the places are too random.
 * @param shunningChance how often a job has to do without one of the vehicles. Most such tries
 *     fail, but some schedules are reached in no other way.
 * @param farthestOvertaken the most further tasks that one passes in a sweep. Few queues are
 *     longer.
 * @param tasksPerHandover at one task in so many, another resource is tried. Few such tries pass.
 * @param reinsertionsPerPass they then take a little more time than the sweep. From 1 to 6 the
 *     results hardly differ.
 * @param hottestSweep above this temperature there are no sweeps. Their moves are blind, so hot
 *     ones fill all slack with setups and waiting.
 * @param passesPerOffer how often a plan that is no record is decoded for the front. A decode takes
 *     about half as long as a pass.
 * @param crowding in a relaxed search a trip takes 1 plus this times the square of the fleet's load
 *     as long as at top speed. That fits the margins that did best at loads of 0.4 to 0.8.
 * @param mostMargin the most for that factor. A fleet that needs more is the bottleneck, and no
 *     delay stands for it.
 * @param mostEmptyHandicap the most times that an empty leg counts on top of the pickup when
 *     vehicles are dispatched.
 * @param mostSpareHandicap the most handicap, in typical trips, for a job that has one such trip to
 *     spare.
 * @param mostPatience the most share of a charge's time by which a dispatched vehicle delays a
 *     trip, to charge before it has to.
 * @param mostDepth the most share of its battery that it wants to have used up by then.
 * @param stopMovesPerPass each takes less than half as long as a reinsertion. 2 did a little worse,
 *     and 14 no better.
 * @param farthestStopMove the most trips by which a charge moves, unless it goes to a wait.
 * @param tripsPerWait the most trips among which the longest wait is sought. That is about as many
 *     as a battery lasts.
 * @param sweepAllowance with batteries, the mean rise in cost at which a whole sweep is still kept,
 *     in temperatures.
 */
record PlantTuning(
    double horizonInMakespans,
    int mostStretches,
    double makespanShare,
    double retiringShare,
    int competitorReach,
    int mostPlaces,
    double waitingCharge,
    double noise,
    double shunningChance,
    int farthestOvertaken,
    int tasksPerHandover,
    int reinsertionsPerPass,
    double hottestSweep,
    int passesPerOffer,
    double crowding,
    double mostMargin,
    double mostEmptyHandicap,
    double mostSpareHandicap,
    double mostPatience,
    double mostDepth,
    int stopMovesPerPass,
    int farthestStopMove,
    int tripsPerWait,
    double sweepAllowance) {
  static final PlantTuning PLANT =
      new PlantTuning(
          /* horizonInMakespans= */ 8,
          /* mostStretches= */ 500_000,
          /* makespanShare= */ 0.25,
          /* retiringShare= */ 0.15,
          /* competitorReach= */ 5,
          /* mostPlaces= */ 100,
          /* waitingCharge= */ 0.05,
          /* noise= */ 0.2,
          /* shunningChance= */ 0.1,
          /* farthestOvertaken= */ 6,
          /* tasksPerHandover= */ 3,
          /* reinsertionsPerPass= */ 2,
          /* hottestSweep= */ 0.1,
          /* passesPerOffer= */ 8,
          /* crowding= */ 5,
          /* mostMargin= */ 4,
          /* mostEmptyHandicap= */ 2,
          /* mostSpareHandicap= */ 2,
          /* mostPatience= */ 0.35,
          /* mostDepth= */ 0.6,
          /* stopMovesPerPass= */ 6,
          /* farthestStopMove= */ 3,
          /* tripsPerWait= */ 30,
          /* sweepAllowance= */ 10);
}
