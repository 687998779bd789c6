package ejsp.io.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The sheets or files that hold a shop.
 *
 * @param routes one sheet, or two that hold a grid each
 * @param others those of which a shop has one
 * @param added those of which it may have several, such as holidays and breaks
 */
record Sheets(List<Sheet> routes, Map<Topic, Sheet> others, Map<Topic, List<Sheet>> added) {
  List<Sheet> all(Topic topic) {
    return Stream.concat(
            Stream.ofNullable(others.get(topic)), added.getOrDefault(topic, List.of()).stream())
        .filter(sheet -> !sheet.rows().isEmpty())
        .toList();
  }

  Stream<SheetCell> cells() {
    return Stream.concat(
            routes.stream(), Stream.of(Topic.values()).flatMap(topic -> all(topic).stream()))
        .flatMap(sheet -> sheet.rows().stream())
        .flatMap(row -> row.cells().stream());
  }
}
