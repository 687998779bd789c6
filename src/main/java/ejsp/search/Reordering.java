package ejsp.search;

/** Chooses and tries the moves that change orders, at the front of one resource. */
final class Reordering {
  private static final int TRIES_PER_TRIP = 2;
  static final int MOST_MOVES = 2 * TRIES_PER_TRIP;

  /** Of 16 tries at a trip, so many stay on its vehicle and so many exchange whole routes. */
  private static final int OWN_TRIES = 3;

  private static final int ROUTE_TRIES = 4;

  private final Network network;
  private final Agenda agenda;
  private final Dice dice;
  private final Postpone postpone;
  private final Advance advance;
  private final ExchangeTrips exchangeTrips;
  private final ExchangeRoutes exchangeRoutes;
  private long moves;

  Reordering(Graph graph, Draft draft, Agenda agenda, Dice dice) {
    this.agenda = agenda;
    this.dice = dice;
    network = graph.network;
    postpone = new Postpone(graph, draft, dice);
    advance = new Advance(graph, draft);
    exchangeTrips = new ExchangeTrips(graph, draft, dice);
    exchangeRoutes = new ExchangeRoutes(graph, draft);
  }

  long moves() {
    return moves;
  }

  /** Returns whether an order has changed. */
  boolean attempt(int resource, double temperature) {
    if (network.isMachine(resource) || network.shop.vehicleCount == 1) {
      return reinsert(resource, temperature * dice.exponential());
    }
    for (int left = TRIES_PER_TRIP; left > 0; left--) {
      int roll = dice.below(16);
      double allowance = temperature * dice.exponential();
      if (roll < OWN_TRIES
          ? reinsert(resource, allowance)
          : exchange(resource, roll < OWN_TRIES + ROUTE_TRIES, allowance)) {
        return true;
      }
    }
    return false;
  }

  private boolean reinsert(int resource, double allowance) {
    moves += 2;
    boolean moved = postpone.attempt(resource, allowance) || advance.attempt(resource, allowance);
    if (moved) {
      agenda.update(resource);
    }
    return moved;
  }

  private boolean exchange(int vehicle, boolean routes, double allowance) {
    moves++;
    int partner = network.machineCount + dice.below(network.shop.vehicleCount - 1);
    partner += partner >= vehicle ? 1 : 0;
    boolean moved =
        routes
            ? exchangeRoutes.attempt(vehicle, partner, allowance)
            : exchangeTrips.attempt(vehicle, partner, allowance);
    if (moved) {
      agenda.update(vehicle);
      agenda.update(partner);
    }
    return moved;
  }
}
