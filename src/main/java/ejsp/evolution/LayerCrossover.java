package ejsp.evolution;

import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;

/**
 * The three crossovers of section 4.3, and a two-point one on the layer of machines, applied
 * together with one probability.
 */
public final class LayerCrossover implements Variation {
  private final double probability;

  public LayerCrossover(double probability) {
    this.probability = probability;
  }

  @Override
  public String getName() {
    return "layer-crossover";
  }

  @Override
  public int getArity() {
    return 2;
  }

  @Override
  public Solution[] evolve(Solution[] parents) {
    Solution[] children = {parents[0].copy(), parents[1].copy()};
    if (PRNG.nextDouble() < probability) {
      Genome genome = Chromosome.of(parents[0]).genome;
      Cuts sequenceCuts = Cuts.ofSequence(genome);
      Cuts speedCuts = Cuts.ofSequence(genome);
      Cuts jobs = Cuts.ofJobs(genome);
      for (int index = 0; index < children.length; index++) {
        Chromosome child = Chromosome.of(children[index]);
        Chromosome donor = Chromosome.of(parents[1 - index]);
        crossOrder(child, donor, sequenceCuts);
        crossSpeeds(child, donor, speedCuts);
        crossSegments(child, donor, jobs);
      }
      if (genome.choices.length > 0) {
        crossMachines(
            Chromosome.of(children[0]), Chromosome.of(children[1]), Cuts.ofSequence(genome));
      }
    }
    return children;
  }

  /** The child keeps its genes between the cuts, and takes all others in the donor's order. */
  static void crossOrder(Chromosome child, Chromosome donor, Cuts cuts) {
    // The genes that a job keeps follow each other, so two counts describe them: how many of its
    // genes lie before the first cut, and how many between the cuts.
    int[] before = new int[child.genome.jobCount];
    int[] kept = new int[child.genome.jobCount];
    for (int position = 0; position <= cuts.second(); position++) {
      (position < cuts.first() ? before : kept)[child.sequence[position]]++;
    }
    int[] others = new int[child.sequence.length];
    int count = 0;
    for (int job : donor.sequence) {
      int sinceFirstKept = -before[job]--;
      others[count] = job;
      // Adds 1 unless 0 <= sinceFirstKept < kept[job], without a branch that would be mispredicted.
      count += (sinceFirstKept | (kept[job] - 1 - sinceFirstKept)) >>> 31;
    }
    System.arraycopy(others, 0, child.sequence, 0, cuts.first());
    System.arraycopy(others, cuts.first(), child.sequence, cuts.second() + 1, count - cuts.first());
  }

  /** The paper calls this partially mapped crossover, but its steps are a two-point crossover. */
  static void crossSpeeds(Chromosome child, Chromosome donor, Cuts cuts) {
    System.arraycopy(
        donor.machineSpeed, cuts.first(), child.machineSpeed, cuts.first(), cuts.span());
  }

  /** A choice of machine means something for its own operation only, so it stays with its gene. */
  static void crossMachines(Chromosome one, Chromosome other, Cuts cuts) {
    for (int gene = cuts.first(); gene <= cuts.second(); gene++) {
      int held = one.machine[gene];
      one.machine[gene] = other.machine[gene];
      other.machine[gene] = held;
    }
  }

  /** Each of two jobs gets the vehicles and speeds that the other has in the donor. */
  static void crossSegments(Chromosome child, Chromosome donor, Cuts jobs) {
    Genome genome = child.genome;
    int one = genome.firstGene[jobs.first()];
    int other = genome.firstGene[jobs.second()];
    int common = Math.min(genome.geneCount(jobs.first()), genome.geneCount(jobs.second()));
    cross(donor.vehicle, child.vehicle, one, other, common);
    cross(donor.vehicleSpeed, child.vehicleSpeed, one, other, common);
  }

  /** Reads both values before it writes, so that the donor may be the child itself. */
  private static void cross(int[] donor, int[] child, int one, int other, int length) {
    for (int offset = 0; offset < length; offset++) {
      int held = donor[one + offset];
      child[one + offset] = donor[other + offset];
      child[other + offset] = held;
    }
  }
}
