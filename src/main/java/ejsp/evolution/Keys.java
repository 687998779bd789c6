package ejsp.evolution;

import ejsp.front.Ranking;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Defined;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.Variable;

/**
 * A chromosome as real numbers from 0 to 1, for the rivals' operators: per layer, a key for each
 * gene. Sorting the first layer gives the job sequence (random keys, Bean 1994); the others are cut
 * into equal parts. Every key stays with its gene, so that a small step is a small change.
 *
 * <p>It is one variable, because copying a thousand of the framework's costs more than a decode.
 */
final class Keys implements Variable {

  final double[] values;
  private final Genome genome;

  Keys(Genome genome) {
    this(genome, new double[4 * genome.length + genome.choices.length]);
  }

  private Keys(Genome genome, double[] values) {
    this.genome = genome;
    this.values = values;
  }

  static Keys of(Solution solution) {
    return (Keys) solution.getVariable(0);
  }

  /** Draws one of the many sets of keys that stand for the chromosome. */
  static Keys standingFor(Chromosome chromosome, RandomGenerator random) {
    Genome genome = chromosome.genome;
    int length = genome.length;
    double[] keys = new Keys(genome).values;
    int[] nextGene = genome.firstGene.clone();
    for (int position = 0; position < length; position++) {
      int gene = nextGene[chromosome.sequence[position]]++;
      keys[gene] = key(position, length, random);
      keys[length + gene] = key(chromosome.machineSpeed[position], genome.machineLevels, random);
      keys[2 * length + gene] = key(chromosome.vehicle[gene], genome.vehicles, random);
      keys[3 * length + gene] = key(chromosome.vehicleSpeed[gene], genome.vehicleLevels, random);
    }
    for (int gene = 0; gene < genome.choices.length; gene++) {
      keys[4 * length + gene] = key(chromosome.machine[gene], genome.choices[gene], random);
    }
    return new Keys(genome, keys);
  }

  Chromosome chromosome() {
    int length = genome.length;
    Chromosome chromosome = new Chromosome(genome);
    int[] jobOfGene = chromosome.sequence.clone();
    int[] nextGene = genome.firstGene.clone();
    int[] order = Ranking.ascending(Arrays.copyOf(values, length));
    for (int position = 0; position < length; position++) {
      int job = jobOfGene[order[position]];
      int gene = nextGene[job]++;
      chromosome.sequence[position] = job;
      chromosome.machineSpeed[position] = part(values[length + gene], genome.machineLevels);
      chromosome.vehicle[gene] = part(values[2 * length + gene], genome.vehicles);
      chromosome.vehicleSpeed[gene] = part(values[3 * length + gene], genome.vehicleLevels);
    }
    Arrays.setAll(
        chromosome.machine, gene -> part(values[4 * length + gene], genome.choices[gene]));
    return chromosome;
  }

  @Override
  public void randomize() {
    Arrays.setAll(values, index -> PRNG.nextDouble());
  }

  @Override
  public Keys copy() {
    return new Keys(genome, values.clone());
  }

  @Override
  public String encode() {
    return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(","));
  }

  @Override
  public void decode(String text) {
    String[] keys = text.split(",", -1);
    Arrays.setAll(values, index -> Double.parseDouble(keys[index]));
  }

  @Override
  public String getName() {
    return "keys";
  }

  @Override
  public String getDefinition() {
    return Defined.createUnsupportedDefinition(Variable.class, Keys.class);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Keys keys && Arrays.equals(values, keys.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /**
   * A random key within one of equal parts. It avoids the ends, where rounding could tip it over.
   */
  private static double key(int part, int parts, RandomGenerator random) {
    return (part + random.nextDouble(0.001, 0.999)) / parts;
  }

  private static int part(double key, int parts) {
    return Math.min((int) (key * parts), parts - 1);
  }
}
