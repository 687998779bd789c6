package ejsp.evolution;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Mutation;

/**
 * Opposition-based learning (section 4.5): each gene x becomes {@code theta * (low + high) - x},
 * with its own uniform theta. It is EMOEA's only source of new speeds and vehicles.
 */
public final class Opposition implements Mutation {
  @Override
  public String getName() {
    return "opposition";
  }

  @Override
  public Solution mutate(Solution parent) {
    Solution child = parent.copy();
    // A chromosome takes over a thousand random numbers, and the framework's generator is slow.
    oppose(Chromosome.of(child), new SplittableRandom(PRNG.getRandom().nextLong()));
    return child;
  }

  static void oppose(Chromosome chromosome, RandomGenerator random) {
    Genome genome = chromosome.genome;
    double[] keys = new double[genome.length];
    for (int position = 0; position < keys.length; position++) {
      keys[position] =
          opposite(chromosome.sequence[position], genome.jobCount, random.nextDouble());
    }
    genome.rankIntoJobs(keys, chromosome.sequence);
    oppose(chromosome.machineSpeed, genome.machineLevels, random);
    oppose(chromosome.vehicle, genome.vehicles, random);
    oppose(chromosome.vehicleSpeed, genome.vehicleLevels, random);
    for (int gene = 0; gene < chromosome.machine.length; gene++) {
      chromosome.machine[gene] =
          repairedOpposite(chromosome.machine[gene], genome.choices[gene], random);
    }
  }

  private static void oppose(int[] layer, int count, RandomGenerator random) {
    for (int index = 0; index < layer.length; index++) {
      layer[index] = repairedOpposite(layer[index], count, random);
    }
  }

  /** Rounds the opposite, and draws anew if it falls out of range. */
  private static int repairedOpposite(int value, int count, RandomGenerator random) {
    int rounded = (int) Math.rint(opposite(value, count, random.nextDouble())) - 1;
    int redrawn = (int) (random.nextDouble() * count);
    // An opposite can only be too low. The sign mask picks without a branch, which would often be
    // mispredicted.
    int tooLow = rounded >> 31;
    return (redrawn & tooLow) | (rounded & ~tooLow);
  }

  /** The paper's equation 28. It counts values from 1, and so does the result. */
  private static double opposite(int value, int count, double theta) {
    return theta * (1 + count) - (value + 1);
  }
}
