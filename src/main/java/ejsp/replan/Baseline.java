package ejsp.replan;

import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.schedule.RisingRun;
import ejsp.schedule.Tasks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The repaired plan, and how far another plan is from it. New work is never in the wrong place. */
final class Baseline {
  /**
   * What a plan has changed.
   *
   * @param moved the tasks on another resource, and the fewest that explain the order of each queue
   */
  record Distance(BitSet moved, int operations, int trips, int speeds) {
    /** People mind a moved operation most, and another speed least. */
    static final Comparator<Distance> ORDER =
        Comparator.comparingInt(Distance::operations)
            .thenComparingInt(Distance::trips)
            .thenComparingInt(Distance::speeds);
  }

  final CompiledShop shop;
  final Plan plan;
  final int[] order;
  final int[] resources;
  final int[] levels;
  final Extras extras;

  /** By resource, machines first: its old tasks in their order. */
  final int[][] queues;

  /** By task: its place in that queue, or -1. */
  final int[] places;

  Baseline(CompiledShop shop, Plan repaired, Tasks old) {
    this.shop = shop;
    plan = repaired;
    order = repaired.order();
    resources = repaired.resources();
    levels = repaired.levels();
    extras = repaired.extras(shop);
    Set<List<Object>> steps = new HashSet<>();
    old.operations().forEach(entry -> steps.add(List.of(entry.job(), entry.step(), true)));
    old.transports().forEach(entry -> steps.add(List.of(entry.job(), entry.step(), false)));
    IntStream oldTasks =
        Arrays.stream(order)
            .filter(task -> shop.isNeeded(task, resources))
            .filter(
                task ->
                    steps.contains(
                        List.of(
                            shop.jobs.get(shop.jobOf[task]).id(),
                            shop.step(task),
                            shop.isOperation[task])));
    queues = byLine(oldTasks);
    places = new int[shop.taskCount];
    Arrays.fill(places, -1);
    for (int[] queue : queues) {
      IntStream.range(0, queue.length).forEach(place -> places[queue[place]] = place);
    }
  }

  /** The number of the task's old resource, machines first. */
  int line(int task) {
    return resources[task] + (shop.isOperation[task] ? 0 : shop.machineCount);
  }

  Distance to(Plan other) {
    int[] itsResources = other.resources();
    int[] itsLevels = other.levels();
    BitSet moved = new BitSet();
    IntStream.Builder stayed = IntStream.builder();
    int otherSpeeds = 0;
    for (int task : other.order()) {
      if (places[task] >= 0 && shop.isNeeded(task, itsResources)) {
        moved.set(task);
        if (itsResources[task] == resources[task]) {
          stayed.add(task);
          otherSpeeds += itsLevels[task] == levels[task] ? 0 : 1;
        }
      }
    }
    for (int[] queue : byLine(stayed.build())) {
      BitSet inOrder =
          RisingRun.longestIn(
              Arrays.stream(queue).map(task -> places[task]).toArray(), at -> false);
      inOrder.stream().forEach(at -> moved.clear(queue[at]));
    }
    int operations = (int) moved.stream().filter(task -> shop.isOperation[task]).count();
    return new Distance(moved, operations, moved.cardinality() - operations, otherSpeeds);
  }

  private int[][] byLine(IntStream tasks) {
    IntStream.Builder[] lines =
        Stream.generate(IntStream::builder)
            .limit(shop.ready.length)
            .toArray(IntStream.Builder[]::new);
    tasks.forEach(task -> lines[line(task)].add(task));
    return Arrays.stream(lines).map(line -> line.build().toArray()).toArray(int[][]::new);
  }
}
