package ejsp.io.table;

import ejsp.shop.InvalidInputException;

/**
 * The sheet or file that a cell comes from.
 *
 * @param label how messages name it
 * @param separator a CSV file's separator, which hints at its decimal mark; 0 for a sheet
 */
record Origin(String label, char separator) {
  static Origin sheet(String name) {
    return new Origin("sheet " + name, '\0');
  }

  /** The sheet's name, or the file's name without its ending. */
  String name() {
    return label.replaceFirst("(?i)^sheet |\\.(csv|tsv|txt)$", "");
  }

  InvalidInputException error(String cause) {
    return new InvalidInputException(label + ": " + cause);
  }
}
