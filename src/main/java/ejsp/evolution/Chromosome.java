package ejsp.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Defined;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.Variable;

/**
 * The paper's four layers O, v, A and V as one variable, and a fifth, M, in a shop with a choice of
 * machines. All values count from 0.
 */
public final class Chromosome implements Variable {
  final Genome genome;

  /** Layer O: the order of the jobs' genes. A job's k-th appearance stands for its k-th gene. */
  final int[] sequence;

  /** Layer v: the machine's speed level at each position of the sequence. */
  final int[] machineSpeed;

  /** Layer A: the vehicle of each gene. */
  final int[] vehicle;

  /** Layer V: the vehicle's speed level for each gene. */
  final int[] vehicleSpeed;

  /** Layer M: which of its operation's machines each gene takes. Empty if there is no choice. */
  final int[] machine;

  Chromosome(
      Genome genome,
      int[] sequence,
      int[] machineSpeed,
      int[] vehicle,
      int[] vehicleSpeed,
      int[] machine) {
    this.genome = genome;
    this.sequence = sequence;
    this.machineSpeed = machineSpeed;
    this.vehicle = vehicle;
    this.vehicleSpeed = vehicleSpeed;
    this.machine = machine;
  }

  /** One job after the other, with the first machines and vehicle and the lowest speeds. */
  Chromosome(Genome genome) {
    this(
        genome,
        new int[genome.length],
        new int[genome.length],
        new int[genome.length],
        new int[genome.length],
        new int[genome.choices.length]);
    for (int job = 0; job < genome.jobCount; job++) {
      Arrays.fill(sequence, genome.firstGene[job], genome.firstGene[job + 1], job);
    }
  }

  static Chromosome of(Solution solution) {
    return (Chromosome) solution.getVariable(0);
  }

  /** Whether each job has its number of genes, and every value is in range. */
  boolean isValid() {
    return Arrays.equals(
            Arrays.stream(sequence).sorted().toArray(), new Chromosome(genome).sequence)
        && inRange(machineSpeed, genome.machineLevels)
        && inRange(vehicle, genome.vehicles)
        && inRange(vehicleSpeed, genome.vehicleLevels)
        && IntStream.range(0, machine.length)
            .allMatch(gene -> machine[gene] >= 0 && machine[gene] < genome.choices[gene]);
  }

  @Override
  public void randomize() {
    Random random = PRNG.getRandom();
    genome.rankIntoJobs(random.doubles(genome.length).toArray(), sequence);
    Arrays.setAll(machineSpeed, position -> random.nextInt(genome.machineLevels));
    Arrays.setAll(vehicle, gene -> random.nextInt(genome.vehicles));
    Arrays.setAll(vehicleSpeed, gene -> random.nextInt(genome.vehicleLevels));
    Arrays.setAll(machine, gene -> random.nextInt(genome.choices[gene]));
  }

  @Override
  public Chromosome copy() {
    return new Chromosome(
        genome,
        sequence.clone(),
        machineSpeed.clone(),
        vehicle.clone(),
        vehicleSpeed.clone(),
        machine.length == 0 ? machine : machine.clone());
  }

  /** The layers, separated by semicolons, with commas between their values. */
  @Override
  public String encode() {
    return layers().stream()
        .map(
            layer ->
                Arrays.stream(layer).mapToObj(Integer::toString).collect(Collectors.joining(",")))
        .collect(Collectors.joining(";"));
  }

  @Override
  public void decode(String text) {
    int[] values = Arrays.stream(text.split("[,;]")).mapToInt(Integer::parseInt).toArray();
    if (values.length != layers().size() * genome.length || !copy().load(values).isValid()) {
      throw new IllegalArgumentException("not a chromosome of this shop: " + text);
    }
    load(values);
  }

  @Override
  public String getName() {
    return "chromosome";
  }

  @Override
  public String getDefinition() {
    return Defined.createUnsupportedDefinition(Variable.class, Chromosome.class);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Chromosome chromosome
        && Arrays.deepEquals(layers().toArray(), chromosome.layers().toArray());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(layers().toArray());
  }

  @Override
  public String toString() {
    return encode();
  }

  private List<int[]> layers() {
    return Stream.of(sequence, machineSpeed, vehicle, vehicleSpeed, machine)
        .filter(layer -> layer.length > 0)
        .toList();
  }

  private Chromosome load(int[] values) {
    for (int layer = 0; layer < layers().size(); layer++) {
      System.arraycopy(values, layer * genome.length, layers().get(layer), 0, genome.length);
    }
    return this;
  }

  private static boolean inRange(int[] layer, int count) {
    return Arrays.stream(layer).allMatch(value -> value >= 0 && value < count);
  }
}
