package ejsp.replan;

import ejsp.shop.State;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How each job and resource stood before its latest task, in case that has to be abandoned. */
final class Fallback {
  private final Map<String, State.OfJob> jobs;
  private final Map<String, State.OfMachine> machines;
  private final Map<String, State.OfVehicle> vehicles;

  /** Takes that of the last replan, whose tasks may still be running. */
  Fallback(State earlier) {
    jobs = new LinkedHashMap<>(earlier.jobs());
    machines = new LinkedHashMap<>(earlier.machines());
    vehicles = new LinkedHashMap<>(earlier.vehicles());
  }

  void job(String id, int done, @Nullable String location) {
    jobs.put(id, new State.OfJob(done, location, 0));
  }

  void machine(String id, @Nullable String setUpFor) {
    machines.put(id, new State.OfMachine(setUpFor, 0));
  }

  /** For a trip or a charge, this is how the vehicle stood after the empty leg. */
  void vehicle(String id, State.OfVehicle stood) {
    vehicles.put(id, new State.OfVehicle(stood.location(), 0, stood.charge()));
  }

  /** Only for what is still busy in this state. */
  State within(State state) {
    return new State(
        state.now(),
        busy(jobs, state.jobs(), State.OfJob::ready),
        busy(machines, state.machines(), State.OfMachine::ready),
        busy(vehicles, state.vehicles(), State.OfVehicle::ready));
  }

  private static <T> Map<String, T> busy(
      Map<String, T> before, Map<String, T> now, ToDoubleFunction<T> ready) {
    Map<String, T> kept = new LinkedHashMap<>(before);
    kept.keySet().removeIf(id -> !now.containsKey(id) || ready.applyAsDouble(now.get(id)) == 0);
    return kept;
  }
}
