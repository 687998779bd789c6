package ejsp.io.table;

import java.util.Optional;

/** A unit, and the cell that states it. */
record Statement(SheetCell cell, String unit) {
  static Optional<Statement> inHeading(SheetCell heading) {
    return Heading.of(heading).statedUnit().map(unit -> new Statement(heading, unit));
  }
}
