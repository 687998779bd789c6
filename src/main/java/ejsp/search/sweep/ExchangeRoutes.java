package ejsp.search.sweep;

import ejsp.search.graph.Graph;
import ejsp.search.graph.Rates;

/**
 * Lets two vehicles with the same speeds exchange all their remaining trips, ceilings included.
 * Only the first empty legs change in length; the later trips change in cost alone.
 */
final class ExchangeRoutes {
  private final Graph graph;
  private final Draft draft;
  private final Lineup own;
  private final Lineup other;

  ExchangeRoutes(Graph graph, Draft draft) {
    this.graph = graph;
    this.draft = draft;
    own = new Lineup(graph);
    other = new Lineup(graph);
  }

  /** Makes the move if it meets the ceilings and its cost is within the allowance. */
  boolean attempt(int vehicle, int partner, double allowance) {

    if (graph.network.kind[vehicle] != graph.network.kind[partner]
        || !other.on(partner).resume(graph.front(vehicle))
        || !own.on(vehicle).resume(graph.front(partner))
        || !draft.price(own, other)) {
      return false;
    }
    double given = changeBehindFront(vehicle, partner);
    double taken = changeBehindFront(partner, vehicle);
    if (draft.change() + given + taken > allowance || !draft.apply()) {
      return false;
    }
    adoptRoute(vehicle);
    adoptRoute(partner);
    assert draft.isConfirmed(given + taken);
    return true;
  }

  private double changeBehindFront(int from, int to) {
    Rates rates = graph.rates;
    double change = (rates.finishing[to] - rates.finishing[from]) * graph.time[graph.closing[from]];
    if (rates.energy > 0) {
      for (int trip = graph.next[graph.front(from)];
          graph.network.isTask(trip);
          trip = graph.next[trip]) {
        change +=
            graph.rates.cost(
                    trip,
                    rates.mode(to, graph.level[trip]),
                    graph.network.gap(to, graph.prev[trip], trip))
                - graph.cost[trip];
      }
    }
    return change;
  }

  private void adoptRoute(int vehicle) {
    int node = graph.front(vehicle);
    for (; graph.network.isTask(node); node = graph.next[node]) {
      graph.resource[node] = vehicle;
      graph.cost[node] =
          graph.rates.cost(
              node,
              graph.rates.mode(vehicle, graph.level[node]),
              graph.network.gap(vehicle, graph.prev[node], node));
    }
    graph.resource[node] = vehicle;
    graph.closing[vehicle] = node;
  }
}
