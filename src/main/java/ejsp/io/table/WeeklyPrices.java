package ejsp.io.table;

import ejsp.io.table.text.ClockText;
import ejsp.io.table.text.DayText;
import ejsp.shop.Faults;
import ejsp.shop.Stretch;
import ejsp.shop.Tariff;
import ejsp.shop.WallClock;
import ejsp.shop.Week;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads prices by weekday and clock time. It counts in seconds since Monday 00:00. */
final class WeeklyPrices implements TariffForm {
  private static final Pattern ALL_DAY =
      Pattern.compile("(?i)(all|whole|full) day|always|24 ?h|0?0:00 ?[-–] ?0?0:00");

  private final Table table;
  private final Week week;
  private final Reading reading;

  /** With each night going on into the next day, as a shift does. */
  private final List<PriceSpan> byNight = new ArrayList<>();

  /** With each night as the morning and the evening of its own day, as suppliers often mean it. */
  private final List<PriceSpan> byDay = new ArrayList<>();

  private boolean isDaily = true;

  WeeklyPrices(Table table, WallClock clock, Reading reading) {
    this.table = table;
    this.reading = reading;
    week = new Week(clock);
  }

  @Override
  public void add(Row row, PriceSpan price) {
    Set<DayOfWeek> days = days(row);
    isDaily &= days.size() == DayOfWeek.values().length;
    Optional<SheetCell> begin = table.given(row, Column.BEGIN);
    if (isWholeDay(row)) {
      days.forEach(day -> add(price, Week.begin(day), Week.begin(day) + Week.DAY));
    } else if (begin.isPresent() && !table.has(Column.END)) {
      double time = ShiftHours.seconds(begin.get(), "time");
      days.forEach(day -> add(price, (Week.begin(day) + time) % Week.SECONDS, Double.NaN));
    } else {
      addHours(row, price);
    }
  }

  @Override
  public Tariff tariff(Optional<PriceSpan> otherwise, @Nullable String currency) {
    PriceLine line =
        new PriceLine(otherwise, end -> end + PriceLine.shortfall(end), WeeklyPrices::words);
    Faults faults = new Faults();
    Optional<List<Tariff.Price>> nights = faults.attempt(() -> prices(line, byNight));
    Optional<List<Tariff.Price>> days = new Faults().attempt(() -> prices(line, byDay));
    if (nights.isEmpty() && days.isEmpty()) {
      faults.throwIfAny();
    }
    if (nights.isPresent() && days.isPresent() && !nights.equals(days)) {
      reading.note(
          byNight.stream().filter(span -> !byDay.contains(span)).findFirst().orElseThrow().cell(),
          "hours across midnight go on into the next day; if the morning of the same day is meant, split the row at 24:00");
    }
    return new Tariff(currency, period(), nights.or(() -> days).orElseThrow());
  }

  private double period() {
    return isDaily ? week.day() : week.period();
  }

  private Set<DayOfWeek> days(Row row) {
    Optional<DayOfWeek> inBegin = table.filled(row, Column.BEGIN).flatMap(ShiftHours::dayIn);
    if (!table.has(Column.DAYS)
        || (inBegin.isPresent() && table.filled(row, Column.DAYS).isEmpty())) {
      return inBegin.map(EnumSet::of).orElseGet(() -> EnumSet.allOf(DayOfWeek.class));
    }
    SheetCell cell = table.cell(row, Column.DAYS);
    Set<DayOfWeek> days = DayText.days(Spelling.tidy(cell.value("list of days")));
    if (days.isEmpty() || inBegin.filter(day -> !days.equals(Set.of(day))).isPresent()) {
      throw cell.error(
          "%s are no days of this price; write them as in Mon-Fri, Sat, daily or otherwise"
              .formatted(cell.shown()));
    }
    return days;
  }

  private boolean isWholeDay(Row row) {
    List<SheetCell> times =
        Stream.of(Column.BEGIN, Column.END, Column.HOURS)
            .flatMap(column -> table.given(row, column).stream())
            .toList();
    return times.stream().allMatch(cell -> ALL_DAY.matcher(cell.text()).matches())
        || (times.size() == 2 && times.stream().allMatch(WeeklyPrices::isMidnight));
  }

  private static boolean isMidnight(SheetCell cell) {
    return cell.text().equals("0") || TimesOfDay.typed(cell).filter(Duration::isZero).isPresent();
  }

  private void addHours(Row row, PriceSpan price) {
    boolean hasHours = table.has(Column.BEGIN) || table.has(Column.HOURS);
    List<Stretch> all =
        hasHours ? new ShiftHours(table, row, Map.of(), reading).stretches(true) : List.of();
    if (all.isEmpty()) {
      throw price
          .cell()
          .error("nothing says when this price holds; give From and To, such as 07:00 and 22:00");
    }
    boolean namesLastDay =
        table
            .filled(row, Column.END)
            .filter(
                end -> ShiftHours.dayIn(end).isPresent() || end.text().matches(".*(\\+|next).*"))
            .isPresent();
    for (Stretch hours : all) {
      double midnight = (Math.floor(hours.from() / Week.DAY) + 1) * Week.DAY;
      if (namesLastDay || hours.to() <= midnight) {
        add(price, hours.from(), hours.to());
      } else {
        byNight.add(price.over(hours.from(), hours.to()));
        byDay.add(price.over(hours.from(), midnight));
        byDay.add(price.over(midnight - Week.DAY, hours.to() - Week.DAY));
      }
    }
  }

  private void add(PriceSpan price, double from, double to) {
    byNight.add(price.over(from, to));
    byDay.add(price.over(from, to));
  }

  /** The prices from the shop's start on, each differing from the one before it. */
  private List<Tariff.Price> prices(PriceLine line, List<PriceSpan> typed) {
    List<PriceSpan> inWeek = new ArrayList<>();
    for (PriceSpan span : line.closed(typed, Week.SECONDS)) {
      inWeek.add(span.over(Math.min(span.from(), Week.SECONDS), Math.min(span.to(), Week.SECONDS)));
      inWeek.add(span.over(0, Math.max(0, span.to() - Week.SECONDS)));
    }
    List<PriceSpan> filled = line.filled(inWeek, Week.SECONDS);
    TariffForm.noteUnused(line.otherwise(), filled, reading);
    Map<Double, Double> byTime = new TreeMap<>();
    for (int at = 0; at < filled.size(); at++) {
      PriceSpan span = filled.get(at);
      TariffForm.refuseNegative(
          span, "repeats, so waiting could earn without end; list the prices by date");
      double end = at + 1 < filled.size() ? filled.get(at + 1).from() : Week.SECONDS;
      week.inPeriod(new Stretch(span.from(), end))
          .forEach(each -> byTime.put(each.from(), span.price()));
    }
    List<Tariff.Price> prices = new ArrayList<>();
    byTime.forEach(
        (from, price) -> {
          if (from < period()
              && (prices.isEmpty() || prices.get(prices.size() - 1).price() != price)) {
            prices.add(new Tariff.Price(from, price));
          }
        });
    return prices;
  }

  private static String words(double seconds) {
    return DayText.of(DayOfWeek.MONDAY.plus((long) (seconds / Week.DAY)))
        + " "
        + ClockText.of(Duration.ofSeconds((long) (seconds % Week.DAY)));
  }
}
