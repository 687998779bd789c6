package ejsp.io.prices;

import ejsp.io.table.SheetCell;
import ejsp.shop.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the unit of a list of prices, and never guesses it. */
final class StatedUnit {
  private static final String EXAMPLES = "such as EUR/MWh, EUR/kWh, ct/kWh or p/kWh";

  private StatedUnit() {}

  static QuoteUnit of(
      QuoteTable table,
      QuoteSource source,
      QuoteSeries series,
      @Nullable String typed,
      Consumer<String> notes) {
    Optional<String> currency = currencyOfRows(table, series);
    Optional<QuoteUnit> stated =
        QuoteUnit.in(series.title())
            .or(() -> QuoteUnit.in(table.preamble()))
            .map(unit -> currency.map(code -> new QuoteUnit(code, unit.shift())).orElse(unit));
    if (typed != null) {
      QuoteUnit given = given(typed);
      if (stated.filter(unit -> contradict(unit, given)).isPresent()) {
        notes.accept(
            "the prices are read in %s, though their file states another unit".formatted(typed));
      }
      return given;
    }
    if (stated.isEmpty() && source == QuoteSource.OCTOPUS) {
      return QuoteUnit.PENCE;
    }
    return stated.orElseThrow(
        () ->
            new InvalidInputException(
                "the file states no unit for its prices; give --price-unit, " + EXAMPLES));
  }

  private static QuoteUnit given(String typed) {
    return QuoteUnit.in(typed)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--price-unit is '%s'; give one %s".formatted(typed, EXAMPLES)));
  }

  private static boolean contradict(QuoteUnit stated, QuoteUnit given) {
    return stated.shift() != given.shift()
        || (stated.currency() != null && !stated.currency().equals(given.currency()));
  }

  /** What a column for the currency says. It is nearer to the prices than their title is. */
  private static Optional<String> currencyOfRows(QuoteTable table, QuoteSeries series) {
    List<SheetCell> cells =
        table.titled("currency").stream()
            .boxed()
            .flatMap(column -> series.pricedRows().stream().map(row -> row.at(column)))
            .filter(cell -> !cell.text().isEmpty())
            .toList();
    for (SheetCell cell : cells) {
      if (!QuoteUnit.isCode(code(cell))) {
        throw cell.error(
            cell.shown()
                + " is no currency; give a code such as EUR, and write decimals with a point");
      }
      if (!code(cell).equals(code(cells.get(0)))) {
        throw cell.error(
            "the currency changes from %s to %s; keep the rows of one"
                .formatted(code(cells.get(0)), code(cell)));
      }
    }
    return cells.stream().map(StatedUnit::code).findFirst();
  }

  private static String code(SheetCell cell) {
    return cell.text().toUpperCase(Locale.ROOT);
  }
}
