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
import org.jspecify.annotations.Nullable;

/**
 * Finds ways that fit no vehicle's shifts. A vehicle never pauses, so each leg has to fit one of
 * its open stretches. Breaks and outages end, so they never matter.
 */
final class LongTrips {
  /** A trip that fits but for rounding is not refused. */
  private static final double ROUNDING = 1e-9;

  private final Layout layout;
  private final WallClock clock;
  private final Carrier carrier;
  private final Map<String, String> locationOf = new HashMap<>();
  private final Map<String, Integer> places = new HashMap<>();

  private LongTrips(List<Machine> machines, Layout layout, Carrier carrier, WallClock clock) {
    this.layout = layout;
    this.carrier = carrier;
    this.clock = clock;
    machines.forEach(machine -> locationOf.put(machine.id(), machine.location()));
    layout.locations().forEach(place -> places.put(place, places.size()));
  }

  /** Empty if no way can be too long. */
  static Optional<LongTrips> of(
      List<Machine> machines,
      List<Vehicle> vehicles,
      @Nullable Layout layout,
      List<ShiftCalendar> calendars,
      WallClock clock) {
    return layout == null
        ? Optional.empty()
        : Carrier.furthest(vehicles, calendars)
            .map(carrier -> new LongTrips(machines, layout, carrier, clock));
  }

  /** Refuses jobs that have no way along their route, whichever machines are chosen. */
  void refuse(List<Job> jobs, State state) {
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
  Optional<String> avoidable(List<Job> jobs, State state) {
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
              "no vehicle can %s from %s to %s without a pause: %s"
                  .formatted(
                      loaded ? "carry a job" : "drive empty",
                      from,
                      to,
                      carrier.complaint(distance(from, to), loaded, clock)));
        }
      }
    }
    return Optional.empty();
  }

  /** A job that stays where it is needs no trip. */
  private double share(String from, String to, boolean loaded) {
    return loaded && from.equals(to) ? 0 : carrier.share(distance(from, to), loaded);
  }

  private double distance(String from, String to) {
    return layout
        .distances()
        .get(Objects.requireNonNull(places.get(from)), Objects.requireNonNull(places.get(to)));
  }
}
