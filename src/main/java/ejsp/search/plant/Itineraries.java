package ejsp.search.plant;

import java.util.stream.Stream;

/**
 * The best ways found for a job up to one of its operations: none is both later and dearer than
 * another. They are sorted from the earliest to the cheapest.
 */
final class Itineraries {
  /** One way: its last trip and operation, and the way up to the operation before. */
  static final class Itinerary {
    final Booking trip = new Booking();
    final Booking operation = new Booking();
    int previous;

    /** The operation's cost so far, and the least that ending so late will cost. */
    double outlook;
  }

  private final Itinerary[] ways;
  private int size;

  Itineraries(int capacity) {
    ways = Stream.generate(Itinerary::new).limit(capacity + 1L).toArray(Itinerary[]::new);
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  Itinerary get(int index) {
    return ways[index];
  }

  /** The lowest outlook of a way that ends by this time. */
  double cheapestBy(double time) {
    for (int index = size - 1; index >= 0; index--) {
      if (ways[index].operation.end <= time) {
        return ways[index].outlook;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Makes room for a way that is cheaper than {@link #cheapestBy} its end. The caller fills it in.
   */
  Itinerary add(double end, double outlook) {
    int place = 0;
    while (place < size && ways[place].operation.end < end) {
      place++;
    }
    while (place < size && ways[place].outlook >= outlook) {
      remove(place);
    }
    Itinerary added = ways[size];
    System.arraycopy(ways, place, ways, place + 1, size++ - place);
    ways[place] = added;
    added.operation.end = end;
    added.outlook = outlook;
    if (size == ways.length) {
      remove(leastUseful());
    }
    return added;
  }

  /** The way that covers the smallest area by itself. The earliest and the cheapest stay. */
  private int leastUseful() {
    int worst = 1;
    for (int index = 2; index < size - 1; index++) {
      worst = area(index) < area(worst) ? index : worst;
    }
    return worst;
  }

  private double area(int index) {
    return (ways[index + 1].operation.end - ways[index].operation.end)
        * (ways[index - 1].outlook - ways[index].outlook);
  }

  private void remove(int index) {
    Itinerary spare = ways[index];
    System.arraycopy(ways, index + 1, ways, index, --size - index);
    ways[size] = spare;
  }
}
