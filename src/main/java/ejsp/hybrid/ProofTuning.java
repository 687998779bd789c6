package ejsp.hybrid;

/**
 * How much of a run's processor time goes to bounds and proofs.
 *
 * @param shareAlone that of CP-SAT's early turn on a small shop with one criterion. A proof then
 *     ends the run, but the search must keep most of the time in case there is none.
 * @param shareOtherwise that of its late turn, where a proof is unlikely or settles only one end of
 *     a front.
 * @param shareOfBounds that of the bounds which search without a solver. They mostly need less.
 * @param leastSecondsAlone a shorter run does without CP-SAT, since loading OR-Tools takes a
 *     second.
 * @param leastSecondsOfFront the same where a front is sought.
 * @param leastSecondsOfATurn the least time that is worth giving CP-SAT.
 * @param mostOfWhatIsLeft no turn takes more.
 * @param movesPerEvaluation how many moves take as long as one of the solver's evaluations, so that
 *     a share of work is about that share of time.
 * @param stepsPerMove how many steps of a bound take as long as a move.
 * @param movesPerSecond about what one thread makes. It turns a budget of evaluations into the
 *     seconds above.
 */
record ProofTuning(
    double shareAlone,
    double shareOtherwise,
    double shareOfBounds,
    double leastSecondsAlone,
    double leastSecondsOfFront,
    double leastSecondsOfATurn,
    double mostOfWhatIsLeft,
    int movesPerEvaluation,
    double stepsPerMove,
    double movesPerSecond) {

  static final ProofTuning PROOF =
      new ProofTuning(
          /* shareAlone= */ 0.3,
          /* shareOtherwise= */ 0.05,
          /* shareOfBounds= */ 0.04,
          /* leastSecondsAlone= */ 3,
          /* leastSecondsOfFront= */ 6,
          /* leastSecondsOfATurn= */ 0.7,
          /* mostOfWhatIsLeft= */ 0.85,
          /* movesPerEvaluation= */ 10,
          /* stepsPerMove= */ 5,
          /* movesPerSecond= */ 1e7);
}
