package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import org.apache.commons.lang3.StringUtils;

/**
 * A cell that can say where it is. Rows and columns count from 0.
 *
 * @param text the cell's content, without spaces around it
 * @param shownUnit what the cell's format shows beside a number, such as kg; often empty
 * @param dateText a stored date or clock time as one would type it; empty for other cells
 * @param isPercent whether the format shows a hundred times the number, as 80% for 0.8
 */
public record SheetCell(
    Origin origin,
    int row,
    int column,
    Kind kind,
    String text,
    String shownUnit,
    String dateText,
    boolean isPercent) {
  enum Kind {
    TEXT,
    /** Stored as a number, so its text has a decimal point in every country. */
    NUMBER,
    DATE,
    ERROR,
    /** A formula without a stored value. */
    UNCALCULATED,
    /** Merged with the cell to its left. */
    COVERED
  }

  SheetCell(Origin origin, int row, int column, Kind kind, String text) {
    this(origin, row, column, kind, text, "", "", false);
  }

  static SheetCell of(Origin origin, int row, int column, String text) {
    String bare = Spelling.strip(text);
    return new SheetCell(
        origin, row, column, Spelling.isError(bare) ? Kind.ERROR : Kind.TEXT, bare);
  }

  boolean isBlank() {
    return kind == Kind.TEXT && text.isEmpty();
  }

  /** Whether the cell is blank or holds a mark for "nothing here", such as a dash. */
  boolean isLeftOut() {
    return kind == Kind.TEXT && (text.isEmpty() || (text.length() == 1 && "-–—xX".contains(text)));
  }

  /**
   * Whether the cell says that there is no value, as an export's date of zeros does. An x does not,
   * since it often means yes.
   */
  boolean saysNone() {
    return kind == Kind.TEXT && text.matches("(?i)[-–—]?|n/a|none|00[./]00[./]0000|0000-00-00");
  }

  /** Like {@link #value}, where a date or a clock time is welcome. */
  String typed(String what) {
    return Spelling.tidy(dateText.isEmpty() ? value(what) : dateText);
  }

  boolean holdsValue() {
    return !text.isEmpty() && (kind == Kind.TEXT || kind == Kind.NUMBER);
  }

  /** A cell with another text in the same place, so that errors still point there. */
  SheetCell with(String other) {
    return of(origin, row, column, other);
  }

  /**
   * The cell's text. Refuses a blank, a date, an error, a formula without a value and a merged
   * cell.
   */
  String value(String what) {
    if (isBlank()) {
      throw error("the " + what + " is missing; fill it in");
    }
    return switch (kind) {
      case TEXT, NUMBER -> text;
      case DATE ->
          throw error(
              "the %s is formatted as a date or clock time; format the cell as General and type it again"
                  .formatted(what));
      case ERROR -> throw error("the " + what + " is the error " + text + "; correct its formula");
      case UNCALCULATED ->
          throw error(
              "the %s is a formula without a stored value; open the workbook in a spreadsheet and save it"
                  .formatted(what));
      case COVERED ->
          throw error("the " + what + " is merged with the cell to its left; unmerge the two");
    };
  }

  /** The text in quotes, cut to a length that suits a message. */
  public String shown() {
    return "'" + StringUtils.abbreviate(dateText.isEmpty() ? text : dateText, 60) + "'";
  }

  /** The address as a spreadsheet shows it, such as "D5". */
  public String address() {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.append(row + 1).toString();
  }

  public String place() {
    return origin.label() + ", cell " + address();
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(place() + ": " + cause);
  }

  void requireAtMost(String what, long count, long most) {
    if (count > most) {
      InvalidInputException.at(
          place(),
          () -> {
            Limits.require(what, count, most);
            return count;
          });
    }
  }
}
