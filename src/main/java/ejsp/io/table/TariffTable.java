package ejsp.io.table;

import ejsp.io.table.text.DayText;
import ejsp.shop.Faults;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import ejsp.shop.Tariff;
import ejsp.shop.Units;
import ejsp.shop.WallClock;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the table Tariff, and tells by its cells whether it goes by weekday, date or plain time.
 */
final class TariffTable {
  private static final Pattern OTHERWISE =
      Pattern.compile(
          "otherwise|else|default|(the)?rest(of(the)?(time|day|week))?"
              + "|(at)?(all|any)?(other|remaining)(s|times?|hours|days)?");

  private final Table table;
  private final Moments moments;
  private final Reading reading;

  private TariffTable(Table table, Moments moments, Reading reading) {
    this.table = table;
    this.moments = moments;
    this.reading = reading;
  }

  /** Empty if the shop has no tariff. */
  static Optional<Tariff> read(
      Sheets sheets, ShopSettings settings, Moments moments, Units units, Reading reading) {
    Table table =
        Tables.single(
            sheets,
            Topic.TARIFF,
            sheet -> Table.of(Topic.TARIFF, sheet, TariffColumns::settle, reading));
    if (table.rows().isEmpty()) {
      table
          .heading(Column.PRICE)
          .ifPresent(title -> reading.note(title, "there are no prices, so there is no tariff"));
      settings
          .cell(ShopSettings.Key.CURRENCY)
          .ifPresent(cell -> reading.note(cell, "the currency is not read without a table Tariff"));
      return Optional.empty();
    }
    Optional<Statement> currency = settings.statement(ShopSettings.Key.CURRENCY);
    // The record checks the label, and here its fault gets the setting's place.
    currency.ifPresent(
        stated ->
            InvalidInputException.at(stated.cell().place(), () -> Tariff.flat(stated.unit(), 0)));
    return new TariffTable(table, moments, reading)
        .tariff(new PriceCells(table, currency, units, reading));
  }

  private Optional<Tariff> tariff(PriceCells prices) {
    table.rows().get(0).last().requireAtMost("prices", table.rows().size(), Limits.PRICES);
    Map<Boolean, List<Row>> byOtherwise =
        table.rows().stream().collect(Collectors.partitioningBy(this::isOtherwise));
    List<Row> timed = byOtherwise.getOrDefault(false, List.of());
    Optional<PriceSpan> otherwise =
        otherwise(byOtherwise.getOrDefault(true, List.of()), !timed.isEmpty(), prices);
    if (timed.isEmpty()) {
      TariffForm.refuseNegative(
          otherwise.orElseThrow(), "would hold for ever; give one of 0 or more");
      prices.noteDoubts();
      return otherwise.map(flat -> Tariff.flat(prices.currency(), flat.price()));
    }
    TariffForm form = form(timed);
    Faults faults = new Faults();
    timed.forEach(row -> faults.check(() -> form.add(row, price(row, prices))));
    faults.throwIfAny();
    prices.noteDoubts();
    return Optional.of(form.tariff(otherwise, prices.currency()));
  }

  private PriceSpan price(Row row, PriceCells prices) {
    return new PriceSpan(0, Double.NaN, prices.of(row), table.cell(row, Column.PRICE));
  }

  private Optional<PriceSpan> otherwise(List<Row> rows, boolean hasOthers, PriceCells prices) {
    if (rows.size() > 1) {
      throw table
          .cell(rows.get(1), Column.PRICE)
          .error(
              "neither this price nor that at %s says when it holds; give their Days, From and To"
                  .formatted(table.cell(rows.get(0), Column.PRICE).address()));
    }
    Optional<Row> row = rows.stream().findFirst();
    row.filter(each -> hasOthers && each.filled().stream().noneMatch(TariffTable::saysOtherwise))
        .ifPresent(
            each ->
                reading.note(
                    table.cell(each, Column.PRICE),
                    "this price has no times, so it holds wherever no other does; write otherwise beside it to confirm that"));
    return row.map(each -> price(each, prices));
  }

