package ejsp.check;

import ejsp.schedule.Charge;
import ejsp.shop.Battery;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import org.jspecify.annotations.Nullable;

/** Follows one vehicle's battery: it never runs out, and each charge lasts until it is full. */
final class BatteryCheck {
  private final @Nullable Battery battery;
  private final Units units;
  private final Findings findings;

  private double level;

  /** The last charge, until a trip follows it. */
  private @Nullable Charge open;

  BatteryCheck(Shop shop, Vehicle vehicle, Findings findings) {
    this.findings = findings;
    battery = vehicle.battery();
    units = shop.units();
    level = shop.standing().chargeOf(vehicle);
  }

  /** Takes the energy of the legs of a trip, or of that to a charger. */
  void drive(Object task, double energy) {
    level -= energy;
    if (battery != null && !Findings.notAfter(battery.capacity() - level, battery.capacity())) {
      findings.add(
          Rule.WRONG_LENGTH,
          "%s takes %s, but the battery holds %s",
          task,
          units.energyInWords(energy),
          units.energyInWords(level + energy));
      level = 0;
    }
    if (!(task instanceof Charge)) {
      open = null;
    }
  }

  void fill(Charge charge) {
    if (battery == null) {
      findings.add(Rule.NEEDLESS_TASK, "%s is for a vehicle without a battery", charge);
      return;
    }
    finish();
    double length = (battery.capacity() - level) / battery.chargePower();
    if (!Findings.sameTime(charge.start() + length, charge.end())) {
      findings.add(
          Rule.WRONG_LENGTH,
          "%s lasts from %s to %s, but the battery is full after %s",
          charge,
          findings.at(charge.start()),
          findings.at(charge.end()),
          findings.length(length));
    }
    level = battery.capacity();
    open = charge;
  }

  /** A vehicle charges only before a trip, and only once. */
  void finish() {
    if (open != null) {
      findings.add(
          Rule.NEEDLESS_TASK, "%s from %s is followed by no trip", open, findings.at(open.start()));
    }
  }
}
