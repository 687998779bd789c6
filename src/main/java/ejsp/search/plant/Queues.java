package ejsp.search.plant;

/** Each resource's tasks as a list, to find by bisection where a new task could go. */
final class Queues {
  private final Timetable table;
  private final Slack slack;

  /** One resource after another, each with its marker last. */
  private final int[] nodes;

  /** By resource, with one more entry: where its list starts. */
  private final int[] start;

  Queues(Timetable table, Slack slack) {
    this.table = table;
    this.slack = slack;
    nodes = new int[table.taskCount + table.plant.resourceCount];
    start = new int[table.plant.resourceCount + 1];
  }

  void update() {
    int count = 0;
    for (int resource = 0; resource < table.plant.resourceCount; resource++) {
      int node = table.marker(resource);
      do {
        node = table.next[node];
        nodes[count++] = node;
      } while (table.isTask(node));
      start[resource + 1] = count;
    }
  }

  /** The resource's first task that may end after this time, or else its marker. */
  int firstAfter(int resource, double time) {
    int low = start[resource];
    int high = start[resource + 1] - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (slack.latestEnd[nodes[middle]] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return nodes[low];
  }
}
