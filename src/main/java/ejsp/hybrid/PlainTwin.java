package ejsp.hybrid;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.shop.Availability;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.util.Arrays;
import java.util.List;

/**
 * A plant without closed time, loading times, lags, setups ahead and batteries, and with its setups
 * by job. It has the same plans as the plant, and sweeps take it.
 */
final class PlainTwin {
  private PlainTwin() {}

  static CompiledShop of(CompiledShop plant) {
    Shop shop = plant.shop;
    return new CompiledShop(
        new Shop(
                shop.name(),
                shop.jobs().stream().map(PlainTwin::job).toList(),
                shop.machines().stream().map(machine -> machine(machine, plant.family)).toList(),
                shop.vehicles().stream()
                    .map(each -> new Vehicle(each.id(), each.speeds(), each.standbyPower()))
                    .toList(),
                shop.layout())
            .withTariff(shop.tariff()));
  }

  /**
   * How far the jobs of a plan are complete at other times in the twin, as a share of the time that
   * they spend in it.
   */
  static double error(CompiledShop plant, CompiledShop twin, Plan plan) {
    ShopFloor real = ShopFloor.after(plant, plan);
    ShopFloor plain = ShopFloor.after(twin, plan);
    double off = 0;
    double spent = 0;
    for (int job = 0; job < plant.jobCount; job++) {
      off += Math.abs(real.ready(job) - plain.ready(job));
      spent += plain.ready(job) - plant.release[job];
    }
    return off == 0 ? 0 : off / spent;
  }

  private static Job job(Job job) {
    List<Operation> steps = job.operations().stream().map(step -> step.withLag(0)).toList();
    return job.withRoute(job.release(), steps);
  }

  private static Machine machine(Machine machine, int[] family) {
    return machine
        .withSetups(byJob(machine.setups(), family), false)
        .withAvailability(Availability.ALWAYS);
  }

  private static Setups byJob(Setups setups, int[] family) {
    List<Double> first = Arrays.stream(family).mapToObj(setups::before).toList();
    if (setups.between().size() == 0) {
      return new Setups(first, Matrix.EMPTY);
    }
    return new Setups(
        first,
        Matrix.of(
            Arrays.stream(family)
                .mapToObj(
                    from ->
                        Arrays.stream(family).mapToDouble(to -> setups.between(from, to)).toArray())
                .toArray(double[][]::new)));
  }
}
