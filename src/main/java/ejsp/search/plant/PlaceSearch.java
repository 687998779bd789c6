package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.search.plant.Itineraries.Itinerary;
import java.util.stream.Stream;

/**
 * Tries one operation of a job that is being put in at each promising place of a machine's queue,
 * and at each speed. A place is priced from its two neighbours: the setups that it adds or saves,
 * and how far it pushes the next task past its latest end.
 */
final class PlaceSearch {
  private final Timetable table;
  private final Plant plant;
  private final Prices prices;
  private final Slack slack;
  private final Queues queues;
  private final Surcharges surcharges;

  /** The ways by which the job gets to the machine. The caller fills in the first so many. */
  final Booking[] arrivals;

  private int arrivalCount;
  private int operation;
  private int machine;

  /** The place at hand: its setup, that of the task after it, and what the two cost. */
  private double setup;

  private double nextSetup;
  private double setupCost;

  PlaceSearch(Timetable table, Slack slack, Queues queues, Surcharges surcharges) {
    this.table = table;
    this.slack = slack;
    this.queues = queues;
    this.surcharges = surcharges;
    plant = table.plant;
    prices = table.prices;
    arrivals =
        Stream.generate(Booking::new).limit(prices.tuning.waysKept()).toArray(Booking[]::new);
  }

  /** Adds to {@code found} each way that beats those that it has. */
  void find(int task, int onMachine, int count, Itineraries found) {
    operation = task;
    machine = onMachine;
    arrivalCount = count;
    double first = Double.POSITIVE_INFINITY;
    double cheapest = Double.POSITIVE_INFINITY;
    for (int way = 0; way < count; way++) {
      first = Math.min(first, arrivals[way].end);
      cheapest = Math.min(cheapest, arrivals[way].cost);
    }
    scan(first, cheapest + leastWorkCost(), found);
  }

  /** The least that it costs in lateness and makespan if the task ends at this time. */
  double lateness(int task, double end) {
    double complete = end + plant.leastLeft[task];
    return prices.ofLateness(table.shop.jobOf[task], complete)
        + (complete > slack.highest
            ? prices.ofMakespan(complete) - prices.ofMakespan(slack.highest)
            : 0);
  }

  private void scan(double firstArrival, double leastCost, Itineraries found) {
    double leastWork = plant.operationTime(operation, machine, plant.levels[machine].top());
    int before = table.prev[queues.firstAfter(machine, firstArrival + leastWork)];
    int left = PLANT.mostPlaces();
    do {
      double soonest = Math.max(firstArrival, table.end[before]) + leastWork;
      double lateness = lateness(operation, soonest);
      double room = found.cheapestBy(soonest) - leastCost - lateness;
      if (lateness > 0 && room < 0) {
        return;
      }
      priceSetups(before);
      if (setupCost + surcharges.overrun * leastOverrun(before, leastWork) < room) {
        tryPlace(before, found);
      }
      before = table.next[before];
    } while (table.isTask(before) && --left > 0);
  }

  private void priceSetups(int before) {
    int after = table.next[before];
    int family = table.shop.family[table.shop.jobOf[operation]];
    setup = plant.preparation(machine, table.exit[before], family, 0);
    nextSetup = table.isTask(after) ? plant.preparation(machine, family, table.entry[after], 0) : 0;
    double added = setup + nextSetup - table.preparation[after];
    setupCost =
        prices.ofPreparation(machine, 0, added)
            + surcharges.machineTime * added
            - surcharges.rebate();
  }

  private double leastOverrun(int before, double leastWork) {
    int after = table.next[before];
    return slack.overrun(
        after, table.end[before] + setup + leastWork + nextSetup + table.work[after]);
  }

  private void tryPlace(int before, Itineraries found) {
    for (int way = 0; way < arrivalCount; way++) {
      // If the job has to wait for the machine anyway, the cheaper of two arrivals is the better.
      boolean isBeaten =
          way + 1 < arrivalCount
              && arrivals[way + 1].end <= table.end[before]
              && arrivals[way + 1].cost <= arrivals[way].cost;
      if (!isBeaten && (way == 0 || arrivals[way].end < slack.latestEnd[table.next[before]])) {
        for (int level = plant.levels[machine].top(); level >= prices.slowest(machine); level--) {
          tryWay(before, way, level, found);
        }
      }
    }
  }

  private void tryWay(int before, int way, int level, Itineraries found) {
    Booking arrival = arrivals[way];
    double work = plant.operationTime(operation, machine, level);
    double end = plant.end(machine, arrival.end, table.end[before], setup, work);
    double lateness = lateness(operation, end);
    double limit = found.cheapestBy(end) - lateness;
    double cost = arrival.cost + setupCost + workCost(level, work);
    cost += cost < limit ? toFollower(table.next[before], end) : 0;
    if (cost < limit) {
      Itinerary added = found.add(end, cost + lateness);
      added.previous = way;
      added.trip.copy(arrival);
      added.operation.set(machine, level, before, end, cost);
    }
  }

  /** What it costs that the machine is free only then for what follows. */
  private double toFollower(int follower, double free) {
    if (table.isTask(follower)) {
      return surcharges.overrun
          * slack.overrun(follower, plant.end(machine, 0, free, nextSetup, table.work[follower]));
    }
    return prices.ofFinishing(machine, table.finish(machine), free);
  }

  private double workCost(int level, double work) {
    return prices.ofTask(machine, level, 0, work) + surcharges.machineTime * work;
  }

  private double leastWorkCost() {
    double least = Double.POSITIVE_INFINITY;
    for (int level = prices.slowest(machine); level < plant.levels[machine].count(); level++) {
      least = Math.min(least, workCost(level, plant.operationTime(operation, machine, level)));
    }
    return least;
  }
}
