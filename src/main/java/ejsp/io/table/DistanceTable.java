package ejsp.io.table;

import ejsp.shop.Matrix;
import ejsp.shop.Numbers;
import ejsp.shop.Units;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The table Distances, from a grid or a list.
 *
 * @param unit empty if the table states none
 */
record DistanceTable(Matrix distances, Optional<String> unit) {
  static final DistanceTable NONE = new DistanceTable(Matrix.EMPTY, Optional.empty());

  /** Adds the names to {@code locations}. A sheet with one row at most gives no distances. */
  static DistanceTable read(Sheet sheet, Names locations, Reading reading) {
    if (sheet.rows().size() < 2) {
      return NONE;
    }
    OptionalInt listHeader = DistanceList.header(sheet);
    DistanceCells cells =
        listHeader.isPresent()
            ? new DistanceList(sheet, listHeader.getAsInt(), locations, reading)
            : DistanceGrid.read(sheet, locations, reading);
    List<String> names = locations.all();
    long oneWay = pairs(names.size()).filter(pair -> pair.isGivenOneWay(cells)).count();
    // A few empty cells in a grid are more likely forgotten than meant.
    boolean mirrors =
        oneWay > 0 && (listHeader.isPresent() || 2 * oneWay > pairs(names.size()).count());
    if (mirrors) {
      reading.note(sheet.origin(), "a distance that is given one way only holds both ways");
    }
    Matrix distances = matrix(cells, names, mirrors, reading);
    noteZeros(distances, cells, names, reading);
    noteShortCuts(distances, sheet.origin(), names, reading);
    return new DistanceTable(distances, unit(sheet, cells));
  }

  private record Pair(int from, int to) {
    boolean isGivenOneWay(DistanceCells cells) {
      return cells.between(from, to).isLeftOut() != cells.between(to, from).isLeftOut();
    }
  }

  private static Stream<Pair> pairs(int size) {
    return IntStream.range(0, size)
        .boxed()
        .flatMap(from -> IntStream.range(0, from).mapToObj(to -> new Pair(from, to)));
  }

  private static Matrix matrix(
      DistanceCells cells, List<String> names, boolean mirrors, Reading reading) {
    double[][] distances = new double[names.size()][names.size()];
    for (int from = 0; from < names.size(); from++) {
      for (int to = 0; to < names.size(); to++) {
        SheetCell cell = cells.between(from, to);
        boolean isMirrored =
            mirrors && cell.isLeftOut() && (to < from || !cells.between(to, from).isLeftOut());
        if (!isMirrored && (from != to || !cell.isLeftOut())) {
          String what = "distance from " + names.get(from) + " to " + names.get(to);
          distances[from][to] = reading.amount(cell, what);
          if (mirrors && cells.between(to, from).isLeftOut()) {
            distances[to][from] = distances[from][to];
          }
        }
      }
    }
    return Matrix.of(distances);
  }

  /**
   * Warns of a distance of 0 whose way back is longer. People and formulas fill the unused half of
   * a grid with zeros.
   */
  private static void noteZeros(
      Matrix distances, DistanceCells cells, List<String> names, Reading reading) {
    List<Pair> free =
        pairs(names.size())
            .flatMap(pair -> Stream.of(pair, new Pair(pair.to, pair.from)))
            .filter(pair -> distances.get(pair.from, pair.to) == 0)
            .filter(pair -> distances.get(pair.to, pair.from) > 0)
            .toList();
    if (!free.isEmpty()) {
      Pair first = free.get(0);
      reading.note(
          cells.between(first.from, first.to),
          "the distance from %s to %s is 0, but %s back, so %s no time; for the same distance both ways, fill it in or leave that half empty"
              .formatted(
                  names.get(first.from),
                  names.get(first.to),
                  Numbers.exact(distances.get(first.to, first.from)),
                  free.size() == 1 ? "that trip takes" : free.size() + " such trips take"));
    }
  }

  /** Warns of a location whose distances are all 0, since they were probably never filled in. */
  private static void noteShortCuts(
      Matrix distances, Origin origin, List<String> names, Reading reading) {
    IntPredicate isNowhere =
        at ->
            IntStream.range(0, names.size())
                .allMatch(to -> distances.get(at, to) + distances.get(to, at) == 0);
    List<String> nowhere =
        IntStream.range(0, names.size()).filter(isNowhere).mapToObj(names::get).toList();
    if (!nowhere.isEmpty() && nowhere.size() < names.size()) {
      reading.note(
          origin,
          "every distance to and from %s is 0, so those trips take no time"
              .formatted(Spelling.some(nowhere)));
    }
  }

  private static Optional<String> unit(Sheet sheet, DistanceCells cells) {
    return Stream.concat(
            cells.headings().stream().map(SheetCell::text), Stream.of(sheet.origin().name()))
        .map(text -> Heading.of(text).unit())
        .filter(unit -> Measures.metres(unit).isPresent() || Units.hoursIn(unit).isPresent())
        .findFirst();
  }
}
