package ejsp.replan;

import ejsp.check.Rule;
import ejsp.check.Violation;
import ejsp.schedule.Charge;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The trips and charges of a {@link Joined} schedule. An empty leg that began before a replan
 * belongs to its vehicle's next task, if that is its own.
 *
 * <p>A detour takes energy that no entry shows, so the checker cannot follow that battery. Nor does
 * one schedule allow a second charge before a trip, or one after the last, which a replan may
 * leave.
 */
final class JoinedFleet {
  /** A trip, a charge, or the empty leg of one. The purpose is alike for a task and its leg. */
  private record FleetEntry(
      Object task, String vehicle, List<Object> purpose, double from, double to) {}

  final List<Transport> transports = new ArrayList<>();
  final List<Charge> charges = new ArrayList<>();

  /** The tasks that follow a detour, as the checker names them. */
  final List<String> afterDetours = new ArrayList<>();

  private final Set<String> unfollowed = new HashSet<>();

  JoinedFleet(Tasks all, Tasks preparations) {
    Map<String, Double> free = new HashMap<>();
    for (FleetEntry entry : entries(all)) {
      double from = free.getOrDefault(entry.vehicle, 0.0);
      List<FleetEntry> legs =
          entries(preparations).stream()
              .filter(leg -> leg.vehicle.equals(entry.vehicle))
              .filter(leg -> leg.from >= from && leg.to <= entry.from + 1e-9)
              .toList();
      boolean isOwn = legs.stream().allMatch(leg -> leg.purpose.equals(entry.purpose));
      if (!isOwn) {
        unfollowed.add(entry.vehicle);
      }
      add(entry.task, isOwn && !legs.isEmpty() ? legs.get(0).from : entry.from, isOwn);
      free.put(entry.vehicle, entry.to);
    }
  }

  boolean isExcused(Violation fault) {
    String text = fault.message();
    return (fault.rule() == Rule.NEEDLESS_TASK && text.contains("followed by no trip"))
        || (text.contains("the battery") && unfollowed.stream().anyMatch(text::contains));
  }

  private void add(Object task, double emptyStart, boolean isOwn) {
    String name;
    if (task instanceof Transport trip) {
      name = "job " + trip.job() + " to step " + trip.step() + " by " + trip.vehicle();
      transports.add(
          new Transport(
              trip.job(),
              trip.step(),
              trip.vehicle(),
              trip.speed(),
              emptyStart,
              trip.pickup(),
              trip.dropoff()));
    } else {
      Charge stop = (Charge) task;
      name = "charge of " + stop.vehicle() + " at " + stop.charger();
      charges.add(
          new Charge(
              stop.vehicle(), stop.charger(), stop.speed(), emptyStart, stop.start(), stop.end()));
    }
    if (!isOwn) {
      afterDetours.add(name);
    }
  }

  private static List<FleetEntry> entries(Tasks tasks) {
    return Stream.concat(
            tasks.charges().stream().map(JoinedFleet::entry),
            tasks.transports().stream().map(JoinedFleet::entry))
        .sorted(Comparator.comparingDouble(FleetEntry::from).thenComparingDouble(FleetEntry::to))
        .toList();
  }

  private static FleetEntry entry(Charge each) {
    return new FleetEntry(
        each, each.vehicle(), List.of(each.charger(), each.speed()), each.emptyStart(), each.end());
  }

  private static FleetEntry entry(Transport each) {
    List<Object> purpose = List.of(each.job(), each.step(), each.speed());
    return new FleetEntry(each, each.vehicle(), purpose, each.emptyStart(), each.dropoff());
  }
}
