package ejsp.shop;

import ejsp.Internal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a shop's numbers are measured in. Units label what people read; no solver and no result file
 * depends on them, but that a tariff's prices are per kWh where the units give that. Any short text
 * is a unit, and the usual ones also turn energy into kWh.
 *
 * @param time such as {@code min}; null if not stated
 * @param power such as {@code kW}; null if not stated
 */
public record Units(@Nullable String time, @Nullable String power) {
  public static final Units NONE = new Units(null, null);

  private static final int LONGEST = 20;

  public Units {
    check("time unit", time, "min");
    check("power unit", power, "kW");
  }

  /** Whether both units are known ones, so that energy is shown in kWh. */
  public boolean givesKilowattHours() {
    return hoursIn(time).isPresent() && kilowattsIn(power).isPresent();
  }

  /** The unit in which energy is shown: kWh, or else power times time; null if one is missing. */
  public @Nullable String energy() {
    if (time == null || power == null) {
      return null;
    }
    return givesKilowattHours() ? "kWh" : power + "·" + time;
  }

  /** An amount of power times time, in the unit of {@link #energy()}, such as "0.9 kWh". */
  @Internal
  public String energyInWords(double amount) {
    String unit = energy();
    return Numbers.rounded(amount * energyFactor(), 6) + (unit == null ? "" : " " + unit);
  }

  /** What turns the shop's power times its time into the unit of {@link #energy()}. */
  public double energyFactor() {
    return givesKilowattHours()
        ? hoursIn(time).orElseThrow() * kilowattsIn(power).orElseThrow()
        : 1;
  }

  /**
   * How many hours a unit of time is, if that is known. It is not for a day or a shift, whose
   * working hours differ from plant to plant.
   */
  @Internal
  public static OptionalDouble hoursIn(@Nullable String time) {
    return switch (spelling(time)) {
      case "ms", "millisecond", "milliseconds" -> OptionalDouble.of(1 / 3.6e6);
      case "s", "sec", "secs", "second", "seconds" -> OptionalDouble.of(1 / 3600.0);
      case "min", "mins", "minute", "minutes" -> OptionalDouble.of(1 / 60.0);
      case "h", "hr", "hrs", "hour", "hours" -> OptionalDouble.of(1);
      default -> OptionalDouble.empty();
    };
  }

  /** How many seconds a unit of time is on a wall clock, where a day has 24 hours. */
  static OptionalDouble secondsOnTheClock(@Nullable String time) {
    if (List.of("d", "day", "days").contains(spelling(time))) {
      return OptionalDouble.of(86_400);
    }
    return hoursIn(time).stream().map(hours -> Math.rint(hours * 3.6e6) / 1000).findFirst();
  }

  @Internal
  public static OptionalDouble kilowattsIn(@Nullable String power) {
    // Letter case alone tells a megawatt from a milliwatt.
    return switch ("MW".equals(power) ? "megawatt" : spelling(power)) {
      case "w", "watt", "watts" -> OptionalDouble.of(1e-3);
      case "kw", "kilowatt", "kilowatts" -> OptionalDouble.of(1);
      case "megawatt", "megawatts" -> OptionalDouble.of(1e3);
      default -> OptionalDouble.empty();
    };
  }

  private static String spelling(@Nullable String unit) {
    return unit == null ? "" : unit.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
  }

  static void check(String what, @Nullable String unit, String example) {
    if (unit != null
        && (unit.isBlank()
            || unit.length() > LONGEST
            || unit.chars().anyMatch(Character::isISOControl))) {
      throw new InvalidInputException(
          "the %s is '%s'; give 1 to %s letters such as %s, or leave it out"
              .formatted(what, unit, LONGEST, example));
    }
  }
}
