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
      Optional<SetupSheet> other =
          SetupMatrices.read(sheet, reading).or(() -> byTarget(sheet, header, reading));
      if (other.isPresent()
          && reading.additions().counts(Addition.SETUPS, sheet.origin().label())) {
        return other.get();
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

  /** A list that names only the family or product that is set up for, whatever came before. */
  private static Optional<SetupSheet> byTarget(Sheet sheet, Header header, Reading reading) {
    SheetCell time = header.known.get(Column.SETUP_TIME);
    Optional<SheetCell> target =
        Stream.of(Column.FAMILY, Column.PRODUCT, Column.MATERIAL)
            .flatMap(column -> header.candidates(column).stream())
            .findFirst();
    if (time == null
        || target.isEmpty()
        || header.known.containsKey(Column.FROM)
        || header.known.containsKey(Column.TO)) {
      return Optional.empty();
    }
    header.known.put(Column.TO, target.get());
    reading.noteUnread(header.unknown());
    reading.note(
        time,
        "each of these setups is made at the start and after any other %s, and not after the same"
            .formatted(target.get().shown()));
    List<TypedChange> changes =
        sheet.below(header.index, reading).stream()
            .filter(row -> row.holdsData(header.known.values()))
            .map(
                row -> {
                  SheetCell to = row.under(target.get());
                  SetupScope scope =
                      scope(row, Optional.ofNullable(header.known.get(Column.MACHINE)), time);
                  return new TypedChange(scope, to.with(SetupTable.ANY), to, row.under(time), time);
                })
            .toList();
    return Optional.of(new SetupSheet(changes, List.of(time), saysFamily(target.get())));
  }

  /** The machines of a row: those in its column, or else those that the sheet is named after. */
  private static SetupScope scope(Row row, Optional<SheetCell> machines, SheetCell anyTitle) {
    return machines
        .map(row::under)
        .map(SetupScope::named)
        .orElseGet(() -> SetupScope.titled(anyTitle, List.of(), false));
  }

  private static boolean saysFamily(SheetCell title) {
    return Spelling.letters(title.text()).matches(".*(family|group|material|alloy|grade|colou?r)");
  }

  private static SetupSheet list(Table table, Reading reading) {
    SheetCell from = table.heading(Column.FROM).orElseThrow();
    SheetCell title = table.heading(Column.SETUP_TIME).orElseThrow();
    if (!table.has(Column.MACHINE)
        && !reading.additions().counts(Addition.SETUPS, from.origin().label())) {
      throw from.error("the header has no column Machine");
    }
    List<TypedChange> changes =
        table.rows().stream()
            .map(
                row ->
                    new TypedChange(
                        scope(row, table.heading(Column.MACHINE), from),
                        table.cell(row, Column.FROM),
                        table.cell(row, Column.TO),
                        row.under(title),
                        title))
            .toList();
    return new SetupSheet(changes, List.of(title), saysFamily(from));
  }
}
