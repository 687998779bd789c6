package ejsp.io.prices;

import ejsp.io.table.Spelling;
import ejsp.shop.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Picks the list of prices that the user means. */
final class SeriesChoice {
  private static final int MOST_LISTED = 40;

  /** Shorter parts mislead: "DE/LU" is also in SMARD's title for the mean of the neighbours. */
  private static final int SHORTEST_PART = 5;

  private SeriesChoice() {}

  static QuoteSeries among(List<QuoteSeries> all, @Nullable String wanted, Consumer<String> notes) {
    List<QuoteSeries> left = wanted == null ? all : matching(all, wanted);
    if (left.isEmpty()) {
      throw new InvalidInputException(
          "no column or zone with prices is called '%s'; give --price-column one of %s"
              .formatted(wanted, names(all)));
    }
    if (left.size() == 1) {
      return left.get(0);
    }
    QuoteSeries main =
        mainAuction(left)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the file has several lists of prices; give --price-column one of "
                            + names(left)));
    notes.accept(
        "the prices are those of '%s', the main auction; --price-column names another sequence"
            .formatted(main.name()));
    return main;
  }

  /** The matches of the strictest kind that has any. */
  private static List<QuoteSeries> matching(List<QuoteSeries> all, String wanted) {
    String key = key(wanted.replaceFirst("(?i)^BZN\\W", ""));
    List<Predicate<String>> kinds =
        List.of(
            key::equals,
            name -> name.startsWith(key),
            name -> key.length() >= SHORTEST_PART && name.contains(key));
    return kinds.stream()
        .map(kind -> all.stream().filter(series -> keys(series).anyMatch(kind)).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static Stream<String> keys(QuoteSeries series) {
    String title = series.title();
    return Stream.of(
            series.name(),
            series.area(),
            title,
            title.replaceFirst("[\\[(].*", ""),
            fullName(series))
        .map(SeriesChoice::key);
  }

  /** The same for Österreich, Osterreich and Oesterreich. */
  private static String key(String name) {
    return Spelling.letters(name).replace('ø', 'o').replaceAll("(?<=[aou])e", "");
  }

  private static Optional<QuoteSeries> mainAuction(List<QuoteSeries> all) {
    QuoteSeries any = all.get(0);
    boolean differInSequenceAlone =
        all.stream()
            .allMatch(
                each ->
                    each.column() == any.column()
                        && each.area().equals(any.area())
                        && !each.sequence().isEmpty());
    return all.stream()
        .filter(each -> differInSequenceAlone && each.sequence().matches("\\D*1"))
        .findFirst();
  }

  private static String fullName(QuoteSeries series) {
    return series.area().isEmpty() ? series.name() : series.name() + " " + series.title();
  }

  private static String names(List<QuoteSeries> all) {
    boolean areDistinct = all.stream().map(QuoteSeries::name).distinct().count() == all.size();
    return all.stream()
            .limit(MOST_LISTED)
            .map(series -> areDistinct ? series.name() : fullName(series))
            .map(name -> "'" + StringUtils.abbreviate(name, 60) + "'")
            .collect(Collectors.joining(", "))
        + (all.size() > MOST_LISTED ? ", ..." : "");
  }
}
