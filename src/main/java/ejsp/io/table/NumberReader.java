package ejsp.io.table;

import ejsp.shop.Faults;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers, also from text in any country's style.
 *
 * <p>"1,234" may be a decimal or a thousand. It is read as a decimal for now, and {@link #confirm}
 * refuses it unless the shop's other numbers bear that out.
 */
public final class NumberReader {
  private static final double LARGEST = 1e15;
  private static final int LONGEST = 64;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?:\\d+([.,])?\\d*|([.,])\\d+)(?:[eE][+-]?\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’ ])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d+)?");

  /**
   * A decimal mark as used in files with one separator. Files with different separators come from
   * different programs, so one says nothing about the other's numbers.
   */
  private record Habit(char separator, char decimalMark) {}

  private final Set<Habit> seen = new HashSet<>();
  private final Map<Habit, SheetCell> doubts = new LinkedHashMap<>();

  public static boolean looksLikeNumber(String text) {
    return text.length() <= LONGEST
        && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
  }

  /** Reads a number from 0 to 1e15. */
  double amount(SheetCell cell, String what) {
    double value = number(cell, what);
    if (!(value >= 0 && value <= LARGEST)) {
      throw cell.error("the %s is %s; give a number from 0 to 1e15".formatted(what, cell.text()));
    }
    return value;
  }

  /** Reads a point in time, which is negative if it lies before the start. */
  public double moment(SheetCell cell, String what) {
    double value = number(cell, what);
    if (!(Math.abs(value) <= LARGEST)) {
      throw cell.error(
          "the %s is %s; give a number from -1e15 to 1e15".formatted(what, cell.text()));
    }
    return value;
  }

  /**
   * A reader that knows the decimal marks seen so far, and whose numbers do not affect this one.
   */
  NumberReader copy() {
    NumberReader copy = new NumberReader();
    copy.seen.addAll(seen);
    return copy;
  }

  /**
   * Refuses each number such as "1,234" that the other numbers leave ambiguous. Call it when all
   * are read.
   */
  public void confirm(Faults faults) {
    doubts.forEach(
        (habit, cell) -> {
          boolean isPoint = habit.decimalMark == '.';
          boolean isUsual = seen.contains(habit) || (isPoint && habit.separator != ';');
          if (!isUsual || seen.contains(new Habit(habit.separator, isPoint ? ',' : '.'))) {
            String text = ascii(cell.text());
            faults.add(
                cell.error(
                    "%s is ambiguous; write %s for the whole number, or %s0 for the decimal"
                        .formatted(cell.shown(), text.replaceAll("[.,]", ""), text)));
          }
        });
  }

  private double number(SheetCell cell, String what) {
    String text = cell.value(what);
    return cell.kind() == SheetCell.Kind.NUMBER ? Double.parseDouble(text) : parse(cell, what);
  }

  private double parse(SheetCell cell, String what) {
    String text = cell.text().length() > LONGEST ? "" : ascii(cell.text());
    Matcher plain = PLAIN.matcher(text);
    if (plain.matches()) {
      String mark = plain.group(plain.group(1) == null ? 2 : 1);
      observe(cell, mark, AMBIGUOUS.matcher(text).matches());
      return Double.parseDouble(text.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      observe(cell, grouped.group(2), false);
      return Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'));
    }
    throw cell.error(
        "the %s is %s, which is not a number; write one such as 12.5, without a unit"
            .formatted(what, cell.shown()));
  }

  private void observe(SheetCell cell, @Nullable String mark, boolean isAmbiguous) {
    if (mark != null) {
      Habit habit = new Habit(cell.origin().separator(), mark.charAt(0));
      if (isAmbiguous) {
        doubts.putIfAbsent(habit, cell);
      } else {
        seen.add(habit);
      }
    }
  }

  /**
   * Replaces wide digits and special spaces by hand, since Unicode normalisation would turn 10²
   * into 102.
   */
  private static String ascii(String text) {
    return StringUtils.replaceChars(text, "０１２３４５６７８９．，−\u00A0\u2009\u202F", "0123456789.,-   ");
  }
}
