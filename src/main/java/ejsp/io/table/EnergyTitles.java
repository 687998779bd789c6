package ejsp.io.table;

import ejsp.shop.Units;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** What planners call the columns of batteries, chargers and tariffs. */
final class EnergyTitles {
  /** Added to the rank of a title without a unit, since Battery may also head its make. */
  private static final int BARE = 100_000;

  private static final Pattern LAST_WORD =
      Pattern.compile(
          "(?i)(.{1,60}?)(?:[ _,/]+(?:in[ _])?([km]?wh?|m?ah|percent|pct)| ?(?:in )?(%))");
  private static final String CHARGERS =
      "Charger ID|Charger name|Charger no|Charging station|Charging station ID|Charge station"
          + "|Charging point|Charge point|Charging dock|Charging bay";

  private EnergyTitles() {}

  /** Whether a column's title may end in a unit that no other column has. */
  static boolean hasOwnUnits(Column column) {
    return switch (column) {
      case BATTERY, CHARGE_POWER, CHARGE, PRICE -> true;
      default -> false;
    };
  }

  /** The other names of a column, the likeliest first. */
  static List<String> others(Column column) {
    String names =
        switch (column) {
          case BATTERY ->
              "Usable battery capacity|Battery size|Battery energy|Battery|Usable capacity"
                  + "|Usable energy|Energy capacity|Capacity";
          case CHARGE_POWER ->
              "Charging power|Charger power|Battery charge power|Battery charging power"
                  + "|Charge rate|Charging rate|Charging|Charger|Charge";
          case CHARGE ->
              "Battery charge|State of charge|SoC|Battery SoC|Charge level|Battery level"
                  + "|Remaining charge|Current charge|Charge left|Battery";
          case CHARGER -> CHARGERS;
          case CHARGER_NAME -> CHARGERS + "|Chargers|Station|Station ID|Dock|Name|ID|No";
          case VALID_FROM -> "Timestamp|Date and time|Date/time|Delivery start|Time of day|Hour";
          case VALID_TO -> "Valid until|Delivery end";
          case BAND -> "Tariff|Name|Zone|Rate|Rate name|Time band|Type|Label";
          default -> "";
        };
    return List.of(StringUtils.split(names, '|'));
  }

  /** Like {@link Column#rank(SheetCell)}, for a column that {@link #hasOwnUnits}. */
  static int rank(Column column, SheetCell title) {
    if (column == Column.PRICE) {
      return PriceUnit.rankAsTitle(title.text());
    }
    Heading heading = heading(title);
    int rank = column.rank(heading.label());
    if (rank < 0 || column == Column.CHARGE) {
      return rank;
    }
    boolean hasUnit =
        column == Column.BATTERY
            ? EnergyUnits.isEnergy(heading.unit())
            : Units.kilowattsIn(heading.unit()).isPresent();
    // A vehicle's Capacity is usually what it carries, and its Charger a name.
    boolean isPlain =
        Spelling.letters(heading.label()).matches("(usable)?battery.*|.*(power|rate)")
            && !isPercent(heading.unit());
    return hasUnit ? rank : isPlain ? BARE + rank : -1;
  }

  /** The unit of a number: that of its own cell, or else that of its title. */
  static Optional<Statement> unit(Measured value, SheetCell title) {
    return value.unit().isEmpty()
        ? heading(title).statedUnit().map(unit -> new Statement(title, unit))
        : Optional.of(new Statement(value.number(), value.unit()));
  }

  static boolean isPercent(String unit) {
    return unit.matches("(?i)%|per ?cent|pct");
  }

  /** Says what to do about a battery or a price in a place where it is not read. */
  static void noteUnread(List<SheetCell> titles, Reading reading) {
    for (SheetCell title : titles) {
      if (PriceUnit.in(title.text()).isWhole()) {
        reading.note(
            title,
            title.shown()
                + " is not read; the price of energy is the one column Price of a sheet Tariff");
      } else if (Spelling.letters(title.text())
          .matches(".*batter[yi].*|charg(ing|er?power).*|soc")) {
        reading.note(
            title,
            title.shown()
                + " is not read; a battery needs both Battery capacity (kWh) and Charge power (kW) in"
                + " the table Vehicles, and what it holds at first is a Charge in the table State");
      }
    }
  }

  private static Heading heading(SheetCell title) {
    Matcher parts = LAST_WORD.matcher(Spelling.tidy(title.text()));
    return parts.matches()
        ? new Heading(parts.group(1), parts.group(parts.group(2) == null ? 3 : 2), true)
        : Heading.of(title);
  }
}
