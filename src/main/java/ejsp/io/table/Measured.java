package ejsp.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * A number and the unit that its own cell shows, as in "1.5 kWh", "80%" or "€0.31".
 *
 * @param number the cell without its unit
 * @param unit typed beside the number, or shown by the cell's format; often empty
 */
record Measured(SheetCell number, String unit) {
  static final String PERCENT = "%";

  private static final Pattern PARTS =
      Pattern.compile(
          "([-−]?)([\\p{L}\\p{Sc}]{0,4}) ?([-−]?\\d[\\d.,]{0,30}) ?([\\p{L}\\p{Sc}%]\\D{0,30})?");

  static Measured in(SheetCell cell) {
    if (cell.kind() == SheetCell.Kind.NUMBER && cell.isPercent()) {
      String shown = new BigDecimal(cell.text()).movePointRight(2).toPlainString();
      return new Measured(
          new SheetCell(cell.origin(), cell.row(), cell.column(), cell.kind(), shown), PERCENT);
    }
    Matcher parts = PARTS.matcher(Spelling.tidy(cell.text()));
    if (cell.kind() != SheetCell.Kind.TEXT || !parts.matches()) {
      return new Measured(cell, cell.shownUnit());
    }
    String unit = parts.group(2) + " " + StringUtils.defaultString(parts.group(4));
    return new Measured(cell.with(parts.group(1) + parts.group(3)), unit.strip());
  }

  /** The number times a fraction. Decimal arithmetic makes exactly 0.31 of 31 hundredths. */
  static double scaled(double number, BigDecimal times, BigDecimal over) {
    return times.compareTo(over) == 0
        ? number
        : BigDecimal.valueOf(number)
            .multiply(times)
            .divide(over, MathContext.DECIMAL128)
            .doubleValue();
  }
}
