package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.search.Dice;

/**
 * The charges by which a job's new places are chosen. They stand for what the job does to the
 * others, which is not known until it is in. They are drawn anew each time, so that tries differ.
 */
final class Surcharges {
  private final Plant plant;
  private final InsertionTuning tuning;
  private final double typicalRate;
  private final Dice dice;

  /** For each unit of a machine's time that the job takes up. */
  double machineTime;

  /** For each unit of time by which it pushes another task past its latest end. */
  double overrun;

  /** For each unit of time until a vehicle drops it off. */
  final double waiting;

  /** A vehicle that the job may not use, or none. Else it would always take the same. */
  int shunnedVehicle;

  private double noise;

  Surcharges(Plant plant, Prices prices, Dice dice) {
    this.plant = plant;
    this.dice = dice;
    tuning = prices.tuning;
    typicalRate = prices.typicalRate;
    waiting = PLANT.waitingCharge() * typicalRate;
  }

  void draw(double temperature) {
    double share = dice.uniform();
    machineTime = tuning.mostMachineCharge() * typicalRate * share * share;
    overrun =
        tuning.leastOverrunCharge()
            * typicalRate
            * StrictMath.pow(tuning.overrunSpread(), dice.uniform());
    noise = PLANT.noise() * temperature;
    int vehicles = plant.shop.vehicleCount;
    shunnedVehicle =
        vehicles > 1 && dice.uniform() < PLANT.shunningChance()
            ? plant.machineCount + dice.below(vehicles)
            : Timetable.NONE;
  }

  /** A random rebate for one place. */
  double rebate() {
    return noise * dice.exponential();
  }
}
