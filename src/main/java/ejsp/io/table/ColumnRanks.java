package ejsp.io.table;

import ejsp.io.table.text.DurationText;
import ejsp.shop.Units;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** How well a title fits a column: 0 for our own name, more for others, and -1 for not at all. */
final class ColumnRanks {
  /** For each column, the names that it may have and their ranks. Rank 0 is preferred. */
  private static final Map<Column, Map<String, Integer>> RANKS = new ConcurrentHashMap<>();

  /**
   * Added to the rank of a title such as "Time min", whose last word may not be a unit after all.
   */
  private static final int LOOSE = 1_000;

  /**
   * Added to the rank of a title that release 1.0.0 did not know, so that any it knew goes first.
   */
  static final int LATER = 10_000;

  private ColumnRanks() {}

  static int ofName(Column column, String text) {
    return RANKS
        .computeIfAbsent(column, ColumnRanks::ranks)
        .getOrDefault(Spelling.letters(text), -1);
  }

  /** The same for a title that may state a unit. */
  static int ofTitle(Column column, SheetCell title) {
    if (EnergyTitles.hasOwnUnits(column)) {
      return EnergyTitles.rank(column, title);
    }
    int rank = withUnit(column, title.text());
    if (rank >= 0 || column != Column.TIME) {
      return rank;
    }
    String bare = DurationText.withoutPerPiece(title.text());
    return !bare.equals(title.text()) && (withUnit(column, bare) >= 0 || takes(column, bare))
        ? LATER
        : -1;
  }

  private static int withUnit(Column column, String title) {
    Heading heading = Heading.of(title);
    int rank = ofName(column, heading.isLoose() ? title : heading.label());
    if (rank < 0
        && heading.isLoose()
        && takes(column, heading.unit())
        && ofName(column, heading.label()) >= 0) {
      return LOOSE + ofName(column, heading.label());
    }
    return rank;
  }

  private static boolean takes(Column column, String unit) {
    return switch (column.type) {
      case TIME, LENGTH -> Units.hoursIn(unit).isPresent();
      case POWER -> Units.kilowattsIn(unit).isPresent();
      case NUMBER -> column == Column.SPEED && Measures.isSpeed(unit);
      case NAME, MOMENT -> false;
    };
  }

  private static Map<String, Integer> ranks(Column column) {
    Map<String, Integer> ranks = new HashMap<>();
    Stream.concat(column.names().stream(), Synonyms.of(column).stream())
        .forEach(name -> ranks.putIfAbsent(Spelling.letters(name), ranks.size()));
    Synonyms.later(column)
        .forEach(name -> ranks.putIfAbsent(Spelling.letters(name), LATER + ranks.size()));
    return ranks;
  }
}
