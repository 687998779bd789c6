package ejsp.bounds;

import ejsp.plan.OpenHours;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A tardiness bound from the busiest machines and groups of machines. The k-th job to leave one
 * cannot do so before its open time holds the k smallest loads. Jobs are matched to those ranks in
 * the cheapest way, and all others count as if they had the shop to themselves.
 */
final class Bottleneck {
  static final Argument ARGUMENT = Argument.onTardiness("bottleneck");

  /** Matching takes cubic time at worst. The jobs that are due last are left out. */
  private static final int MOST_JOBS = 150;

  private static final int MOST_TRIED = 3;

  /** All that one job does on the machines. */
  private record Load(int job, double head, double work, double tail) {
    Load plus(Load later) {
      return new Load(
          job, Math.min(head, later.head), work + later.work, Math.min(tail, later.tail));
    }
  }

  private final Routes routes;
  private final Capacity capacity = new Capacity();
  private final List<Load> loads;
  private final double head;

  private Bottleneck(Routes routes, OpenHours[] hours, MachineGroup group) {
    this.routes = routes;
    group.members().forEach(machine -> capacity.add(hours[machine], 1));
    Map<Integer, Load> byJob = new LinkedHashMap<>();
    for (int task : group.operations()) {
      int job = routes.shop.jobOf[task];
      // A setup ahead may have been done during any closed time before the job arrives.
      double start = routes.maySetUpAhead(task) ? routes.shop.now : routes.arrival(task);
      byJob.merge(job, new Load(job, start, routes.least(task), routes.tail(task)), Load::plus);
    }
    loads =
        byJob.values().stream()
            .filter(load -> routes.shop.jobs.get(load.job).due() != null)
            .sorted(Comparator.comparing(load -> routes.shop.jobs.get(load.job).due()))
            .limit(MOST_JOBS)
            .toList();
    head = loads.stream().mapToDouble(Load::head).min().orElse(routes.shop.now);
  }

  static double of(Routes routes) {
    OpenHours[] hours = OpenHours.byResource(routes.shop.shop);
    Map<Bottleneck, Double> ends = new LinkedHashMap<>();
    MachineGroup.withSingles(routes).stream()
        .map(group -> new Bottleneck(routes, hours, group))
        .forEach(
            each -> ends.put(each, each.endOf(each.loads.stream().mapToDouble(Load::work).sum())));
    return JobsAlone.of(routes)
        + ends.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
            .limit(MOST_TRIED)
            .mapToDouble(entry -> entry.getKey().addedTardiness())
            .max()
            .orElse(0);
  }

  private double endOf(double work) {
    return capacity.end(head, work);
  }

  private double addedTardiness() {
    double[] smallestFirst = loads.stream().mapToDouble(Load::work).sorted().toArray();
    for (int rank = 1; rank < smallestFirst.length; rank++) {
      smallestFirst[rank] += smallestFirst[rank - 1];
    }
    double[] ranks = Arrays.stream(smallestFirst).map(this::endOf).toArray();
    double[][] cost =
        loads.stream()
            .map(load -> Arrays.stream(ranks).map(end -> added(load, end)).toArray())
            .toArray(double[][]::new);
    return Transportation.matching(cost).total();
  }

  private double added(Load load, double leaves) {
    double alone = routes.earliestEnd(load.job);
    return Math.max(
        0,
        JobsAlone.safeTardiness(routes, load.job, leaves + load.tail)
            - routes.shop.jobs.get(load.job).tardiness(alone));
  }
}
