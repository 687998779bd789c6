package ejsp.search.sweep;

import ejsp.search.Dice;
import ejsp.search.graph.Graph;

/** Exchanges a vehicle's next few trips for a few of another's. Either side may give none. */
final class ExchangeTrips {
  /**
   * Each row is one kind of exchange: the trips given, the trips taken, and how many of the
   * partner's trips stay in front of them. A row is drawn at random, so the kinds that pass most
   * often are listed several times.
   */
  private static final int[][] SHAPES = {
    {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, {1, 1, 0}, {1, 1, 0}, {1, 1, 0}, {0, 1, 0},
    {0, 1, 0}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}, {2, 1, 0}, {1, 2, 0}, {2, 0, 0}, {2, 2, 0}
  };

  private final Graph graph;
  private final Draft draft;
  private final Dice dice;
  private final Lineup own;
  private final Lineup other;

  ExchangeTrips(Graph graph, Draft draft, Dice dice) {
    this.graph = graph;
    this.draft = draft;
    this.dice = dice;
    own = new Lineup(graph);
    other = new Lineup(graph);
  }

  /** Makes the move if it meets the ceilings and its cost is within the allowance. */
  boolean attempt(int vehicle, int partner, double allowance) {
    int[] shape = SHAPES[dice.below(SHAPES.length)];
    int given = graph.front(vehicle);
    int taken = graph.ahead(graph.front(partner), shape[2]);
    return other.on(partner).add(graph.front(partner), shape[2])
        && other.add(given, shape[0])
        && other.resume(graph.ahead(taken, shape[1]))
        && own.on(vehicle).add(taken, shape[1])
        && own.resume(graph.ahead(given, shape[0]))
        && draft.price(own, other)
        && draft.applyWithin(allowance);
  }
}
