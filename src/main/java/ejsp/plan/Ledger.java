package ejsp.plan;

import ejsp.schedule.Energy;

/** What the tasks that a {@link ShopFloor} has played add up to. */
final class Ledger {
  int strandedTrips;
  double makespan;
  double idleTime;
  double processingEnergy;
  double setupEnergy;
  double machineStandbyEnergy;
  double drivingEnergy;
  double vehicleStandbyEnergy;
  double cost;

  /** The ledger before the first task. */
  Ledger(double now) {
    makespan = now;
  }

  void copy(Ledger other) {
    strandedTrips = other.strandedTrips;
    makespan = other.makespan;
    idleTime = other.idleTime;
    processingEnergy = other.processingEnergy;
    setupEnergy = other.setupEnergy;
    machineStandbyEnergy = other.machineStandbyEnergy;
    drivingEnergy = other.drivingEnergy;
    vehicleStandbyEnergy = other.vehicleStandbyEnergy;
    cost = other.cost;
  }

  double energy() {
    return processingEnergy
        + setupEnergy
        + machineStandbyEnergy
        + drivingEnergy
        + vehicleStandbyEnergy;
  }

  Energy energyTerms() {
    return new Energy(
        processingEnergy, setupEnergy, machineStandbyEnergy, drivingEnergy, vehicleStandbyEnergy);
  }
}