  /** "Daily, otherwise" is such a row too, but not "Sat, otherwise". */
  private boolean isOtherwise(Row row) {
    List<SheetCell> when =
        Stream.concat(TariffColumns.WHEN.stream(), Stream.of(Column.LENGTH))
            .flatMap(column -> table.given(row, column).stream())
            .toList();
    return when.isEmpty()
        || (when.stream().anyMatch(TariffTable::saysOtherwise)
            && when.stream()
                .allMatch(
                    cell ->
                        saysOtherwise(cell)
                            || DayText.days(cell.text()).size() == DayOfWeek.values().length));
  }

  private static boolean saysOtherwise(SheetCell cell) {
    return OTHERWISE.matcher(Spelling.letters(cell.text())).matches();
  }

  private TariffForm form(List<Row> rows) {
    List<SheetCell> begins = cells(rows, Column.BEGIN);
    Optional<SheetCell> title = table.heading(Column.BEGIN);
    boolean areNumbers = !begins.isEmpty() && begins.stream().allMatch(Dates::isNumber);
    List<SheetCell> periods = cells(rows, Column.PERIOD);
    boolean isDated =
        table.has(Column.FIRST_DAY)
            || begins.stream().anyMatch(TariffColumns::isDate)
            || (areNumbers && moments.areNumbered(title.orElseThrow(), begins));
    if (areNumbers && !isDated && !table.has(Column.DAYS)) {
      requirePlain(title.orElseThrow(), begins.get(0), !periods.isEmpty());
      return ListedPrices.plain(table, moments, reading);
    }
    if (!periods.isEmpty()) {
      throw periods
          .get(0)
          .error(
              "a period goes with plain times from the start, and not with days, dates or clock times; remove the column");
    }
    title.ifPresent(each -> refuseNumberedHours(each, begins));
    WallClock clock = moments.clockFor(firstTime(rows));
    if (!isDated) {
      return new WeeklyPrices(table, clock, reading);
    }
    moments.dates.noteHalfConverted(
        table.has(Column.FIRST_DAY) ? cells(rows, Column.FIRST_DAY) : begins);
    return ListedPrices.dated(table, moments, clock, reading);
  }

  private SheetCell firstTime(List<Row> rows) {
    return Stream.of(Column.FIRST_DAY, Column.BEGIN, Column.HOURS, Column.DAYS)
        .flatMap(column -> cells(rows, column).stream())
        .findFirst()
        .orElseThrow(
            () ->
                rows.get(0)
                    .last()
                    .error("nothing says from when this price holds; add a column From"));
  }

  /** Markets call the hour after midnight 1. */
  private static void refuseNumberedHours(SheetCell title, List<SheetCell> begins) {
    if (Column.BEGIN.rank(title) < 0
        && !begins.isEmpty()
        && begins.stream()
            .allMatch(
                cell -> cell.kind() != SheetCell.Kind.DATE && cell.text().matches("\\d\\d?"))) {
      throw begins
          .get(0)
          .error(
              "hours may be numbered from 0 or from 1; give clock times such as 07:00, or call the column From");
    }
  }

  /** Beside a start, 7 may be seven o'clock or seven minutes into the plan. */
  private void requirePlain(SheetCell title, SheetCell first, boolean hasPeriod) {
    boolean isConfirmed = hasPeriod || Spelling.key(title.text()).contains(TimeTitles.AFTER_START);
    boolean saysHour = Spelling.letters(title.text()).matches("hour|timeofday");
    if (saysHour || (moments.start() != null && !isConfirmed)) {
      throw first.error(
          "%s may be a time of day or count from the start; write one such as 07:00, or call the column From after start"
              .formatted(first.shown()));
    }
  }

  private List<SheetCell> cells(List<Row> rows, Column column) {
    return rows.stream().flatMap(row -> table.given(row, column).stream()).toList();
  }
}
