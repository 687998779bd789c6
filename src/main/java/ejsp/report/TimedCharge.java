package ejsp.report;

/**
 * A vehicle's leg to a charger and its stay there, before one of its trips.
 *
 * @param charger the position among the shop's chargers
 * @param level that of the leg, among the vehicle's speeds
 * @param free when the vehicle's trip before it ends, or else when the vehicle is ready
 * @param turn when the charge before it at that charger ends, or else when the charger is ready
 */
record TimedCharge(
    int charger,
    int level,
    double free,
    double legStart,
    double legEnd,
    double turn,
    double start,
    double end) {}
