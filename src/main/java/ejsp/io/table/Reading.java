package ejsp.io.table;

import ejsp.shop.Faults;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What the readers of one shop's tables share. A fault is kept, and the reading goes on. */
record Reading(
    NumberReader numbers,
    Faults faults,
    Additions additions,
    Materials materials,
    Consumer<String> notes,
    Set<String> noted) {
  Reading(Additions additions, Materials materials, Consumer<String> notes) {
    this(new NumberReader(), new Faults(), additions, materials, notes, new HashSet<>());
  }

  /**
   * Reads a number from 0 up. After a fault it returns 1, so that reading can go on to find further
   * faults.
   */
  double amount(SheetCell cell, String what) {
    return faults.attempt(() -> numbers.amount(cell, what)).orElse(1.0);
  }

  void refuse(SheetCell cell, String cause) {
    faults.add(cell.error(cause));
  }

  void note(SheetCell cell, String doubt) {
    notes.accept(cell.place() + ": " + doubt);
  }

  /** Warns at the first cell only, of something that holds for many. */
  void noteOnce(SheetCell cell, String doubt) {
    if (noted.add(doubt)) {
      note(cell, doubt);
    }
  }

  void note(Origin origin, String doubt) {
    notes.accept(origin.label() + ": " + doubt);
  }

  void noteUnread(List<SheetCell> headings) {
    if (!headings.isEmpty()) {
      List<String> names = headings.stream().map(SheetCell::shown).toList();
      note(headings.get(0).origin(), "columns not read: " + Spelling.some(names));
      ProgressColumns.noteUnread(headings, this);
      EnergyTitles.noteUnread(headings, this);
    }
  }
}
