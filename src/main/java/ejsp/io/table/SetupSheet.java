package ejsp.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The setups of one sheet, from a list or from matrices.
 *
 * @param timeTitles the cells that may state the unit of the times
 * @param saysFamily whether its titles say that it goes by family
 */
record SetupSheet(List<TypedChange> changes, List<SheetCell> timeTitles, boolean saysFamily) {
  /**
   * The cells of one setup.
   *
   * @param title may state the time's unit
   */
  record TypedChange(
      SetupScope machine, SheetCell from, SheetCell to, SheetCell time, SheetCell title) {}

  static SetupSheet read(Sheet sheet, Reading reading) {
    Header header = Header.likeliest(Topic.SETUPS, sheet);
    if (!header.isComplete()) {
      Optional<SetupSheet> matrices = SetupMatrices.read(sheet, reading);
      if (matrices.isPresent()
          && reading.additions().counts(Addition.SETUPS, sheet.origin().label())) {
        return matrices.get();
      }
    }
    return list(Table.of(Topic.SETUPS, sheet, reading), reading);
  }

  /** The cells that name a job or a family. */
  Stream<SheetCell> names() {
    return changes.stream()
        .flatMap(change -> Stream.of(change.from, change.to))
        .filter(
            cell ->
                cell.holdsValue()
                    && !cell.text().equals(SetupTable.ANY)
                    && !cell.text().equalsIgnoreCase(SetupTable.START));
  }

  boolean hasDefault() {
    return changes.stream().anyMatch(change -> change.to.text().equals(SetupTable.ANY));
  }

  private static SetupSheet list(Table table, Reading reading) {
    SheetCell from = table.heading(Column.FROM).orElseThrow();
    SheetCell title = table.heading(Column.SETUP_TIME).orElseThrow();
    if (!table.has(Column.MACHINE)
        && !reading.additions().counts(Addition.SETUPS, from.origin().label())) {
      throw from.error("the header has no column Machine");
    }
    SetupScope whole = SetupScope.titled(from, List.of(), false);
    List<TypedChange> changes =
        table.rows().stream()
            .map(
                row ->
                    new TypedChange(
                        table
                            .heading(Column.MACHINE)
                            .map(row::under)
                            .map(SetupScope::named)
                            .orElse(whole),
                        table.cell(row, Column.FROM),
                        table.cell(row, Column.TO),
                        row.under(title),
                        title))
            .toList();
    return new SetupSheet(
        changes, List.of(title), Spelling.letters(from.text()).matches(".*(family|group)"));
  }
}
