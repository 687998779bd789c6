package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.plan.Method;
import ejsp.plan.OpenHours;
import ejsp.schedule.Objective;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The least energy of the schedules that end by some time: each task at its cheapest speed, with
 * the least setups, empty legs and standby.
 *
 * <p>Every machine, the fleet and every job have only so much time until then. If tasks pay a rent
 * for it, and all that time is paid back, no schedule gains. So any rents give a bound, and those
 * of the overfull are raised round by round until faster speeds pay.
 */
public final class EnergyBound {
  static final Argument ARGUMENT =
      new Argument("cheapest speeds", Objective.ENERGY, Method.ENERGY_BOUND);

  private static final int MOST_ROUNDS = 40;
  private static final double MOST_LOOKS_AT_A_TASK = 4e4;
  private static final double LAST_STEP = 0.03;

  /** The share of what is paid back that its rounding may be. */
  private static final double NOISE = 1e-10;

  private final Routes routes;
  private final CompiledShop shop;
  private final OpenHours[] hours;
  private final Outlay outlay;
  private final double atAnyTime;

  /** The shop's rules must be known to {@link Method#ENERGY_BOUND}. */
  public EnergyBound(Routes routes) {
    this.routes = routes;
    shop = routes.shop;
    hours = OpenHours.byResource(shop.shop);
    IdleBound waits = new IdleBound(routes);
    outlay = new Outlay(routes, waits);
    atAnyTime = outlay.least() + Standby.beyondFirstWaits(routes, waits, outlay.setups);
  }

  /**
   * A call starts from the rents of the one before, so near makespans do best one after another.
   */
  public double by(double makespan) {
    double best = atAnyTime;
    if (Double.isFinite(makespan)) {
      double[] room = room(makespan);
      double rounds =
          Math.max(5, Math.min(MOST_ROUNDS, MOST_LOOKS_AT_A_TASK / (1 + shop.taskCount)));
      for (int round = 0; round < rounds; round++) {
        double back =
            IntStream.range(0, room.length).mapToDouble(at -> outlay.rent[at] * room[at]).sum();
        best = Math.max(best, outlay.least() - back * (1 + NOISE));
        adjustRents(room, Math.pow(LAST_STEP, round / rounds));
      }
    }
    return Rounding.safe(routes, Objective.ENERGY, best);
  }

  /** Rents are powers, so a step is a share of the highest power that time could save. */
  private void adjustRents(double[] room, double step) {
    double ofMachines =
        Arrays.stream(shop.machineLevels).mapToDouble(EnergyBound::topPower).average().orElse(0);
    double ofFleet =
        Arrays.stream(shop.vehicleLevels).mapToDouble(EnergyBound::topPower).average().orElse(0);
    for (int at = 0; at < room.length; at++) {
      double power =
          at < outlay.fleet
              ? topPower(shop.machineLevels[at])
              : at == outlay.fleet ? ofFleet : ofMachines;
      double longer = Math.max(outlay.time[at], room[at]);
      double overfull = longer > 0 ? (outlay.time[at] - room[at]) / longer : 0;
      outlay.rent[at] = Math.max(0, outlay.rent[at] + step * power * overfull);
    }
  }

  private static double topPower(Levels levels) {
    return levels.power[levels.top()];
  }

  /** The time that each machine, the fleet and each job have until the makespan. */
  private double[] room(double makespan) {
    double[] room = new double[outlay.rent.length];
    for (int machine = 0; machine < shop.machineCount; machine++) {
      room[machine] = open(machine, makespan - routes.leastTail(machine));
    }
    for (int vehicle = 0; vehicle < shop.vehicleCount; vehicle++) {
      room[outlay.fleet] += open(shop.machineCount + vehicle, makespan);
    }
    for (int job = 0; job < shop.jobCount; job++) {
      double lags = Arrays.stream(shop.lag, shop.firstTask[job], shop.firstTask[job + 1]).sum();
      room[outlay.fleet + 1 + job] = Math.max(0, makespan - shop.release[job] - lags);
    }
    // A schedule keeps a makespan that it passes by rounding alone.
    Arrays.setAll(room, at -> room[at] + (1 + shop.vehicleCount) * (1e-6 + 1e-9 * makespan));
    return room;
  }

  private double open(int resource, double until) {
    return hours[resource].between(shop.ready[resource], Math.max(shop.ready[resource], until));
  }
}
