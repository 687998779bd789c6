package ejsp.hybrid;

/**
 * How much of a run CP-SAT gets.
 *
 * @param shareAlone its share where makespan is the only criterion, and the most that it ever gets.
 *     A proof then ends the run, but the search must keep most of the time in case there is none.
 * @param shareOfFront its share where a front is sought, of which a proof settles only one end.
 * @param leastSecondsAlone the least time that is worth giving it, since loading OR-Tools takes
 *     most of a second.
 * @param leastSecondsOfFront the same for a front. It is longer because the proof starts from a
 *     scouted plan, not an annealed one.
 * @param movesPerEvaluation how many moves take as long as one of the solver's evaluations, so that
 *     a share of work is about that share of time.
 * @param movesPerSecond about what one thread makes. It turns a budget of evaluations into the
 *     seconds above.
 */
record ProofTuning(
    double shareAlone,
    double shareOfFront,
    double leastSecondsAlone,
    double leastSecondsOfFront,
    int movesPerEvaluation,
    double movesPerSecond) {
  static final ProofTuning PROOF =
      new ProofTuning(
          /* shareAlone= */ 0.25,
          /* shareOfFront= */ 0.08,
          /* leastSecondsAlone= */ 1,
          /* leastSecondsOfFront= */ 1.5,
          /* movesPerEvaluation= */ 10,
          /* movesPerSecond= */ 1e7);
}
