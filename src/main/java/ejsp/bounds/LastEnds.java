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
  private static final double MOST_LOOKS_AT_A_TASK = 3e6;

  /** What a machine adds to a sum if it ends at a time. A later end must not lower it. */
  interface Toll {
    double of(int machine, double end);
  }

  private final CompiledShop shop;

  /** By machine and job: the last operation that has to run there, or -1. */
  private final int[][] lastVisit;

  /** By task: its least length, its earliest end, and who has to do it. The fleet comes last. */
  private final double[] length;

  private final double[] earliestEnd;
  private final int[] doer;

  LastEnds(Routes routes) {
    shop = routes.shop;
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

  /** The least sum over all machines. One that may stay unused ends at the shop's now. */
  double leastSum(Toll toll) {
    int together =
        (int) Math.max(1, Math.log(MOST_LOOKS_AT_A_TASK / (1 + shop.taskCount)) / Math.log(2));
    int parts = (shop.machineCount + together - 1) / together;
    return IntStream.range(0, parts)
        .mapToObj(
            part -> IntStream.iterate(part, each -> each < shop.machineCount, each -> each + parts))
        .mapToDouble(machines -> leastSum(machines.toArray(), toll))
        .sum();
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
