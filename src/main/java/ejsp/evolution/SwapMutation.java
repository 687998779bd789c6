package ejsp.evolution;

import org.apache.commons.lang3.ArrayUtils;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Mutation;

/**
 * The mutation of section 4.4: two genes of O and v change places, and two segments of A and V. In
 * a flexible shop one gene of M is drawn anew, since another operation's choice would mean nothing.
 */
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
      if (chromosome.machine.length > 0) {
        int gene = PRNG.nextInt(chromosome.machine.length);
        chromosome.machine[gene] = PRNG.nextInt(chromosome.genome.choices[gene]);
      }
    }
  }

  static void swap(Chromosome chromosome, Cuts positions, Cuts jobs) {
    ArrayUtils.swap(chromosome.sequence, positions.first(), positions.second());
    ArrayUtils.swap(chromosome.machineSpeed, positions.first(), positions.second());
    LayerCrossover.crossSegments(chromosome, chromosome, jobs);
  }
}
