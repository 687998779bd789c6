package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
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
import java.util.stream.IntStream;

/** Each vehicle's tour, which tells every trip where its empty leg starts. */
final class Tours {
  final List<Link> links = new ArrayList<>();
  final Driving driving;

  /** By trip. There are none without batteries. */
  final List<Detour> detours = new ArrayList<>();

  /** By trip: when its empty leg starts. There are none if it can always end just at the pickup. */
  final List<IntVar> emptyStarts = new ArrayList<>();

  private final Timeline time;
  private final Placement placement;
  private final Fleet fleet;
  private final CpModel model;
  private final Routes routes;
  private final int[] trips;

  /** By trip: when its vehicle sets out. It is there together with the start of the empty leg. */
  private final List<IntVar> departures = new ArrayList<>();

  /** By trip: the time of its empty leg, and the number of its vehicle. */
  private final IntVar[] emptyLeg;

  private final IntVar[] vehicle;

  /**
   * By trip: the time from when its vehicle sets out, for a charger or for the job, to its pickup.
   */
  private final LinearArgument[] lead;

  /** By trip and vehicle: whether the trip opens that vehicle's tour; null if it cannot. */
  private final Literal[][] opens;

  Tours(Timeline time, Placement placement, Fleet fleet, Bill bill) {
    this.time = time;
    this.placement = placement;
    this.fleet = fleet;
    model = time.model;
    routes = time.routes;
    trips = routes.trips;
    emptyLeg = new IntVar[trips.length];
    Arrays.setAll(emptyLeg, trip -> time.newTime());
    lead = new LinearArgument[trips.length];
    boolean setsOutEarly = fleet.everCloses() || time.scope.waits || routes.shop.charging != null;
    Arrays.setAll(lead, trip -> setsOutEarly ? setOut(trip) : emptyLeg[trip]);
    vehicle = new IntVar[trips.length];
    Arrays.setAll(vehicle, this::numberVehicle);
    opens = new Literal[trips.length][routes.shop.vehicleCount];
    driving = new Driving(time, placement, fleet, bill);

    Parking parking = new Parking(time, placement, fleet);
    MultipleCircuitConstraint tours = model.addMultipleCircuit();
    for (int trip = 0; trip < trips.length; trip++) {
      time.budget.requireLeft();
      Map<Integer, LinearExprBuilder> parked = parking.before(trip, choosePredecessor(trip, tours));
      driving.drive(
          trip, routes.shop.charging == null ? parked : chargeFirst(trip, parked), emptyLeg[trip]);
    }
    if (Arrays.stream(trips).allMatch(routes.ways::isOptional)) {
      // The solver demands at least one tour, so here is one without a trip.
      tours.addArc(0, trips.length + 1, model.trueLiteral());
      tours.addArc(trips.length + 1, 0, model.trueLiteral());
    }
    openOneTourEach();
    IntStream.range(0, time.scope.kinds.length).forEach(driving::measureStandby);
    if (time.scope.waits) {
      IntStream.range(0, trips.length).forEach(trip -> driving.price(trip, emptyStarts.get(trip)));
      detours.forEach(detour -> detour.price(bill));
    }
  }

  /** Allows a charge before the trip. Returns by place whether the empty leg then starts there. */
  private Map<Integer, LinearExprBuilder> chargeFirst(
      int trip, Map<Integer, LinearExprBuilder> parked) {
    Detour detour = new Detour(time, fleet, trip, parked, departures.get(trip));
    detours.add(detour);
    detour.visits.forEach(each -> driving.driveToCharger(each.chosen(), each.gear(), each.ticks()));

    model.addLessOrEqual(detour.end, emptyStarts.get(trip));
    model.addEquality(detour.end, emptyStarts.get(trip)).onlyEnforceIf(detour.isMade.not());
    return detour.leftAt;
  }

  /**
   * An empty leg needs open time of its own, which may be long before the pickup. Returns the lead.
   */
  private LinearExpr setOut(int trip) {
    IntVar start = time.newTime();
    IntVar arrival = time.timeOf(LinearExpr.newBuilder().add(start).add(emptyLeg[trip]));
    IntVar pickup = time.begin[trips[trip]];
    model.addLessOrEqual(arrival, pickup);
    fleet.stayOpen(trip, start, arrival);
    emptyStarts.add(start);
    IntVar departure = routes.shop.charging == null ? start : time.newTime();
    departures.add(departure);
    return LinearExpr.newBuilder().add(pickup).addTerm(departure, -1).build();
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
