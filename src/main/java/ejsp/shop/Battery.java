package ejsp.shop;

/**
 * What a vehicle drives on. Driving takes power times time from it, and it never falls below 0.
 *
 * @param capacity the usable energy, in the shop's power times its time
 * @param chargePower what a charger puts in per unit of time
 */
public record Battery(double capacity, double chargePower) {
  public Battery {
    Require.amount("capacity", capacity);
    Require.positive("chargePower", chargePower);
  }
}
