package ejsp.exact.model;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.schedule.Charge;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * A plan with the times at which the decoder starts its tasks and charges.
 *
 * @param plan with the vehicles, speeds and stops that it really has
 * @param preparation by task: the start of its setup or empty leg
 * @param work by task: its start or pickup
 * @param charges by trip: the one before it, if any
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record PlayedPlan(
    Plan plan, double makespan, double[] preparation, double[] work, Map<Integer, Charge> charges) {

  /** The plan must have a schedule. */
  public static PlayedPlan of(CompiledShop shop, Plan given) {
    Decoder decoder = new Decoder(shop);
    Schedule schedule = decoder.decode(given);
    PlayedPlan played =
        new PlayedPlan(
            decoder.settled(given),
            schedule.objectives().makespan(),
            new double[shop.taskCount],
            new double[shop.taskCount],
            new TreeMap<>());
    played.read(shop, schedule);
    return played;
  }

  /** All of its starts. */
  DoubleStream starts() {
    return DoubleStream.concat(
        DoubleStream.concat(Arrays.stream(preparation), Arrays.stream(work)),
        charges.values().stream()
            .flatMapToDouble(charge -> DoubleStream.of(charge.emptyStart(), charge.start())));
  }

  /** The decoder lists its entries in the plan's order. */
  private void read(CompiledShop shop, Schedule schedule) {
    Iterator<Processing> operations = schedule.operations().iterator();
    Iterator<Transport> trips = schedule.transports().iterator();
    Iterator<Charge> stops = schedule.charges().iterator();
    Extras extras = plan.extras(shop);
    int[] resources = plan.resources();
    for (int task : plan.order()) {
      if (shop.isOperation[task]) {
        Processing operation = operations.next();
        preparation[task] = operation.setupStart();
        work[task] = operation.start();
      } else if (shop.needsTrip(task, resources)) {
        Transport trip = trips.next();
        preparation[task] = trip.emptyStart();
        work[task] = trip.pickup();
        if (extras.stop(task).charges()) {
          charges.put(task, stops.next());
        }
      }
    }
  }
}
