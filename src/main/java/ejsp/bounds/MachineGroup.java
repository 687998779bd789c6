package ejsp.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Several machines, and the operations that have to run on one of them.
 *
 * @param members the machines
 */
public record MachineGroup(List<Integer> members, List<Integer> operations) {
  static final Argument ARGUMENT = Argument.onMakespan("load of a group");

  /** Limits the time spent, since each group takes a pass over all operations. */
  private static final int MOST_GROUPS = 50;

  /**
   * All machines together, and the commonest sets of choices. Each has fewer machines than
   * operations.
   */
  public static List<MachineGroup> of(Routes routes) {
    if (!routes.shop.isFlexible) {
      return List.of();
    }
    Map<BitSet, List<Integer>> bySet = operationsBySet(routes);
    BitSet all = new BitSet();
    bySet.keySet().forEach(all::or);
    Stream<BitSet> commonestFirst =
        bySet.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
            .map(Map.Entry::getKey)
            .filter(set -> set.cardinality() > 1);
    return Stream.concat(Stream.of(all), commonestFirst)
        .distinct()
        .limit(MOST_GROUPS)
        .map(set -> new MachineGroup(set.stream().boxed().toList(), within(set, bySet)))
        .filter(group -> group.operations.size() > group.machines())
        .toList();
  }

  /** Those groups, and each machine with the operations that no other can do. */
  static List<MachineGroup> withSingles(Routes routes) {
    return Stream.concat(
            of(routes).stream(),
            IntStream.range(0, routes.shop.machineCount).mapToObj(each -> alone(routes, each)))
        .toList();
  }

  private static MachineGroup alone(Routes routes, int machine) {
    return new MachineGroup(
        List.of(machine), Arrays.stream(routes.tiedTo(machine)).boxed().toList());
  }

  static double highestBound(Routes routes) {
    return of(routes).stream().mapToDouble(group -> group.bound(routes)).max().orElse(0);
  }

  public int machines() {
    return members.size();
  }

  /**
   * A makespan bound that gives every operation its least time on any machine. Some best schedule
   * of that easier problem uses all machines, so each adds a head and a tail.
   */
  private double bound(Routes routes) {
    double load = operations.stream().mapToDouble(routes::least).sum();
    double shared = (lowestSum(routes::head) + load + lowestSum(routes::tail)) / machines();
    return Math.max(shared, lateLoad(routes));
  }

  private double lowestSum(ToDoubleFunction<Integer> time) {
    return operations.stream().mapToDouble(time).sorted().limit(machines()).sum();
  }

  /** Shares out only the operations with late heads, since early ones would lower the bound. */
  private double lateLoad(Routes routes) {
    List<Integer> latestFirst = new ArrayList<>(operations);
    latestFirst.sort(Comparator.comparingDouble(task -> -routes.head(task)));
    double load = 0;
    double tail = Double.POSITIVE_INFINITY;
    double bound = 0;
    for (int task : latestFirst) {
      load += routes.least(task);
      tail = Math.min(tail, routes.tail(task));
      bound = Math.max(bound, routes.head(task) + load / machines() + tail);
    }
    return bound;
  }

  private static Map<BitSet, List<Integer>> operationsBySet(Routes routes) {
    Map<BitSet, List<Integer>> bySet = new LinkedHashMap<>();
    for (int task : routes.tasks) {
      if (routes.shop.isOperation[task]) {
        BitSet set = new BitSet();
        Arrays.stream(routes.shop.choices[task]).forEach(set::set);
        bySet.computeIfAbsent(set, unused -> new ArrayList<>()).add(task);
      }
    }
    return bySet;
  }

  private static List<Integer> within(BitSet machines, Map<BitSet, List<Integer>> bySet) {
    return bySet.entrySet().stream()
        .filter(entry -> entry.getKey().stream().allMatch(machines::get))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }
}
