package ejsp.io.prices;

import ejsp.io.table.NumberReader;
import ejsp.io.table.Row;
import ejsp.io.table.SheetCell;
import ejsp.io.table.Spelling;
import ejsp.shop.Faults;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * One of the lists of prices in a file: a column, in the rows of one area and auction.
 *
 * @param title that of its column; may be empty
 * @param area the bidding zone, if the file names it apart from the title; else empty
 * @param sequence which of an area's auctions it is, such as "Sequence 1"; mostly empty
 */
record QuoteSeries(String title, String area, String sequence, int column, List<Row> rows) {
  private static final Pattern NOT_KNOWN = Pattern.compile("(?i)[-–—]*|n/?[ea]|n\\.a\\.|nan|null");
  private static final Pattern NO_PRICE =
      Pattern.compile("area|sequence|currency|bzn.*|intraday.*|hours?|stunde");

  /** Those with at least one price. */
  static List<QuoteSeries> allIn(QuoteTable table, QuoteSource source) {
    List<Integer> columns = priceColumns(table);
    Map<List<String>, List<Row>> groups =
        table.rows().stream()
            .collect(
                Collectors.groupingBy(
                    labels(table, source), LinkedHashMap::new, Collectors.toList()));
    if ((long) columns.size() * groups.size() > Limits.PRICES) {
      throw new InvalidInputException("the file has too many columns and zones; download fewer");
    }
    List<QuoteSeries> all = new ArrayList<>();
    for (int column : columns) {
      groups.forEach(
          (labels, rows) ->
              all.add(
                  new QuoteSeries(
                      table.title(column), labels.get(0), labels.get(1), column, rows)));
    }
    all.removeIf(series -> series.pricedRows().isEmpty());
    if (all.isEmpty()) {
      throw new InvalidInputException(
          "the file has times but no prices; download it again when they are published");
    }
    return all;
  }

  /** What the user calls it. SMARD's titles go on after their unit. */
  String name() {
    String place = area.isEmpty() ? title.replaceFirst("(?<=MWh\\]).*", "") : area;
    return (place + " " + sequence).strip();
  }

  List<Row> pricedRows() {
    return rows.stream().filter(row -> isKnown(row.at(column))).toList();
  }

  List<Quote> quotes(QuoteTimes times, QuoteUnit unit) {
    NumberReader numbers = new NumberReader();
    Faults faults = new Faults();
    List<Quote> quotes = new ArrayList<>();
    for (Row row : rows) {
      SheetCell cell = row.at(column);
      BigDecimal price =
          isKnown(cell)
              ? faults
                  .attempt(() -> unit.perKilowattHour(numbers.moment(cell, "price")))
                  .orElse(null)
              : null;
      // A fault in the dates is mostly in all of them, so the first ends the reading.
      quotes.add(times.read(row, price));
    }
    numbers.confirm(faults);
    faults.throwIfAny();
    return quotes;
  }

  private static boolean isKnown(SheetCell cell) {
    return !NOT_KNOWN.matcher(cell.text()).matches();
  }

  private static List<Integer> priceColumns(QuoteTable table) {
    if (table.header() == null) {
      return List.of(lastColumn(table));
    }
    List<Integer> columns =
        table
            .columns()
            .filter(column -> !QuoteTimes.holdsTimes(table, column))
            .filter(column -> !NO_PRICE.matcher(Spelling.letters(table.title(column))).matches())
            .boxed()
            .toList();
    List<Integer> withUnit =
        columns.stream().filter(column -> QuoteUnit.in(table.title(column)).isPresent()).toList();
    if (!withUnit.isEmpty()) {
      return withUnit;
    }
    return columns.size() == 1
        ? columns
        : columns.stream().filter(column -> hasNumber(table, column)).toList();
  }

  /** Without titles, only a row's single number can be taken for its price. */
  private static int lastColumn(QuoteTable table) {
    for (Row row : table.rows()) {
      List<SheetCell> numbers =
          row.filled().stream().filter(cell -> NumberReader.looksLikeNumber(cell.text())).toList();
      if (numbers.size() > 1) {
        throw numbers
            .get(1)
            .error(
                "the line has several numbers, and no header says which is the price; add one, and write decimals with a point");
      }
    }
    return table.rows().stream()
        .flatMap(row -> row.filled().stream())
        .mapToInt(SheetCell::column)
        .filter(column -> column != table.dateColumn())
        .max()
        .orElse(table.dateColumn() + 1);
  }

  private static boolean hasNumber(QuoteTable table, int column) {
    return table.rows().stream()
        .anyMatch(row -> NumberReader.looksLikeNumber(row.at(column).text()));
  }

  /** A row's area and sequence. ENTSO-E's older files have their one area in the header. */
  private static Function<Row, List<String>> labels(QuoteTable table, QuoteSource source) {
    OptionalInt area =
        source == QuoteSource.OCTOPUS
            ? table
                .columns()
                .filter(each -> table.first().at(each).text().matches("\\p{L}{2}.*"))
                .findFirst()
            : table.titled("area|pricearea|zone|biddingzone|region");
    OptionalInt sequence = table.titled("sequence");
    String only = table.titled("bzn.+").stream().mapToObj(table::title).findFirst().orElse("");
    return row ->
        List.of(
            StringUtils.removeStart(
                area.isPresent() ? row.at(area.getAsInt()).text() : only, "BZN|"),
            sequence.isEmpty()
                ? ""
                : row.at(sequence.getAsInt())
                    .text()
                    .replaceAll("(?i)^without sequence$|^sequence (?=sequence)", ""));
  }
}
