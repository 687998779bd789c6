package ejsp.search;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A first plan by a priority rule: next comes the operation that can start its work first, setup
 * and travel included, with a head start for jobs that have much left to do. It takes the machine
 * on which it ends soonest, with its own time counted twice. Every trip goes to vehicle 0, so the
 * plan is meant for a relaxed {@link Network}.
 */
public final class Dispatching {

  private final CompiledShop shop;
  private final int[] machines;
  private final int[] nextTrip;
  private final ShopFloor floor;
  private final double[] workLeft;
  private final double urgency;

  private Dispatching(CompiledShop shop) {
    this.shop = shop;
    machines = shop.firstChoices();
    nextTrip = Arrays.copyOf(shop.firstTask, shop.jobCount);
    floor = new ShopFloor(shop);
    workLeft = new double[shop.jobCount];
    IntStream.range(0, shop.taskCount)
        .filter(task -> shop.isOperation[task])
        .forEach(task -> workLeft[shop.jobOf[task]] += leastWork(task));
    // A typical job with all its work ahead gets a head start of one typical operation.
    urgency = (double) shop.jobCount / shop.shop.operationCount();
  }

  public static Plan plan(CompiledShop shop) {
    return new Dispatching(shop).run();
  }

  private Plan run() {
    int[] order = new int[shop.taskCount];
    int count = 0;
    while (count < order.length) {
      int job = mostUrgent();
      order[count++] = nextTrip[job];
      order[count++] = nextTrip[job] + 1;
      process(job);
      if (nextTrip[job] == shop.lastTask(job)) {
        order[count++] = nextTrip[job];
      }
    }
    return new Plan(order, machines, shop.topLevels(machines));
  }

  private int mostUrgent() {
    int best = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int job = 0; job < shop.jobCount; job++) {
      if (nextTrip[job] < shop.lastTask(job)) {
        chooseMachine(job);
        double rank = start(job) - urgency * workLeft[job];
        if (rank < lowest) {
          best = job;
          lowest = rank;
        }
      }
    }
    return best;
  }

  private void chooseMachine(int job) {
    int operation = nextTrip[job] + 1;
    if (shop.choices[operation].length == 1) {
      return;
    }
    int best = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int machine : shop.choices[operation]) {
      machines[operation] = machine;
      double rank = start(job) + 2 * work(operation, machine) + travel(operation - 1);
      if (rank < lowest) {
        best = machine;
        lowest = rank;
      }
    }
    machines[operation] = best;
  }

  private double travel(int trip) {
    return shop.needsTrip(trip, machines)
        ? shop.distance[shop.origin(trip, machines)][shop.target(trip, machines)]
            / shop.vehicleLevels[0].topSpeed()
        : 0;
  }

  private double start(int job) {
    int machine = machines[nextTrip[job] + 1];
    return floor.startOn(machine, job, floor.ready(job) + travel(nextTrip[job]));
  }

  private void process(int job) {
    int operation = nextTrip[job] + 1;
    int machine = machines[operation];
    floor.travel(job, travel(nextTrip[job]));
    floor.process(operation, machine, shop.machineLevels[machine].top());
    workLeft[job] -= leastWork(operation);
    nextTrip[job] += 2;
  }

  private double leastWork(int operation) {
    return Arrays.stream(shop.choices[operation])
        .mapToDouble(machine -> work(operation, machine))
        .min()
        .orElseThrow();
  }

  private double work(int operation, int machine) {
    return shop.baseTime[operation][machine] / shop.machineLevels[machine].topSpeed();
  }
}
