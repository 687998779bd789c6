package ejsp.io.table;

import ejsp.io.table.text.DurationText;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Units;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts energies and powers between the units that people type and those of a shop. */
record EnergyUnits(Units shop) {
  /** Names the shop's own unit of energy, whatever that is. */
  static final String OWN = "power x time";

  static final String KWH = "kWh";
  static final BigDecimal JOULES_PER_KWH = BigDecimal.valueOf(3_600_000);
  static final String HOW_TO_SET =
      "set Time unit (s, min or h) and Power unit (W or kW) in the table Shop";

  private static final Pattern PRODUCT =
      Pattern.compile("(?i)([km]?w|(?:kilo|mega)?watt)[ ·*×x.-]{0,3}([a-z]{1,12})");

  /** The size of a unit such as kWh, Wh or kW·min, if it is one. */
  static Optional<BigDecimal> joulesIn(String unit) {
    Matcher parts = PRODUCT.matcher(unit);
    // Nobody buys or stores milliwatt hours, so mwh is MWh here.
    return parts.matches()
        ? joulesIn(parts.group(1).toUpperCase(Locale.ROOT), parts.group(2))
        : Optional.empty();
  }

  static boolean isOwn(String unit) {
    return Spelling.letters(unit).matches("powerx?time");
  }

  static boolean isEnergy(String unit) {
    return isOwn(unit) || joulesIn(unit).isPresent();
  }

  /** An energy in the shop's power times its time. The cell is the one that states the unit. */
  double energy(double amount, Statement stated) {
    if (isOwn(stated.unit())) {
      return amount;
    }
    BigDecimal size =
        joulesIn(stated.unit()).orElseThrow(() -> unknown(stated, "energy; use kWh or Wh"));
    return Measured.scaled(amount, size, joules().orElseThrow(() -> unconvertible(stated)));
  }

  /** A power in the shop's unit. */
  double power(double amount, Statement stated) {
    if (stated.unit().equals(shop.power())) {
      return amount;
    }
    BigDecimal size =
        wattsIn(stated.unit()).orElseThrow(() -> unknown(stated, "power; use kW or W"));
    return Measured.scaled(
        amount, size, wattsIn(shop.power()).orElseThrow(() -> unconvertible(stated)));
  }

  /** What a bare number of energy means to a planner. */
  String usual() {
    return shop.givesKilowattHours() ? KWH : OWN;
  }

  /** The unit to write energies in: kWh if all read back exactly so, and else the shop's own. */
  String unitFor(List<Double> energies) {
    if (joules().isEmpty()) {
      return OWN;
    }
    BigDecimal own = joules().get();
    boolean isExact =
        energies.stream()
            .allMatch(each -> Measured.scaled(written(each, KWH), JOULES_PER_KWH, own) == each);
    String product = shop.power() + " x " + shop.time();
    return isExact ? KWH : joulesIn(product).isPresent() ? product : OWN;
  }

  /** An energy of the shop in the unit that {@link #unitFor} chose. */
  double written(double energy, String unit) {
    return unit.equals(KWH)
        ? Measured.scaled(energy, joules().orElseThrow(), JOULES_PER_KWH)
        : energy;
  }

  static InvalidInputException unconvertible(Statement stated) {
    return stated
        .cell()
        .error(
            "%s cannot be converted without the units of the other powers and times; %s"
                .formatted(stated.unit(), HOW_TO_SET));
  }

  private Optional<BigDecimal> joules() {
    return joulesIn(shop.power(), Objects.requireNonNullElse(shop.time(), ""));
  }

  private static Optional<BigDecimal> joulesIn(@Nullable String power, String time) {
    return wattsIn(power)
        .filter(unused -> Units.hoursIn(time).isPresent())
        .flatMap(watts -> DurationText.secondsIn(time.strip()).map(watts::multiply));
  }

  private static Optional<BigDecimal> wattsIn(@Nullable String power) {
    return Units.kilowattsIn(power).stream()
        .mapToObj(size -> BigDecimal.valueOf(size).movePointRight(3))
        .findFirst();
  }

  private static InvalidInputException unknown(Statement stated, String of) {
    return stated.cell().error("'%s' is no known unit of %s".formatted(stated.unit(), of));
  }
}
