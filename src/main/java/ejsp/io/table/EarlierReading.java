package ejsp.io.table;

import ejsp.shop.Shop;

/**
 * A shop's tables as release 1.0.0 read them, where that gives another shop than today.
 *
 * @param unread the columns, sheets and settings that it passed over, in words
 */
public record EarlierReading(Shop shop, String unread) {

  private static final String NOTE = "what release 1.0.0 did not read now counts: ";

  /** Whether a warning is the one that every result gets for which the unread parts counted. */
  public static boolean isOutdatedBy(String warning) {
    return warning.contains(NOTE);
  }

  String note(boolean hasQuantities) {
    return NOTE
        + unread
        + (hasQuantities
            ? "; each time in Routes is for one piece, and is multiplied by the quantity"
            : "")
        + "; rename what should not count, or set Workbook format to 2 in the table Shop to confirm it";
  }
}
