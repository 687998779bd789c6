package ejsp.evolution;

import org.apache.commons.lang3.ArrayUtils;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Mutation;

/** The mutation of section 4.4: two genes of O and v change places, and two segments of A and V. */
public final class SwapMutation implements Mutation {
  private final double probability;

  public SwapMutation(double probability) {
    this.probability = probability;
  }

  @Override
  public String getName() {
    return "swap-mutation";
  }

  @Override
  public Solution mutate(Solution parent) {
    Solution child = parent.copy();
    mutateInPlace(Chromosome.of(child));
    return child;
  }

  void mutateInPlace(Chromosome chromosome) {
    if (PRNG.nextDouble() < probability) {
      swap(chromosome, Cuts.ofSequence(chromosome.genome), Cuts.ofJobs(chromosome.genome));
    }
  }

  static void swap(Chromosome chromosome, Cuts positions, Cuts jobs) {
    ArrayUtils.swap(chromosome.sequence, positions.first(), positions.second());
    ArrayUtils.swap(chromosome.machineSpeed, positions.first(), positions.second());
    LayerCrossover.crossSegments(chromosome, chromosome, jobs);
  }
}
