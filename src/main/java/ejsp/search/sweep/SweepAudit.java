package ejsp.search.sweep;

import ejsp.plan.CompiledShop;
import ejsp.plan.ShopFloor;
import ejsp.search.Audit;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;
import ejsp.search.graph.Rates;
import java.util.Arrays;

/**
 * Decodes the whole plan in the middle of a sweep, and holds a move to its word: the price has
 * changed as predicted, and every job and resource finishes under its ceiling. For assertions only.
 */
final class SweepAudit {
  private final Graph graph;
  private final Network network;
  private final CompiledShop shop;
  private final ShopFloor floor;
  private final int[] resources;

  /** By resource and by job: the next node to play. */
  private final int[] onResource;

  private final int[] inJob;

  /** The decoded price before the move at hand, and the size of its terms. */
  private double price;

  private double scale;

  SweepAudit(Graph graph) {
    this.graph = graph;
    network = graph.network;
    shop = network.shop;
    floor = new ShopFloor(shop);
    resources = new int[shop.taskCount];
    onResource = new int[network.resourceCount];
    inJob = new int[shop.jobCount];
  }

  /** Call it after new ceilings are drawn. Returns true. */
  boolean restart() {
    play();
    price = decodedPrice();
    return true;
  }

  /** Call it after each accepted move. Returns true, or throws. */
  boolean confirms(double predictedChange) {
    double before = price;
    double scaleBefore = scale;
    restart();
    Audit.requireSame("a move's price", predictedChange, price - before, scale + scaleBefore);
    double timeScale = floor.makespan() + graph.time[network.finish(0)];
    for (int resource = 0; resource < onResource.length; resource++) {
      double ceiling = graph.latestEnd(graph.closing[resource]);
      Audit.requireAtMost(
          "a resource's finish", ceiling, floor.free(resource), timeScale + ceiling);
    }
    for (int job = 0; job < inJob.length; job++) {
      double ceiling = graph.latestEnd(network.finish(job));
      Audit.requireAtMost("a job's completion", ceiling, floor.ready(job), timeScale + ceiling);
    }
    return true;
  }

  /** What idle time and energy would cost if each resource stood by until its ceiling. */
  private double decodedPrice() {
    Rates rates = graph.rates;
    double total = rates.idleTime * floor.idleTime() + rates.energy * floor.energy();
    scale = total;
    for (int resource = 0; resource < onResource.length; resource++) {
      double ceiling = graph.time[graph.closing[resource]];
      total += rates.finishing[resource] * (ceiling - floor.free(resource));
      scale += rates.finishing[resource] * (ceiling + floor.free(resource));
    }
    return total;
  }

  /** Plays the tasks in an order that keeps those of all jobs and resources. */
  private void play() {
    floor.reset();
    System.arraycopy(network.machineOf, 0, resources, 0, resources.length);
    Arrays.setAll(onResource, resource -> graph.next[network.opening(resource)]);
    Arrays.setAll(inJob, job -> network.jobNext[network.release(job)]);
    for (int left = network.size; left > 0; ) {
      int played = 0;
      for (int resource = 0; resource < onResource.length; resource++) {
        played += playWhatIsReady(resource);
      }
      if (played == 0) {
        throw new AssertionError("a move has made tasks wait for each other in a circle");
      }
      left -= played;
    }
    for (int job = 0; job < inJob.length; job++) {
      floor.travel(job, network.travel[network.finish(job)]);
    }
  }

  private int playWhatIsReady(int resource) {
    int played = 0;
    int task = onResource[resource];
    for (; network.isTask(task) && inJob[shop.jobOf[task]] == task; task = graph.next[task]) {
      resources[task] = resource - (network.isMachine(resource) ? 0 : shop.machineCount);
      floor.travel(shop.jobOf[task], network.travel[task]);
      floor.advance(task, resources, graph.level[task]);
      inJob[shop.jobOf[task]] = network.jobNext[task];
      played++;
    }
    onResource[resource] = task;
    return played;
  }
}
