package ejsp.io.table;

import ejsp.io.table.text.DayText;
import ejsp.shop.Numbers;
import ejsp.shop.Stretch;
import ejsp.shop.Tariff;
import ejsp.shop.WallClock;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads prices by date, or by plain times from the start. Equal neighbours are kept, since the last
 * step tells when the list runs out.
 */
final class ListedPrices implements TariffForm {
  private static final double ROUNDING = 1e-9;
  private static final String FOR_EVER = "would hold for ever; add a price of 0 or more after it";

  private final Table table;
  private final Moments moments;
  private final Reading reading;
  private final List<PriceSpan> spans = new ArrayList<>();

  /** Null if the times are plain numbers. */
  private final @Nullable ClosedTimes dates;

  private final @Nullable WallClock clock;
  private @Nullable Double period;

  private ListedPrices(Table table, Moments moments, @Nullable WallClock clock, Reading reading) {
    this.table = table;
    this.moments = moments;
    this.clock = clock;
    this.reading = reading;
    dates = clock == null ? null : new ClosedTimes(table, moments, reading);
  }

  static ListedPrices dated(Table table, Moments moments, WallClock clock, Reading reading) {
    return new ListedPrices(table, moments, clock, reading);
  }

  static ListedPrices plain(Table table, Moments moments, Reading reading) {
    return new ListedPrices(table, moments, null, reading);
  }

  @Override
  public void add(Row row, PriceSpan price) {
    PriceSpan span = dates == null ? plain(row, price) : dated(row, price, dates);
    if (span.to() <= span.from()) {
      throw price.cell().error("this price does not end after it begins; correct its times");
    }
    spans.add(span);
  }

  @Override
  public Tariff tariff(Optional<PriceSpan> otherwise, @Nullable String currency) {

    PriceLine line = new PriceLine(otherwise, this::meantEnd, this::words);
    List<PriceSpan> closed = line.closed(spans, Double.POSITIVE_INFINITY);
    List<PriceSpan> filled = period == null ? once(line, closed) : repeating(line, closed, period);
    TariffForm.noteUnused(otherwise, filled, reading);
    return new Tariff(currency, period, filled.stream().map(PriceSpan::asPrice).toList());
  }

  private PriceSpan dated(Row row, PriceSpan price, ClosedTimes times) {
    Optional<Double> begin = times.beginWithoutEnd(row);
    Stretch time = begin.map(from -> new Stretch(from, from)).orElseGet(() -> times.of(row));
    DayOfWeek day = Objects.requireNonNull(clock).dateOf(time.from()).getDayOfWeek();
    table
        .given(row, Column.DAYS)
        .filter(cell -> !DayText.days(cell.text()).equals(Set.of(day)))
        .ifPresent(
            cell -> {
              throw cell.error(
                  "%s is not the weekday of this row's date; give prices by weekday or by date, and not both"
                      .formatted(cell.shown()));
            });
    return price.over(time.from(), begin.isPresent() ? Double.NaN : time.to());
  }

  private PriceSpan plain(Row row, PriceSpan price) {
    table.given(row, Column.PERIOD).ifPresent(this::setPeriod);
    return price.over(
        time(table.cell(row, Column.BEGIN), Column.BEGIN),
        table.given(row, Column.END).map(cell -> time(cell, Column.END)).orElse(Double.NaN));
  }

  private void setPeriod(SheetCell cell) {
    double length = time(cell, Column.PERIOD);
    if (length == 0 || (period != null && period != length)) {
      throw cell.error(
          "the period is %s; give one length above 0 for all prices".formatted(cell.shown()));
    }
    period = length;
  }

  private double time(SheetCell cell, Column column) {
    return moments.durations.read(cell, table.heading(column).orElseThrow(), "time", true);
  }

  private List<PriceSpan> repeating(PriceLine line, List<PriceSpan> closed, double length) {
    for (PriceSpan span : spans) {
      if (span.from() >= length || span.to() > length) {
        throw span.cell()
            .error(
                "the time of this price is not within the period of %s; split it at the period's end"
                    .formatted(Numbers.exact(length)));
      }
    }
    List<PriceSpan> filled = line.filled(closed, length);
    filled.forEach(
        span ->
            TariffForm.refuseNegative(
                span,
                "repeats, so waiting could earn without end; list the prices without a period"));
    return filled;
  }

  private List<PriceSpan> once(PriceLine line, List<PriceSpan> closed) {
    PriceSpan last = closed.get(closed.size() - 1);
    boolean goesOn = line.otherwise().isPresent();
    if (last.to() <= 0 && !goesOn) {
      throw last.cell()
          .error(
              "the prices end at %s, before the plan starts; give those from the Start on"
                  .formatted(words(last.to())));
    }
    List<PriceSpan> filled = line.filled(closed, goesOn ? Double.POSITIVE_INFINITY : 0);
    filled.set(0, filled.get(0).over(0, filled.get(0).to()));
    TariffForm.refuseNegative(filled.get(filled.size() - 1), FOR_EVER);
    noteMissingRow(closed);
    if (Double.isFinite(last.to()) && !goesOn) {
      reading.note(
          last.cell(),
          "the prices end at %s; this one holds on after that".formatted(words(last.to())));
      markEnd(filled, meantEnd(last.to()));
    } else if (closed.size() > 1 && !goesOn) {
      double end = 2 * last.from() - closed.get(closed.size() - 2).from();
      if (last.from() < 0) {
        reading.note(
            last.cell(), "all prices begin before the Start, so this last one holds throughout");
      }
      markEnd(filled, end);
    }
    return filled;
  }

  /** Splits the last price in halves, if that is what makes {@link Tariff#end} give this end. */
  private static void markEnd(List<PriceSpan> filled, double end) {
    PriceSpan last = filled.get(filled.size() - 1);
    double implied = filled.size() < 2 ? 0 : 2 * last.from() - filled.get(filled.size() - 2).from();
    if (end > last.from() && Math.abs(end - implied) > ROUNDING * end) {
      filled.add(last.over((last.from() + end) / 2, end));
    }
  }

  /** In a list with one price for each hour or the like, a longer step is probably a lost row. */
  private void noteMissingRow(List<PriceSpan> closed) {
    if (clock == null || spans.stream().anyMatch(span -> !span.isOpen())) {
      return;
    }
    List<PriceSpan> steps = closed.subList(0, closed.size() - 1);
    double usual = steps.stream().mapToDouble(span -> span.to() - span.from()).min().orElse(0);
    List<PriceSpan> longer =
        steps.stream().filter(span -> span.to() - span.from() > 1.5 * usual).toList();
    if (!longer.isEmpty() && 5 * longer.size() <= steps.size()) {
      PriceSpan first = longer.get(0);
      reading.note(
          first.cell(),
          "this price holds from %s to %s, longer than most; see that no row is missing"
              .formatted(words(first.from()), words(first.to())));
    }
  }

  private double meantEnd(double end) {
    if (clock == null || !clock.hasDate(end)) {
      return end;
    }
    LocalDateTime date = clock.dateOf(end);
    long missing = (long) PriceLine.shortfall(date.toLocalTime().toSecondOfDay());
    return missing == 0 ? end : clock.timeOf(date.withNano(0).plusSeconds(missing));
  }

  private String words(double time) {
    return clock == null ? "time " + Numbers.exact(time) : clock.exactMoment(time);
  }
}
