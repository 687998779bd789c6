package ejsp.plan;

/**
 * A plan's charge before a trip.
 *
 * @param level that of the empty leg to the charger
 * @param legFrom that leg does not start before it
 * @param chargeFrom nor the charging before this
 */
public record Stop(int charger, int level, double legFrom, double chargeFrom) {
  /** No charge, if the battery lasts for the trip itself. */
  public static final Stop NONE = new Stop(-1, 0);

  /** A charge only if the battery would not last for the trip and the way to a charger after it. */
  public static final Stop IF_NEEDED = new Stop(-2, 0);

  /** A charge that starts as early as it can. */
  public Stop(int charger, int level) {
    this(charger, level, 0, 0);
  }

  public boolean charges() {
    return charger >= 0;
  }
}
