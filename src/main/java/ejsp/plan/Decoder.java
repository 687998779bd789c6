package ejsp.plan;

import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import java.util.ArrayList;
import java.util.List;

/**
 * Plays a plan on a {@link ShopFloor}. Every task starts as early as possible, which is best for
 * every criterion.
 *
 * <p>{@code run} allocates nothing. A decoder keeps state, so each thread needs its own.
 */
public final class Decoder {
  private final CompiledShop shop;
  private final ShopFloor floor;

  public Decoder(CompiledShop shop) {
    this.shop = shop;
    floor = new ShopFloor(shop);
  }

  /** The plan's values. */
  public Objectives evaluate(Plan plan) {
    run(plan.order, plan.resource, plan.level);
    return objectives();
  }

  /** The plan's schedule. It means nothing unless its values {@link Objectives#exist}. */
  public Schedule decode(Plan plan) {
    List<Processing> operations = new ArrayList<>();
    List<Transport> transports = new ArrayList<>();
    floor.reset();
    for (int task : plan.order) {
      floor.advance(task, plan.resource, plan.level[task]);
      if (shop.isOperation[task]) {
        operations.add(processing(task, plan.resource[task], plan.level[task]));
      } else if (shop.needsTrip(task, plan.resource)) {
        transports.add(transport(task, floor.lastCarrier(), floor.lastCarrierLevel()));
      }
    }
    return new Schedule(objectives(), floor.energyTerms(), operations, transports);
  }

  /** Decodes the three arrays of a {@link Plan}. {@link #objectives} then has the values. */
  public void run(int[] order, int[] resource, int[] level) {
    floor.reset();
    floor.play(order, 0, order.length, resource, level);
  }

  /** The values of the last run. */
  public Objectives objectives() {
    return Objectives.of(shop.criteria, floor::value);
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

  private Transport transport(int task, int vehicle, int level) {
    return new Transport(
        jobId(task),
        shop.step(task),
        shop.shop.vehicles().get(vehicle).id(),
        shop.vehicleLevels[vehicle].speed[level],
        floor.lastPreparationStart(),
        floor.lastStart(),
        floor.ready(shop.jobOf[task]));
  }

  private String jobId(int task) {
    return shop.jobs.get(shop.jobOf[task]).id();
  }
}
