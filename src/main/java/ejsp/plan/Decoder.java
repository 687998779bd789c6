package ejsp.plan;

import ejsp.schedule.Charge;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Plays a plan on a {@link ShopFloor}. Every task starts as early as the plan's waits allow.
 * Without a tariff there are none, since no criterion gains by them.
 *
 * <p>{@code run} allocates nothing. A decoder keeps state, so each thread needs its own.
 */
public final class Decoder {
  private final CompiledShop shop;
  private final ShopFloor floor;

  /** For plans that say nothing of waits and stops. */
  private final Extras plain;

  public Decoder(CompiledShop shop) {
    this.shop = shop;
    floor = new ShopFloor(shop);
    plain = new Extras(shop);
  }

  /** The plan's values. */
  public Objectives evaluate(Plan plan) {
    begin(plan.order, plan.resource, plan.extras);
    floor.play(plan.order, 0, plan.order.length, plan.resource, plan.level);
    return objectives();
  }

  /** The plan's schedule. It means nothing unless its values {@link Objectives#exist}. */
  public Schedule decode(Plan plan) {
    List<Processing> operations = new ArrayList<>();
    List<Transport> transports = new ArrayList<>();
    List<Charge> charges = new ArrayList<>();
    begin(plan.order, plan.resource, plan.extras);
    for (int task : plan.order) {
      floor.advance(task, plan.resource, plan.level[task]);
      if (shop.isOperation[task]) {
        operations.add(processing(task, plan.resource[task], plan.level[task]));
      } else if (shop.needsTrip(task, plan.resource)) {
        transports.add(transport(task, floor.haulage.trip));
        lastCharge().ifPresent(charges::add);
      }
    }
    return new Schedule(objectives(), floor.energyTerms(), operations, transports, charges);
  }

  /** Decodes the three arrays of a {@link Plan}. {@link #objectives} then has the values. */
  public void run(int[] order, int[] resource, int[] level) {
    begin(order, resource, Extras.NONE);
    floor.play(order, 0, order.length, resource, level);
  }

  /** The values of the last run. */
  public Objectives objectives() {
    return Objectives.of(shop.criteria, floor::value);
  }

  /**
   * The plan as it is played: with the vehicle, the speed and the stop that each trip really has.
   * Those differ from the plan's where it leaves a charge open, or asks for what cannot be done.
   */
  public Plan settled(Plan plan) {
    int[] resource = plan.resources();
    int[] level = plan.levels();
    Extras extras = plan.extras(shop);
    begin(plan.order, plan.resource, plan.extras);
    for (int task : plan.order) {
      floor.advance(task, plan.resource, plan.level[task]);
      if (!shop.isOperation[task] && shop.needsTrip(task, plan.resource)) {
        resource[task] = floor.haulage.trip.vehicle;
        level[task] = floor.haulage.trip.level;
        extras.setStop(task, floor.haulage.stop);
      }
    }
    return new Plan(plan.order, resource, level, extras);
  }

  private void begin(int[] order, int[] resource, Extras extras) {
    if (!extras.suits(shop)) {
      plain.chargeAsNeeded(shop, order, resource);
    }
    floor.follow(extras.suits(shop) ? extras : plain);
    floor.reset();
  }

  private Optional<Charge> lastCharge() {
    BatteryLevels batteries = floor.haulage.batteries;
    Stop stop = floor.haulage.stop;
    if (batteries == null || !stop.charges()) {
      return Optional.empty();
    }
    NextTrip trip = floor.haulage.trip;
    return Optional.of(
        new Charge(
            shop.shop.vehicles().get(trip.vehicle).id(),
            shop.shop.chargers().get(stop.charger()).id(),
            trip.levels().speed[stop.level()],
            batteries.legStart,
            batteries.start,
            batteries.end));
  }

  private Processing processing(int task, int machine, int level) {
    return new Processing(
        jobId(task),
        shop.step(task),
        shop.shop.machines().get(machine).id(),
        shop.machineLevels[machine].speed[level],
        floor.lastPreparationStart(),
        floor.lastStart(),
        floor.free(machine));
  }

  private Transport transport(int task, NextTrip trip) {
    return new Transport(
        jobId(task),
        shop.step(task),
        shop.shop.vehicles().get(trip.vehicle).id(),
        trip.levels().speed[trip.level],
        floor.lastPreparationStart(),
        floor.lastStart(),
        floor.ready(shop.jobOf[task]));
  }

  private String jobId(int task) {
    return shop.jobs.get(shop.jobOf[task]).id();
  }
}
