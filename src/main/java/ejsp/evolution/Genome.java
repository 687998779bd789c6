package ejsp.evolution;

import ejsp.front.Ranking;
import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The shape of a shop's chromosomes.
 *
 * <p>A job has one gene per operation, which stands for that operation and the transport to it, and
 * one more for the trip to the sink. Genes are numbered job by job, so a job's genes form its
 * segment of the two vehicle layers.
 */
final class Genome implements Serializable {
  final int jobCount;
  final int length;
  final int machineLevels;
  final int vehicles;
  final int vehicleLevels;

  /**
   * The number of each job's first gene. One more entry holds {@code length}, to end the last job.
   */
  final int[] firstGene;

  /** How many machines each gene can choose from. Empty if the shop has no choice at all. */
  final int[] choices;

  private final int[] jobOfRank;

  Genome(CompiledShop shop) {
    jobCount = shop.jobCount;
    firstGene = new int[jobCount + 1];
    Arrays.setAll(firstGene, job -> geneOf(shop.firstTask[job], job));
    length = firstGene[jobCount];
    machineLevels = mostLevels(shop.machineLevels);
    vehicles = Math.max(1, shop.vehicleCount);
    vehicleLevels = mostLevels(shop.vehicleLevels);
    choices = new int[shop.isFlexible ? length : 0];
    Arrays.fill(choices, 1);
    for (int task = 0; task < shop.taskCount; task++) {
      if (shop.choices[task].length > 1) {
        choices[geneOf(task, shop.jobOf[task])] = shop.choices[task].length;
      }
    }
    jobOfRank = dealRanks();
  }

  /**
   * A task's gene. Each gene has two tasks, but a job's last has only its trip to the sink, so
   * every earlier job leaves the count one short.
   */
  static int geneOf(int task, int job) {
    return (task + job) / 2;
  }

  /** The first of a gene's tasks. Its operation, if it has one, is the next. */
  static int transportOf(int gene, int job) {
    return 2 * gene - job;
  }

  int geneCount(int job) {
    return firstGene[job + 1] - firstGene[job];
  }

  /** Turns any real numbers into a valid job sequence, by their descending rank (section 4.1). */
  void rankIntoJobs(double[] keys, int[] sequence) {
    int[] ascending = Ranking.ascending(keys);
    for (int rank = 0; rank < length; rank++) {
      sequence[ascending[length - 1 - rank]] = jobOfRank[rank];
    }
  }

  /**
   * Deals the ranks to the jobs in turn, until each has one for each gene. For jobs of equal length
   * this is the paper's {@code 1 + X mod n}, which starts at job 2.
   */
  private int[] dealRanks() {
    int[] dealt = new int[jobCount];
    int[] jobs = new int[length];
    int job = 0;
    for (int rank = 0; rank < length; rank++) {
      do {
        job = (job + 1) % jobCount;
      } while (dealt[job] == geneCount(job));
      dealt[job]++;
      jobs[rank] = job;
    }
    return jobs;
  }

  private static int mostLevels(Levels[] resources) {
    return Arrays.stream(resources).mapToInt(Levels::count).max().orElse(1);
  }
}
