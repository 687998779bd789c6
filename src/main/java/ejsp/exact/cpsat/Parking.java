package ejsp.exact.cpsat;

import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import ejsp.exact.model.Sequences;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where a trip's vehicle stands before it, which follows from the trip's predecessor. */
record Parking(Timeline time, Placement placement, Fleet fleet) {
  /** By place: a sum that is 1 if the vehicle is there. */
  Map<Integer, LinearExprBuilder> before(int trip, List<Link> into) {
    if (into.stream().anyMatch(link -> dropoffs(link).length > 1)) {
      return chooseParkingPlace(trip, into);
    }
    Map<Integer, LinearExprBuilder> leftAt = new TreeMap<>();
    for (Link link : into) {
      leftAt.computeIfAbsent(dropoffs(link)[0], key -> LinearExpr.newBuilder()).add(link.chosen());
    }
    return leftAt;
  }

  /**
   * For predecessors with a choice of drop-offs. {@link Driving} ensures that only one place holds.
   */
  private Map<Integer, LinearExprBuilder> chooseParkingPlace(int trip, List<Link> into) {
    Map<Integer, Literal> leftAt = new TreeMap<>();
    for (Link link : into) {
      for (int place : dropoffs(link)) {
        Literal there = leftAt.computeIfAbsent(place, unused -> time.newChoice());
        for (Condition left : leavesVehicleAt(link, trip, place)) {
          left.guard(time.model.addImplication(link.chosen(), there));
        }
      }
    }
    Map<Integer, LinearExprBuilder> sums = new TreeMap<>();
    leftAt.forEach((place, there) -> sums.put(place, LinearExpr.newBuilder().add(there)));
    return sums;
  }

  /** The conditions under which a link's empty leg starts at the place. Any one will do. */
  private List<Condition> leavesVehicleAt(Link link, int trip, int place) {
    if (link.before() != Sequences.START) {
      return List.of(placement.endsAt(link.before(), place));
    }
    return dropoffs(link).length == 1
        ? List.of(Condition.ALWAYS)
        : fleet.depots(trip).stream()
            .filter(depot -> depot.place() == place)
            .map(Fleet.Depot::drives)
            .toList();
  }

  private int[] dropoffs(Link link) {
    return time.routes.ways.parkingPlacesAfter(link.before());
  }
}
