package ejsp.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Distances as rows of From, To and Distance. */
final class DistanceList implements DistanceCells {
  private record Trip(int from, int to) {}

  private final Map<Trip, SheetCell> cells = new HashMap<>();
  private final SheetCell title;
  private final List<SheetCell> headings = new ArrayList<>();

  /** Adds the names to {@code locations}. */
  DistanceList(Sheet sheet, int header, Names locations, Reading reading) {
    Row titles = sheet.rows().get(header);
    SheetCell from = titled(titles, "from").orElseThrow();
    SheetCell to = titled(titles, "to").orElseThrow();
    title = distanceTitle(from, titles.besides(List.of(from, to)));
    headings.add(title);
    headings.addAll(sheet.above(header));
    List<SheetCell> used = List.of(from, to, title);
    reading.noteUnread(titles.besides(used));
    for (Row row : sheet.below(header, reading)) {
      if (row.holdsData(used)) {
        Optional<Integer> start = locations.add(row.under(from)).map(locations::position);
        Optional<Integer> end = locations.add(row.under(to)).map(locations::position);
        if (start.isPresent() && end.isPresent()) {
          add(new Trip(start.get(), end.get()), row.under(title), reading);
        }
      }
    }
  }

  /** The position of the row that heads such a list, if the sheet is one. */
  static OptionalInt header(Sheet sheet) {
    return IntStream.range(0, sheet.top().size())
        .filter(at -> sheet.rows().get(at).filled().size() > 2)
        .filter(at -> titled(sheet.rows().get(at), "from").isPresent())
        .filter(at -> titled(sheet.rows().get(at), "to").isPresent())
        .findFirst();
  }

  @Override
  public SheetCell between(int from, int to) {
    return cells.getOrDefault(new Trip(from, to), title.with(""));
  }

  @Override
  public List<SheetCell> headings() {
    return headings;
  }

  private void add(Trip trip, SheetCell cell, Reading reading) {
    SheetCell earlier = cells.put(trip, cell);
    if (earlier != null) {
      reading.refuse(
          cell, "this distance is given twice, here and at " + earlier.address() + "; keep one");
    }
  }

  private static SheetCell distanceTitle(SheetCell from, List<SheetCell> others) {
    return others.stream()
        .filter(cell -> others.size() == 1 || Spelling.letters(cell.text()).startsWith("distance"))
        .findFirst()
        .orElseThrow(
            () ->
                from.error(
                    "a list of From and To needs a column Distance; or lay it out as a grid"));
  }

  private static Optional<SheetCell> titled(Row row, String word) {
    return row.filled().stream()
        .filter(cell -> Spelling.letters(cell.text()).matches(word + "(location)?"))
        .findFirst();
  }
}
