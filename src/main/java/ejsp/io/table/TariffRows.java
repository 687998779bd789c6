package ejsp.io.table;

import ejsp.io.table.text.DayText;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import ejsp.shop.Tariff;
import ejsp.shop.WallClock;
import ejsp.shop.Week;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Lays out the table Tariff: by weekday or date where that reads back the same, else by number. */
final class TariffRows {
  private static final long DAY = (long) Week.DAY;

  /** A price within one day, in seconds since its midnight. */
  private record PricedHours(long from, long to, double price) {}

  private final Tariff tariff;
  private final WallClock clock;
  private final WrittenTables tables;

  private TariffRows(Tariff tariff, WallClock clock, WrittenTables tables) {
    this.tariff = tariff;
    this.clock = clock;
    this.tables = tables;
  }

  static void add(Tariff tariff, Shop shop, WrittenTables tables) {
    tables.add(Topic.SHOP, ShopSettings.Key.CURRENCY.title(), Quoting.alone(tariff.currency()));
    tables.retitle(
        Topic.TARIFF,
        Column.PRICE,
        "%s (per %s)".formatted(Column.PRICE.title(), new EnergyUnits(shop.units()).usual()));
    new TariffRows(tariff, shop.clock(), tables).add();
  }

  private void add() {
    Map<PricedHours, Set<DayOfWeek>> weekly = weekly();
    weekly.forEach(
        (hours, days) ->
            tables.add(
                Topic.TARIFF,
                DayText.of(days),
                Duration.ofSeconds(hours.from),
                Duration.ofSeconds(hours.to),
                hours.price,
                ""));
    if (weekly.isEmpty()) {
      addListed();
    }
  }

  private void addListed() {
    Double period = tariff.period();
    WrittenMoments times =
        new WrittenMoments(
            clock, tariff.prices().stream().map(Tariff.Price::from).toList(), period == null);
    tables.retitle(Topic.TARIFF, Column.BEGIN, times.title(Column.BEGIN));
    tables.drop(Topic.TARIFF, Column.END);
    for (Tariff.Price each : tariff.prices()) {
      Object once = period != null && each.from() == 0 ? period : "";
      tables.add(Topic.TARIFF, "", times.moment(each.from()), "", each.price(), once);
    }
  }

  /** The days on which each price holds. Empty if the tariff has no such form. */
  private Map<PricedHours, Set<DayOfWeek>> weekly() {
    Double period = tariff.period();
    if (period == null || !clock.hasDates()) {
      return Map.of();
    }
    Week week = new Week(clock);
    boolean isDaily = period == week.day();
    if (!(isDaily || period == week.period()) || !changesOnTheMinute(week)) {
      return Map.of();
    }
    Map<PricedHours, Set<DayOfWeek>> days = byHours(changes(week, isDaily ? DAY : 7 * DAY));
    // Seven days that are all alike would read back with the period of one.
    boolean looksDaily = days.values().stream().allMatch(each -> each.size() == 7);
    return looksDaily == isDaily ? days : Map.of();
  }

  private boolean changesOnTheMinute(Week week) {
    List<Tariff.Price> prices = tariff.prices();
    return IntStream.range(0, prices.size())
        .allMatch(
            at -> {
              double from = prices.get(at).from();
              double seconds = (double) week.seconds(from);
              return seconds % 60 == 0
                  && week.inPeriod(new Stretch(seconds, seconds)).get(0).from() == from
                  && (at == 0 || prices.get(at - 1).price() != prices.get(at).price());
            });
  }

  /** The price from each change and each midnight on, by seconds since Monday. */
  private NavigableMap<Long, Double> changes(Week week, long period) {
    NavigableMap<Long, Double> changes = new TreeMap<>();
    List<Tariff.Price> prices = tariff.prices();
    double last = prices.get(prices.size() - 1).price();
    for (long shift = 0; shift < 7 * DAY; shift += period) {
      for (Tariff.Price each : prices) {
        // The start of the plan is no change if the last price runs on into the first.
        if (each.from() > 0 || each.price() != last) {
          changes.put((week.seconds(each.from()) + shift) % (7 * DAY), each.price());
        }
      }
    }
    changes.putIfAbsent(0L, changes.isEmpty() ? last : changes.lastEntry().getValue());
    for (long midnight = DAY; midnight < 7 * DAY; midnight += DAY) {
      changes.put(midnight, Objects.requireNonNull(changes.floorEntry(midnight)).getValue());
    }
    return changes;
  }

  private static Map<PricedHours, Set<DayOfWeek>> byHours(NavigableMap<Long, Double> changes) {
    Map<PricedHours, Set<DayOfWeek>> days = new LinkedHashMap<>();
    changes.forEach(
        (from, price) -> {
          long to = Objects.requireNonNullElse(changes.higherKey(from), 7 * DAY);
          days.computeIfAbsent(
                  new PricedHours(from % DAY, from % DAY + to - from, price),
                  unused -> EnumSet.noneOf(DayOfWeek.class))
              .add(DayOfWeek.MONDAY.plus(from / DAY));
        });
    return days;
  }
}
