package ejsp.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the families under a title such as Material or Colour. Such a column mostly only describes
 * a product, so it counts only where the setups name what it holds.
 */
final class Materials {
  private final Sheets sheets;

  Materials(Sheets sheets) {
    this.sheets = sheets;
  }

  /** The one of these unread titles that heads the families, if any does and it counts. */
  Optional<SheetCell> among(List<SheetCell> titles, List<Row> rows, Additions additions) {
    return titles.stream()
        .filter(title -> Column.MATERIAL.rank(title) >= 0)
        .filter(title -> isNamedBySetups(title, rows) && !hasColumnOfFamilies())
        .findFirst()
        .filter(title -> additions.countsColumn(Addition.FAMILIES, title));
  }

  /** A cell that its row has twice only repeats the name of the job or the product. */
  private boolean isNamedBySetups(SheetCell title, List<Row> rows) {
    Set<String> named =
        sheets.all(Topic.SETUPS).stream()
            .flatMap(sheet -> sheet.rows().stream())
            .flatMap(Materials::words)
            .collect(Collectors.toSet());
    return rows.stream()
        .anyMatch(
            row -> {
              String material = Spelling.key(row.under(title).text());
              return named.contains(material) && words(row).filter(material::equals).count() == 1;
            });
  }

  private boolean hasColumnOfFamilies() {
    return Stream.concat(
            sheets.routes().stream(),
            Stream.of(Topic.JOBS, Topic.ORDERS, Topic.PRODUCTS)
                .flatMap(topic -> sheets.all(topic).stream()))
        .flatMap(sheet -> sheet.top().stream())
        .flatMap(row -> row.filled().stream())
        .anyMatch(cell -> Column.FAMILY.rank(cell) >= 0);
  }

  private static Stream<String> words(Row row) {
    return row.filled().stream()
        .filter(cell -> !cell.saysNone() && !cell.text().equals(SetupTable.ANY))
        .map(cell -> Spelling.key(cell.text()));
  }
}
