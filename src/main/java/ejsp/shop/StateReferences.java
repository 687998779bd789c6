package ejsp.shop;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that a state names only what its shop has. */
final class StateReferences {
  private static final double ROUNDING = 1e-9;

  private final Faults faults = new Faults();
  private final Map<String, Job> jobs = new LinkedHashMap<>();
  private final Set<String> machines;
  private final Map<String, Vehicle> vehicles = new LinkedHashMap<>();
  private final Set<String> chargers;
  private final Set<String> families;

  /** Null without vehicles, where places play no part. */
  private final @Nullable Set<String> locations;

  StateReferences(References shop) {
    shop.jobs().forEach(job -> jobs.put(job.id(), job));
    machines = ids(shop.machines(), Machine::id);
    shop.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
    chargers = ids(shop.chargers(), Charger::id);
    families = new LinkedHashSet<>(shop.families());
    Layout layout = shop.layout();
    locations =
        layout == null || vehicles.isEmpty() ? null : new LinkedHashSet<>(layout.locations());
  }

  void check(State state) {
    state.jobs().forEach((id, each) -> faults.check(() -> checkJob(id, each)));
    state.machines().forEach((id, each) -> faults.check(() -> checkMachine(id, each)));
    state.vehicles().forEach((id, each) -> faults.check(() -> checkVehicle(id, each)));
    state
        .chargers()
        .keySet()
        .forEach(id -> faults.check(() -> Require.known("state: charger", id, chargers)));
    faults.throwIfAny();
  }

  private void checkJob(String id, State.OfJob state) {
    Job job = jobs.get(id);
    if (job == null) {
      throw new InvalidInputException(
          "state: job '%s' is not in the shop; if it is cancelled, take it out of the state too"
              .formatted(id));
    }
    if (state.done() > job.routing().size()) {
      throw new InvalidInputException(
          "state: job %s has done %s, but its route has %s"
              .formatted(id, Numbers.count(state.done(), "step"), job.routing().size()));
    }
    checkLocation("job " + id, state.location());
  }

  private void checkMachine(String id, State.OfMachine state) {
    Require.known("state: machine", id, machines);
    if (state.setUpFor() != null) {
      Require.known(
          "state: machine " + id + ": setUpFor: " + (families.isEmpty() ? "job" : "family"),
          state.setUpFor(),
          families.isEmpty() ? jobs.keySet() : families);
    }
  }

  private void checkVehicle(String id, State.OfVehicle state) {
    Require.known("state: vehicle", id, vehicles.keySet());
    checkLocation("vehicle " + id, state.location());
    Double charge = state.charge();
    if (charge != null) {
      checkCharge(id, charge, Objects.requireNonNull(vehicles.get(id)).battery());
    }
  }

  private static void checkCharge(String id, double charge, @Nullable Battery battery) {
    if (battery == null) {
      throw new InvalidInputException(
          "state: vehicle %s has a charge, but no battery; give it one, or leave the charge out"
              .formatted(id));
    }
    if (charge > battery.capacity() * (1 + ROUNDING)) {
      throw new InvalidInputException(
          "state: vehicle %s has a charge of %s, but its battery holds %s"
              .formatted(id, Numbers.exact(charge), Numbers.exact(battery.capacity())));
    }
  }

  private void checkLocation(String owner, @Nullable String location) {
    if (location != null && locations != null) {
      Require.known("state: " + owner + ": location", location, locations);
    }
  }

  private static <T> Set<String> ids(List<T> parts, Function<T, String> id) {
    return new LinkedHashSet<>(parts.stream().map(id).toList());
  }
}
