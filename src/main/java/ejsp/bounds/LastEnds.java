package ejsp.bounds;

import ejsp.plan.CompiledShop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How soon machines can end their last operations. Once some machines have ended, every job has
 * passed them. So all that comes before them in the jobs is done, on other machines and by the
 * fleet too. Machines can end early only at each other's expense.
 */
final class LastEnds {
  /** Trying all orders in which machines end doubles the work with each machine. */
  private static final double MOST_STEPS = 4e6;

  private static final double STEPS_OF_A_TOLL = 10;

  /** What a machine adds to a sum if it ends at a time. It is at least 0, and never falls. */
  interface Toll {
    double of(int machine, double end);
  }

  private final CompiledShop shop;
  private final int[] used;

  /** By machine and job: the last operation that has to run there, or -1. */
  private final int[][] lastVisit;

  /** By task: its least length, its earliest end, and who has to do it. The fleet comes last. */
  private final double[] length;

  private final double[] earliestEnd;
  private final int[] doer;

  LastEnds(Routes routes) {
    shop = routes.shop;
    used =
        IntStream.range(0, shop.machineCount)
            .filter(machine -> routes.tiedTo(machine).length > 0)
            .toArray();
    lastVisit = new int[shop.machineCount][shop.jobCount];
    Arrays.stream(lastVisit).forEach(row -> Arrays.fill(row, -1));
    length = new double[shop.taskCount];
    earliestEnd = new double[shop.taskCount];
    doer = new int[shop.taskCount];
    for (int task : routes.tasks) {
      boolean isOperation = shop.isOperation[task];
      earliestEnd[task] = routes.head(task) + routes.least(task);
      if (!isOperation) {
        length[task] = routes.least(task) / shop.vehicleCount;
        doer[task] = shop.machineCount;
      } else if (!routes.hasChoice(task)) {
        length[task] = routes.least(task);
        doer[task] = shop.choices[task][0];
        lastVisit[doer[task]][shop.jobOf[task]] = task;
      }
    }
  }

  /** The least sum over the machines that have to be used. Many are split into parts. */
  double leastSum(Toll toll) {
    int parts = 1;
    while (parts < used.length && steps(parts) > MOST_STEPS) {
      parts++;
    }
    double sum = 0;
    for (int part = 0; part < parts; part++) {
      sum += leastSum(every(parts, part), toll);
    }
    return sum;
  }

  private double steps(int parts) {
    double together = Math.ceil((double) used.length / parts);
    double ofASet =
        shop.taskCount + shop.machineCount + together * (shop.jobCount + STEPS_OF_A_TOLL);
    return parts * Math.pow(2, together) * ofASet;
  }

  private int[] every(int stride, int first) {
    return IntStream.iterate(first, at -> at < used.length, at -> at + stride)
        .map(at -> used[at])
        .toArray();
  }

  /** Dynamic programming over the sets of machines that have ended. */
  private double leastSum(int[] machines, Toll toll) {
    double[] least = new double[1 << machines.length];
    for (int set = 1; set < least.length; set++) {
      double end = endOf(machines, set);
      least[set] = Double.POSITIVE_INFINITY;
      for (int last = 0; last < machines.length; last++) {
        if ((set >> last & 1) == 1) {
          least[set] = Math.min(least[set], least[set ^ 1 << last] + toll.of(machines[last], end));
        }
      }
    }
    return least[least.length - 1];
  }

  private double endOf(int[] machines, int set) {
    double[] load = new double[shop.machineCount + 1];
    double end = shop.now;
    for (int job = 0; job < shop.jobCount; job++) {
      int through = -1;
      for (int member = 0; member < machines.length; member++) {
        through =
            Math.max(through, (set >> member & 1) == 1 ? lastVisit[machines[member]][job] : -1);
      }
      for (int task = shop.firstTask[job]; task <= through; task++) {
        load[doer[task]] += length[task];
      }
      end = Math.max(end, through < 0 ? end : earliestEnd[through]);
    }
    for (double each : load) {
      end = Math.max(end, shop.now + each);
    }
    return end;
  }
}
