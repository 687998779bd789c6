package ejsp.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds tasks that wait for each other in a circle. Among tasks of length 0, the times alone would
 * not show that.
 */
final class CycleCheck {
  private static final int MOST_NAMED = 8;

  private static final class Node {
    final Object task;
    final List<Node> before = new ArrayList<>(2);
    final List<Node> after = new ArrayList<>(2);
    int waiting;

    Node(Object task) {
      this.task = task;
    }
  }

  private final Map<Object, Node> nodes = new LinkedHashMap<>();

  /** Adds the orders of some jobs, machines or vehicles. */
  void addOrders(Collection<? extends List<?>> orders) {
    for (List<?> order : orders) {
      Node previous = null;
      for (Object task : order) {
        Node node = nodes.computeIfAbsent(task, Node::new);
        // A repeated entry is reported as such, and not as waiting for itself.
        if (previous != null && previous != node) {
          previous.after.add(node);
          node.before.add(previous);
          node.waiting++;
        }
        previous = node;
      }
    }
  }

  void run(Findings findings) {
    Deque<Node> free =
        new ArrayDeque<>(nodes.values().stream().filter(node -> node.waiting == 0).toList());
    while (!free.isEmpty()) {
      for (Node next : free.pop().after) {
        if (--next.waiting == 0) {
          free.push(next);
        }
      }
    }
    stuck(nodes.values())
        .ifPresent(node -> findings.add(Rule.CYCLE, "%s", describe(circleBehind(node))));
  }

  private static Optional<Node> stuck(Collection<Node> nodes) {
    return nodes.stream().filter(node -> node.waiting > 0).findFirst();
  }

  /**
   * Finds a circle by walking back from a stuck task. Each waits for another stuck one, so the walk
   * must repeat a task.
   */
  private static List<Node> circleBehind(Node start) {
    Set<Node> seen = new LinkedHashSet<>();
    Node node = start;
    while (seen.add(node)) {
      node = stuck(node.before).orElseThrow();
    }
    List<Node> walk = new ArrayList<>(seen);
    return walk.subList(walk.indexOf(node), walk.size());
  }

  private static String describe(List<Node> circle) {
    String named =
        circle.stream()
            .limit(MOST_NAMED)
            .map(node -> Findings.words(node.task))
            .collect(Collectors.joining(" waits for "));
    return named
        + (circle.size() > MOST_NAMED
            ? ", and so on back to the first"
            : ", which waits for the first");
  }
}
