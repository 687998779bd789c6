package ejsp.io.table;

import java.util.List;

/** Where a table keeps the distance between each two locations. */
interface DistanceCells {
  /**
   * The cell for a trip between the locations at these positions. It is blank if the table has
   * none.
   */
  SheetCell between(int from, int to);

  /** The cells above and in the corner of the table, which may state its unit. */
  List<SheetCell> headings();
}
