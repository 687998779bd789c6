package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.MultipleCircuitConstraint;
import ejsp.bounds.Routes;
import ejsp.exact.model.Sequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Each vehicle's tour, which tells every trip where its empty leg starts. */
final class Tours {
  final List<Link> links = new ArrayList<>();
  final Driving driving;

  private final Timeline time;
  private final Placement placement;
  private final Fleet fleet;
  private final CpModel model;
  private final Routes routes;
  private final int[] trips;

  /** By trip: the time of its empty leg, and the number of its vehicle. */
  private final IntVar[] emptyLeg;

  private final IntVar[] vehicle;

  /** By trip: the time from the start of its empty leg to its pickup. */
  private final IntVar[] lead;

  /** By trip and vehicle: whether the trip opens that vehicle's tour; null if it cannot. */
  private final Literal[][] opens;

  Tours(Timeline time, Placement placement, Fleet fleet) {
    this.time = time;
    this.placement = placement;
    this.fleet = fleet;
    model = time.model;
    routes = time.routes;
    trips = routes.trips;
    emptyLeg = new IntVar[trips.length];
    Arrays.setAll(emptyLeg, trip -> time.newTime());
    lead =
        fleet.everCloses()
            ? IntStream.range(0, trips.length)
                .mapToObj(this::driveEmptyWhileOpen)
                .toArray(IntVar[]::new)
            : emptyLeg;
    vehicle = new IntVar[trips.length];
    Arrays.setAll(vehicle, this::numberVehicle);
    opens = new Literal[trips.length][routes.shop.vehicleCount];
    driving = new Driving(time, placement, fleet);

    MultipleCircuitConstraint tours = model.addMultipleCircuit();
    for (int trip = 0; trip < trips.length; trip++) {
      time.budget.requireLeft();
      driving.drive(trip, parkingPlaces(trip, choosePredecessor(trip, tours)), emptyLeg[trip]);
    }
    if (Arrays.stream(trips).allMatch(routes.ways::isOptional)) {
      // The solver demands at least one tour, so here is one without a trip.
      tours.addArc(0, trips.length + 1, model.trueLiteral());
      tours.addArc(trips.length + 1, 0, model.trueLiteral());
    }
    openOneTourEach();
    IntStream.range(0, time.scope.kinds.length).forEach(driving::measureStandby);
  }

  /** An empty leg needs open time of its own, which may be a shift before the pickup. */
  private IntVar driveEmptyWhileOpen(int trip) {
    IntVar start = time.newTime();
    IntVar arrival = time.timeOf(LinearExpr.newBuilder().add(start).add(emptyLeg[trip]));
    IntVar pickup = time.begin[trips[trip]];
    model.addLessOrEqual(arrival, pickup);
    fleet.stayOpen(trip, start, arrival);
    return time.timeOf(LinearExpr.newBuilder().add(pickup).addTerm(start, -1));
  }

  /**
   * The number of the trip's vehicle. A trip that is not needed gets one beyond the last vehicle.
   */
  private IntVar numberVehicle(int trip) {
    int count = routes.shop.vehicleCount;
    IntVar number = model.newIntVar(0, routes.ways.isOptional(trips[trip]) ? count : count - 1, "");
    for (int index = 0; index < count; index++) {
      model.addEquality(number, index).onlyEnforceIf(fleet.carrier[trip][index]);
      model.addDifferent(number, index).onlyEnforceIf(fleet.carrier[trip][index].not());
    }
    return number;
  }

  /** Equations 11, 12 and 21: a trip follows another or opens a tour. Returns the links into it. */
  private List<Link> choosePredecessor(int trip, MultipleCircuitConstraint tours) {
    List<Link> into = new ArrayList<>();
    tours.addArc(trip + 1, 0, time.newChoice());
    placement.needed(trips[trip]).ifOpen(needed -> tours.addArc(trip + 1, trip + 1, needed.not()));
    model.addGreaterOrEqual(time.begin[trips[trip]], lead[trip]);
    waitForVehicle(trip);
    for (int from = -1; from < trips.length; from++) {
      int before = from < 0 ? Sequences.START : trips[from];
      if (time.mayLink(before, trips[trip])) {
        Literal chosen = time.newChoice();
        tours.addArc(from + 1, trip + 1, chosen);
        into.add(new Link(Sequences.FLEET, before, trips[trip], chosen));
        if (from < 0) {
          open(trip, chosen);
        } else {
          time.separate(before, trips[trip], lead[trip], chosen);
          model.addEquality(vehicle[from], vehicle[trip]).onlyEnforceIf(chosen);
        }
      }
    }
    links.addAll(into);
    return into;
  }

  /** No empty leg starts before its vehicle is ready. */
  private void waitForVehicle(int trip) {
    for (Fleet.Depot depot : fleet.depots(trip)) {
      if (depot.free() > 0) {
        depot
            .drives()
            .guard(
                model.addGreaterOrEqual(
                    time.begin[trips[trip]], LinearExpr.affine(lead[trip], 1, depot.free())));
      }
    }
  }

  /** By place: a sum that is 1 if the empty leg starts there. */
  private Map<Integer, LinearExprBuilder> parkingPlaces(int trip, List<Link> into) {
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
          left.guard(model.addImplication(link.chosen(), there));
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
    return routes.ways.parkingPlacesAfter(link.before());
  }

  private void open(int trip, Literal first) {
    for (int index = 0; index < opens[trip].length; index++) {
      opens[trip][index] = time.newChoice();
      model.addImplication(opens[trip][index], fleet.carrier[trip][index]);
    }
    model.addEquality(LinearExpr.sum(opens[trip]), first);
  }

  private void openOneTourEach() {
    for (int index = 0; index < routes.shop.vehicleCount; index++) {
      int column = index;
      model.addAtMostOne(
          Arrays.stream(opens).map(row -> row[column]).filter(Objects::nonNull).toList());
    }
  }
}
