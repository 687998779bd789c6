package ejsp.shop;

import ejsp.Internal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where things stand in a shop whose work is under way. Each map goes by id, and what it leaves out
 * stands as at the start. Work that is running counts as done, and its end is the ready time of its
 * machine or vehicle, and with any lag that of its job.
 *
 * @param now nothing starts before it
 */
public record State(
    double now,
    Map<String, OfJob> jobs,
    Map<String, OfMachine> machines,
    Map<String, OfVehicle> vehicles,
    Map<String, OfCharger> chargers) {

  /**
   * How far a job has come.
   *
   * @param done how many of its operations are done; the others keep their numbers
   * @param location where it lies; null for the source
   */
  public record OfJob(int done, @Nullable String location, double ready) {
    public OfJob {
      if (done < 0) {
        throw new InvalidInputException("done is " + done + "; give a number of steps, from 0");
      }
      Require.amount("ready", ready);
    }
  }

  /**
   * From when a machine is free, and what its next setup starts from.
   *
   * @param setUpFor a family, or in a shop without families a job; null for the first setup
   */
  public record OfMachine(@Nullable String setUpFor, double ready) {
    public OfMachine {
      Require.amount("ready", ready);
    }
  }

  /**
   * From when a vehicle is free, and where.
   *
   * @param location null for the source
   * @param charge what its battery then holds; null if that is full, or it has none
   */
  public record OfVehicle(@Nullable String location, double ready, @Nullable Double charge) {
    public OfVehicle {
      Require.amount("ready", ready);
      if (charge != null) {
        Require.amount("charge", charge);
      }
    }

    /** A vehicle whose battery is full, if it has one. */
    public OfVehicle(@Nullable String location, double ready) {
      this(location, ready, null);
    }
  }

  /** From when a charger is free. */
  public record OfCharger(double ready) {
    public OfCharger {
      Require.amount("ready", ready);
    }
  }

  public State {
    Require.amount("now", now);
    jobs = Collections.unmodifiableMap(new LinkedHashMap<>(jobs));
    machines = Collections.unmodifiableMap(new LinkedHashMap<>(machines));
    vehicles = Collections.unmodifiableMap(new LinkedHashMap<>(vehicles));
    chargers = Collections.unmodifiableMap(new LinkedHashMap<>(chargers));
  }

  /** A state in which every charger is free. */
  public State(
      double now,
      Map<String, OfJob> jobs,
      Map<String, OfMachine> machines,
      Map<String, OfVehicle> vehicles) {
    this(now, jobs, machines, vehicles, Map.of());
  }

  /** A state in which nothing is done yet. */
  public static State at(double now) {
    return new State(now, Map.of(), Map.of(), Map.of());
  }

  /** The job's entry, whose ready time is also past now and its release. */
  @Internal
  public OfJob of(Job job) {
    OfJob stated = jobs.getOrDefault(job.id(), new OfJob(0, null, 0));
    return new OfJob(
        stated.done, stated.location, Math.max(Math.max(now, job.release()), stated.ready));
  }

  /** The machine's entry, whose ready time is also past now. */
  @Internal
  public OfMachine of(Machine machine) {
    OfMachine stated = machines.getOrDefault(machine.id(), new OfMachine(null, 0));
    return new OfMachine(stated.setUpFor, Math.max(now, stated.ready));
  }

  /** The vehicle's entry, whose ready time is also past now. */
  @Internal
  public OfVehicle of(Vehicle vehicle) {
    OfVehicle stated = vehicles.getOrDefault(vehicle.id(), new OfVehicle(null, 0));
    return new OfVehicle(stated.location, Math.max(now, stated.ready), stated.charge);
  }

  /** The charger's entry, whose ready time is also past now. */
  @Internal
  public OfCharger of(Charger charger) {
    return new OfCharger(
        Math.max(now, chargers.getOrDefault(charger.id(), new OfCharger(0)).ready));
  }

  /** What the vehicle's battery holds at first. Infinite if it has none. */
  @Internal
  public double chargeOf(Vehicle vehicle) {
    Battery battery = vehicle.battery();
    if (battery == null) {
      return Double.POSITIVE_INFINITY;
    }
    Double stated = of(vehicle).charge;
    return stated == null ? battery.capacity() : Math.min(stated, battery.capacity());
  }

  /**
   * Leaves out what the shop does not have, and forgets a setup for it. A charge is cut to what the
   * battery holds.
   */
  State within(Shop shop) {
    Set<String> setups = Set.copyOf(shop.setupNames());
    Map<String, OfMachine> known = only(machines, shop.machines(), Machine::id);
    known.replaceAll(
        (id, each) ->
            each.setUpFor == null || setups.contains(each.setUpFor)
                ? each
                : new OfMachine(null, each.ready));
    Map<String, OfVehicle> fleet = only(vehicles, shop.vehicles(), Vehicle::id);
    for (Vehicle vehicle : shop.vehicles()) {
      fleet.computeIfPresent(vehicle.id(), (id, each) -> withinBattery(vehicle, each));
    }
    return new State(
        now,
        only(jobs, shop.jobs(), Job::id),
        known,
        fleet,
        only(chargers, shop.chargers(), Charger::id));
  }

  private OfVehicle withinBattery(Vehicle vehicle, OfVehicle stated) {
    boolean hasCharge = stated.charge != null && vehicle.battery() != null;
    return new OfVehicle(stated.location, stated.ready, hasCharge ? chargeOf(vehicle) : null);
  }

  private static <T, S> Map<String, S> only(
      Map<String, S> entries, List<T> parts, Function<T, String> id) {
    Map<String, S> kept = new LinkedHashMap<>(entries);
    kept.keySet().retainAll(parts.stream().map(id).collect(Collectors.toSet()));
    return kept;
  }
}
