package ejsp.shop;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds ways that are beyond the fleet's {@link Reach}: each leg has to fit one open stretch of a
 * vehicle, and its battery.
 */
final class LongTrips {
  /** A trip that fits but for rounding is not refused. */
  private static final double ROUNDING = 1e-9;

  private final Layout layout;
  private final Reach reach;
  private final Map<String, String> locationOf = new HashMap<>();
  private final Map<String, Integer> places = new HashMap<>();

  private LongTrips(List<Machine> machines, Layout layout, Reach reach) {
    this.layout = layout;
    this.reach = reach;
    machines.forEach(machine -> locationOf.put(machine.id(), machine.location()));
    layout.locations().forEach(place -> places.put(place, places.size()));
  }

  /** Refuses jobs that have no way along their route, whichever machines are chosen. */
  static void refuse(References shop, State state, WallClock clock, Units units) {
    of(shop, state, clock, units).forEach(trips -> trips.refuse(shop.jobs(), state));
  }

  /** Describes what leaves some plans without a schedule. Empty if every plan has one. */
  static Optional<String> avoidable(References shop, State state, WallClock clock, Units units) {
    return of(shop, state, clock, units)
        .flatMap(trips -> trips.avoidable(shop.jobs(), state).stream())
        .findFirst()
        .or(() -> emptyBattery(shop));
  }

  private static Optional<String> emptyBattery(References shop) {
    if (shop.vehicles().stream().allMatch(each -> each.battery() == null)) {
      return Optional.empty();
    }
    return Optional.of(
        shop.chargers().isEmpty()
            ? "the batteries run out, and the shop has no charger; add one"
            : "a battery runs out before its vehicle is back at a charger; add a charger, or give it a larger battery or more charge to start with");
  }

  /** One for each rule by which a way can be too long. */
  private static Stream<LongTrips> of(References shop, State state, WallClock clock, Units units) {
    Layout layout = shop.layout();
    if (layout == null) {
      return Stream.empty();
    }
    return Stream.of(
            Carrier.furthest(shop, layout, clock), BatteryReach.of(shop, layout, state, units))
        .flatMap(Optional::stream)
        .map(reach -> new LongTrips(shop.machines(), layout, reach));
  }

  private void refuse(List<Job> jobs, State state) {
    Faults faults = new Faults();
    Set<List<List<String>>> seen = new HashSet<>();
    for (Job job : jobs) {
      List<List<String>> stops = stops(job, state);
      if (seen.add(stops)) {
        faults.check(() -> follow(job, state.of(job).done(), stops));
      }
    }
    faults.throwIfAny();
  }

  /** Describes a leg that is too long, and that only some plans need: an empty one, if any. */
  private Optional<String> avoidable(List<Job> jobs, State state) {
    List<List<List<String>>> routes =
        jobs.stream().map(job -> stops(job, state)).distinct().toList();
    Set<String> pickups = new LinkedHashSet<>();
    Set<String> standing = new LinkedHashSet<>(List.of(layout.source()));
    state.vehicles().values().forEach(each -> standing.add(layout.orSource(each.location())));
    Optional<String> loaded = Optional.empty();
    for (List<List<String>> stops : routes) {
      for (int stop = 1; stop < stops.size(); stop++) {
        pickups.addAll(stops.get(stop - 1));
        standing.addAll(stops.get(stop));
        if (loaded.isEmpty()) {
          loaded = tooLong(stops.get(stop - 1), stops.get(stop), true);
        }
      }
    }
    Optional<String> empty = tooLong(standing, pickups, false);
    return empty.isPresent() ? empty : loaded;
  }

  private void follow(Job job, int done, List<List<String>> stops) {
    List<String> here = stops.get(0);
    for (int step = 1; step < stops.size(); step++) {
      List<String> reached = reached(here, stops.get(step));
      if (reached.isEmpty()) {
        throw new InvalidInputException(
            "job %s, %s: %s"
                .formatted(
                    job.id(),
                    done + step > job.routing().size()
                        ? "after its last step"
                        : "step " + job.stepName(done + step),
                    tooLong(here, stops.get(step), true).orElseThrow()));
      }
      here = reached;
    }
  }

  /** Where the job may be: now, for each step that is left, and at the sink. */
  private List<List<String>> stops(Job job, State state) {
    State.OfJob progress = state.of(job);
    List<List<String>> stops =
        new ArrayList<>(List.of(List.of(layout.orSource(progress.location()))));
    for (Operation step : job.routing().subList(progress.done(), job.routing().size())) {
      stops.add(step.times().keySet().stream().map(locationOf::get).distinct().toList());
    }
    if (layout.sink() != null) {
      stops.add(List.of(layout.sink()));
    }
    return stops;
  }

  /** The targets to which a job can get from one of the origins. */
  private List<String> reached(List<String> origins, List<String> targets) {
    return targets.stream()
        .filter(to -> origins.stream().anyMatch(from -> share(from, to, true) <= 1 + ROUNDING))
        .toList();
  }

  /** Describes the first leg from an origin to a target that does not fit. */
  private Optional<String> tooLong(
      Collection<String> origins, Collection<String> targets, boolean loaded) {
    for (String from : origins) {
      for (String to : targets) {
        if (share(from, to, loaded) > 1) {
          return Optional.of(
              "no vehicle can %s from %s to %s %s"
                  .formatted(
                      loaded ? "carry a job" : "drive empty",
                      from,
                      to,
                      reach.complaint(place(from), place(to), loaded)));
        }
      }
    }
    return Optional.empty();
  }

  /** A job that stays where it is needs no trip. */
  private double share(String from, String to, boolean loaded) {
    return loaded && from.equals(to) ? 0 : reach.share(place(from), place(to), loaded);
  }

  private int place(String name) {
    return Objects.requireNonNull(places.get(name));
  }
}
