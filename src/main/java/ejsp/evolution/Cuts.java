package ejsp.evolution;

import org.moeaframework.core.PRNG;

/**
 * Two different positions in ascending order, counted from 0. Where there are no two, both are 0.
 */
record Cuts(int first, int second) {
  /** Two positions of the sequence. The paper's {@code 0 < s1 < s2 < LS} leaves out the last. */
  static Cuts ofSequence(Genome genome) {
    return among(genome.length - 1);
  }

  /** Two jobs, which the paper calls {@code 0 < h1 < h2 <= n}. */
  static Cuts ofJobs(Genome genome) {
    return among(genome.jobCount);
  }

  static Cuts among(int count) {
    if (count < 2) {
      return new Cuts(0, 0);
    }
    int one = PRNG.nextInt(count);
    int other = (one + 1 + PRNG.nextInt(count - 1)) % count;
    return new Cuts(Math.min(one, other), Math.max(one, other));
  }

  /** How many positions lie from the first to the second, both included. */
  int span() {
    return second - first + 1;
  }
}
