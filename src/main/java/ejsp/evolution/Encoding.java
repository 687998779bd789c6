package ejsp.evolution;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Turns a plan into a chromosome. One gene places a transport and its operation, so a plan has a
 * chromosome only if the orders of its jobs, machines and vehicles, read as orders of genes, have
 * no cycle. Otherwise the result is a similar chromosome, in which some vehicle's order is changed.
 */
final class Encoding {
  private final CompiledShop shop;
  private final Genome genome;
  private final int[] resource;
  private final int[] level;
  private final Chromosome chromosome;

  /** For each gene, the gene before it on its machine, or -1. The next field is for its vehicle. */
  private final int[] machineBefore;

  private final int[] vehicleBefore;

  /** For each gene, the position of its last task in the plan. */
  private final int[] position;

  private final boolean[] placed;
  private boolean exact = true;

  Encoding(CompiledShop shop, Genome genome, Plan plan) {
    this.shop = shop;
    this.genome = genome;
    resource = plan.resources();
    level = plan.levels();
    chromosome = new Chromosome(genome);
    machineBefore = none(genome.length);
    vehicleBefore = none(genome.length);
    position = new int[genome.length];
    placed = new boolean[genome.length];
    readOrders(plan.order());
    sequenceGenes();
  }

  Chromosome chromosome() {
    return chromosome;
  }

  /** Whether the chromosome decodes to the very schedule of the plan. */
  boolean isExact() {
    return exact;
  }

  private void readOrders(int[] order) {
    int[] lastOnMachine = none(shop.machineCount);
    int[] lastOnVehicle = none(shop.vehicleCount);
    for (int index = 0; index < order.length; index++) {
      int task = order[index];
      int gene = Genome.geneOf(task, shop.jobOf[task]);
      position[gene] = index;
      if (shop.isOperation[task]) {
        machineBefore[gene] = lastOnMachine[resource[task]];
        lastOnMachine[resource[task]] = gene;
        if (shop.isFlexible) {
          chromosome.machine[gene] = Arrays.binarySearch(shop.choices[task], resource[task]);
        }
      } else if (shop.needsTrip(task, resource)) {
        vehicleBefore[gene] = lastOnVehicle[resource[task]];
        lastOnVehicle[resource[task]] = gene;
        chromosome.vehicle[gene] = resource[task];
        chromosome.vehicleSpeed[gene] = level[task];
      }
    }
  }

  private void sequenceGenes() {
    int[] next = genome.firstGene.clone();
    // The jobs that have genes left, the one with the earliest first. Mostly that one is ready.
    NavigableSet<Integer> waiting =
        new TreeSet<>(Comparator.comparingInt(job -> position[next[job]]));
    IntStream.range(0, genome.jobCount).forEach(waiting::add);
    for (int index = 0; index < genome.length; index++) {
      int job =
          waiting.stream()
              .filter(each -> isReady(next[each]))
              .findFirst()
              .orElseGet(waiting::first);
      waiting.remove(job);
      int gene = next[job]++;
      if (next[job] < genome.firstGene[job + 1]) {
        waiting.add(job);
      }
      exact &= isReady(gene);
      placed[gene] = true;
      chromosome.sequence[index] = job;
      int transport = Genome.transportOf(gene, job);
      chromosome.machineSpeed[index] = transport == shop.lastTask(job) ? 0 : level[transport + 1];
    }
  }

  private boolean isReady(int gene) {
    return (machineBefore[gene] < 0 || placed[machineBefore[gene]])
        && (vehicleBefore[gene] < 0 || placed[vehicleBefore[gene]]);
  }

  private static int[] none(int length) {
    return IntStream.range(0, length).map(index -> -1).toArray();
  }
}
