package ejsp.bounds;

import java.util.Arrays;

/**
 * A makespan bound for a choice of machines. No machine's load exceeds the makespan, so neither
 * does any weighted mean of the loads. That mean is lowest if each operation goes to the machine
 * where weight times duration is least, so any weights give a bound.
 *
 * <p>Each round raises the weights of the overloaded machines, which tends to raise the bound. This
 * also accounts for machines that differ in speed.
 */
final class WeightedLoad {
  static final Argument ARGUMENT = Argument.onMakespan("weighted load");

  private static final int MOST_ROUNDS = 300;
  private static final double MOST_LOOKS_AT_A_CHOICE = 2e7;
  private static final double FIRST_STEP = 0.5;
  private static final double LAST_STEP = 0.005;

  private final int[][] choices;

  /** By operation and position among its machines: the least time of its setup and work. */
  private final double[][] times;

  /** By machine: the least time before its first operation and after its last. */
  private final double[] margin;

  private final double[] weight;

  private WeightedLoad(Routes routes, double known) {
    int[] operations =
        Arrays.stream(routes.tasks).filter(task -> routes.shop.isOperation[task]).toArray();
    choices =
        Arrays.stream(operations).mapToObj(task -> routes.shop.choices[task]).toArray(int[][]::new);
    times =
        Arrays.stream(operations)
            .mapToObj(
                task ->
                    Arrays.stream(routes.shop.choices[task])
                        .mapToDouble(machine -> routes.least(task, machine))
                        .toArray())
            .toArray(double[][]::new);
    margin = new double[routes.shop.machineCount];
    // A machine may stay unused and have no head or tail, so its margin stays within the known
    // bound.
    Arrays.setAll(
        margin, machine -> Math.min(known, routes.leastHead(machine) + routes.leastTail(machine)));
    weight = new double[margin.length];
    Arrays.fill(weight, 1);
  }

  /** Returns the known bound on makespan, or a higher one. */
  static double raise(Routes routes, double known) {
    return routes.shop.isFlexible ? new WeightedLoad(routes, known).climb() : known;
  }

  private double climb() {
    double looks = Arrays.stream(choices).mapToInt(machines -> machines.length).sum();
    int rounds = (int) Math.min(MOST_ROUNDS, Math.ceil(MOST_LOOKS_AT_A_CHOICE / looks));
    double best = 0;
    for (int round = 0; round < rounds; round++) {
      double[] load = cheapestLoads();
      double mean = mean(load);
      best = Math.max(best, mean);
      double step = FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, (double) round / rounds);
      for (int machine = 0; machine < weight.length && mean > 0; machine++) {
        weight[machine] *= Math.exp(step * Math.min(1, load[machine] / mean - 1));
      }
    }
    return best;
  }

  private double[] cheapestLoads() {
    double[] load = margin.clone();
    for (int operation = 0; operation < choices.length; operation++) {
      int[] machines = choices[operation];
      double[] time = times[operation];
      int best = 0;
      for (int index = 1; index < machines.length; index++) {
        if (weight[machines[index]] * time[index] < weight[machines[best]] * time[best]) {
          best = index;
        }
      }
      load[machines[best]] += time[best];
    }
    return load;
  }

  private double mean(double[] load) {
    double sum = 0;
    for (int machine = 0; machine < load.length; machine++) {
      sum += weight[machine] * load[machine];
    }
    return sum / Arrays.stream(weight).sum();
  }
}
