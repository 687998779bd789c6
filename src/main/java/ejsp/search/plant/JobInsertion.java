package ejsp.search.plant;

import ejsp.plan.CompiledShop;
import ejsp.search.Dice;
import ejsp.search.plant.Itineraries.Itinerary;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts a job into a timetable, with machines, vehicles, places and speeds chosen together. It goes
 * along the job's route and keeps a few ways to each operation, from the earliest to the cheapest.
 */
final class JobInsertion {
  private final Timetable table;
  private final CompiledShop shop;
  private final Slack slack;
  private final Queues queues;
  private final Surcharges surcharges;
  private final TripSearch trips;
  private final PlaceSearch places;

  /** By step. Entry 0 has one way, at the job's release. */
  private final Itineraries[] ways;

  private final Booking lastTrip = new Booking();

  JobInsertion(Timetable table, Slack slack, Dice dice) {
    this.table = table;
    this.slack = slack;
    shop = table.shop;
    queues = new Queues(table, slack);
    surcharges = new Surcharges(table.plant, table.prices, dice);
    trips = new TripSearch(table, slack, queues, surcharges);
    places = new PlaceSearch(table, slack, queues, surcharges);
    int mostSteps = IntStream.range(0, shop.jobCount).map(shop::operationsOf).max().orElseThrow();
    ways =
        Stream.generate(() -> new Itineraries(table.prices.tuning.waysKept()))
            .limit(mostSteps + 1L)
            .toArray(Itineraries[]::new);
  }

  /** The timetable's ends and the ceilings have to be up to date. Afterwards the ends are not. */
  void insert(int job, double temperature) {
    slack.update();
    queues.update();
    surcharges.draw(temperature);
    ways[0].clear();
    ways[0].add(shop.release[job], 0).operation.set(Timetable.NONE, 0, 0, shop.release[job], 0);
    int steps = shop.operationsOf(job);
    for (int step = 1; step <= steps; step++) {
      extend(transport(job, step), ways[step - 1], ways[step]);
    }
    book(job, steps, cheapestToSink(shop.lastTask(job), ways[steps]));
    table.setTravel(job);
  }

  private void extend(int transport, Itineraries from, Itineraries found) {
    found.clear();
    for (int machine : shop.choices[transport + 1]) {
      for (int way = 0; way < from.size(); way++) {
        carry(transport, from.get(way), shop.location[machine], places.arrivals[way]);
      }
      places.find(transport + 1, machine, from.size(), found);
    }
  }

  /** The best of the ways. Its trip is left in {@link #lastTrip}. */
  private Itinerary cheapestToSink(int transport, Itineraries from) {
    Booking trip = places.arrivals[0];
    Itinerary best = from.get(0);
    double lowest = Double.POSITIVE_INFINITY;
    for (int index = 0; index < from.size(); index++) {
      Itinerary way = from.get(index);
      carry(transport, way, shop.sink < 0 ? location(transport, way) : shop.sink, trip);
      double cost = trip.cost + places.lateness(transport, trip.end);
      if (cost < lowest) {
        lowest = cost;
        best = way;
        lastTrip.copy(trip);
      }
    }
    return best;
  }

  private void carry(int transport, Itinerary way, int target, Booking trip) {
    double lag = way.operation.resource == Timetable.NONE ? 0 : shop.lag[transport - 1];
    trips.find(way.operation.end + lag, location(transport, way), target, trip);
    trip.cost += way.operation.cost;
  }

  /** From the last task back, so that two tasks for one place end up in the job's order. */
  private void book(int job, int steps, Itinerary last) {
    book(shop.lastTask(job), lastTrip, location(shop.lastTask(job), last), shop.sink);
    Itinerary way = last;
    for (int step = steps; step > 0; step--) {
      Itinerary previous = ways[step - 1].get(way.previous);
      int transport = transport(job, step);
      book(transport + 1, way.operation, shop.family[job], shop.family[job]);
      book(transport, way.trip, location(transport, previous), location(transport, way));
      way = previous;
    }
  }

  private void book(int task, Booking booking, int entry, int exit) {
    if (booking.resource != Timetable.NONE) {
      table.prepend(task, entry, exit);
      table.put(task, booking.resource, booking.level, booking.before);
      if (booking.followsCharge && table.recharges != null) {
        table.recharges.handOver(table.next[task], task);
      }
    }
  }

  /** Steps count from the first that the job has left. */
  private int transport(int job, int step) {
    return shop.firstTask[job] + 2 * (step - 1);
  }

  /** Where a way leaves the job that has this task. */
  private int location(int task, Itinerary way) {
    return way.operation.resource == Timetable.NONE
        ? shop.jobStart[shop.jobOf[task]]
        : shop.location[way.operation.resource];
  }
}
