package ejsp.io.table;

import ejsp.shop.InvalidInputException;

/**
 * The sheet or file that a cell comes from.
 *
 * @param label how messages name it
 * @param separator a CSV file's separator, which hints at its decimal mark; 0 for a sheet
 * @param countsFrom1904 whether its workbook counts days from 1904, and not from 1900
 */
record Origin(String label, char separator, boolean countsFrom1904) {
  Origin(String label, char separator) {
    this(label, separator, false);
  }

  static Origin sheet(String name, boolean countsFrom1904) {
    return new Origin("sheet " + name, '\0', countsFrom1904);
  }

  /** The sheet's name, or the file's name without its ending. */
  String name() {
    return label.replaceFirst("(?i)^sheet |\\.(csv|tsv|txt)$", "");
  }

  InvalidInputException error(String cause) {
    return new InvalidInputException(label + ": " + cause);
  }
}
