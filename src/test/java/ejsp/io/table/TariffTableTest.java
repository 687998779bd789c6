package ejsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.io.ShopFiles;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Numbers;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import ejsp.shop.Units;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tariffs as planners type them. The plan starts on a Friday at noon, and counts in hours. */
class TariffTableTest {
  private static final String ROUTES = "Job,Machine,Time|A,Saw,3 && ";
  private static final String UNITS = ROUTES + "shop=Time unit,h|Power unit,kW|Workbook format,2";
  private static final String DATED = UNITS + "|Start,2027-01-08 12:00";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Days,From,To,Price (EUR/kWh)|Mon-Fri,07:00,22:00,0.31|otherwise,,,0.12",
        "Days,From,To,Price (EUR/kWh)|Mon-Fri,07:00,21:59,0.31|daily,all other times,,0.12",
        "Day,From,To,ct/kWh|Mon-Fri,7,22,31|Mon-Fri,22,7,12|Sat-Sun,,,12",
        "Days,From,To,EUR/MWh|Mon-Fri,7:00,22:00,310|daily,22:00,7:00,120|Weekend,0:00,0:00,120",
        "Days,From,To,Price|Mon-Fri,7 AM,10 PM,€0.31|Mon-Thu,22:00,7:00,€0.12|Fri,22:00,Mon 07:00,€0.12",
        "Weekday;Time;Price in € per kWh|Mon-Fri;07:00;0,31|Mon-Fri;22:00;0,12",
        "Period,Days,Hours,Rate,Unit|Peak,Weekdays,07:00-22:00,31,ct/kWh|Off-peak,else,,0.12,EUR/kWh",
        "Prices in ct/kWh|Days,From,To,Price|Mon-Fri,07:00,22:00,31|Rest,,,12"
      })
  void readsAWeek(String table) throws IOException {
    Typed typed = new Typed(folder);

    // Friday 22:00 is hour 10, and Monday 07:00 is 10 + 2 + 48 + 7.
    assertThat(words(typed.read(DATED + " && tariff=" + table)))
        .isEqualTo(
            "EUR 168: 0 0.31, 10 0.12, 67 0.31, 82 0.12, 91 0.31, 106 0.12, 115 0.31, 130 0.12,"
                + " 139 0.31, 154 0.12, 163 0.31");
    assertThat(typed.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      From,To,Price (p/kWh)|07:00,22:00,31|22:00,07:00,12 → GBP 24: 0 0.31, 10 0.12, 19 0.31
      Days,From,Price ($/kWh)|every day,06:30,0.2|every day,12:00,0.1 → $ 24: 0 0.1, 18.5 0.2
      Period,Price|07:00-22:00,0.3|"00:00-07:00, 22:00-24:00",0.1 → null 24: 0 0.3, 10 0.1, 19 0.3
      Days,Price|Mon-Fri,0.3|Sat-Sun,0.1 → null 168: 0 0.3, 12 0.1, 60 0.3
      From,Price|Mon 06:00,0.3|Fri 22:00,0.1 → null 168: 0 0.3, 10 0.1, 66 0.3
      Price (CHF/kWh)|0.25 → CHF once: 0 0.25
      Price (Ct/K Wh)|25 → EUR once: 0 0.25
      Zone C (EUR/kWh)|0.25 → EUR once: 0 0.25
      Price (€ c/kWh)|25 → null once: 0 0.25
      Price per kWh (EUR cents)|25 → null once: 0 0.25
      From,To,Price|2027-01-08 12:00,2027-01-08 12:59,0.1|2027-01-08 13:00,2027-01-08 13:59,0.2 → null once: 0 0.1, 1 0.2
      Timestamp,Day-ahead [EUR/MWh]|2027-01-08 11:00,90|2027-01-08 12:00,-5|2027-01-08 13:00,80|2027-01-08 14:00,80 → EUR once: 0 -0.005, 1 0.08, 2 0.08
      Date;Time;Price|09.01.2027;00:00;0,2|08.01.2027;12:00;0,1 → null once: 0 0.1, 12 0.2
      Day,Price|2027-01-08,0.1|2027-01-09,0.2|2027-01-10,0.2 → null once: 0 0.1, 12 0.2, 36 0.2
      Date,Day,Time,Price|2027-01-08,Fri,12:00-13:00,0.1|2027-01-08,Fri,13:00-14:00,0.2 → null once: 0 0.1, 1 0.2
      Valid from,Valid to,Price|2027-01-08 14:00,2027-01-08 16:00,0.5|otherwise,,0.2 → null once: 0 0.2, 2 0.5, 4 0.2
      From after start,Price|0,0.1|7,0.2 → null once: 0 0.1, 7 0.2
      From,To,Price,Period|7,22,0.3,1 day|otherwise,,0.1, → null 24: 0 0.1, 7 0.3, 22 0.1
      """)
  void readsOtherForms(String table, String tariff) throws IOException {
    assertThat(words(new Typed(folder).read(DATED + " && tariff=" + table))).isEqualTo(tariff);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      From,To,Price|2027-01-08 12:00,2027-01-08 13:00,0.1|2027-01-08 13:00,2027-01-08 18:00,0.2 → 6
      From,Price|2027-01-08 11:00,0.1|2027-01-08 13:00,0.1 → 3
      """)
  void aListRunsOutWhereItsRowsSay(String table, double end) throws IOException {
    Tariff tariff = new Typed(folder).read(DATED + " && tariff=" + table).tariff();

    assertThat(tariff.end()).hasValue(end);
  }

  @Test
  void aShopWithoutAStartHasPlainTimes() throws IOException {
    Shop shop =
        new Typed(folder)
            .read(UNITS + "|Currency,SEK && energy prices=From,öre/kWh,Period|0,90,24|7,150,");

    assertThat(words(shop)).isEqualTo("SEK 24: 0 0.9, 7 1.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Days,From,To,Price|Mon-Fri,07:00,22:00,0.3 → D2: no price holds from Mon 00:00 to Mon 07:00
      From,To,Price|07:00,22:00,0.3|21:00,07:00,0.1 → C3: Mon 21:00 has two prices, here and at C2
      Days,From,To,Price|Mon-Fri,07:00,22:00,0.3|,22:00,07:00,0.1 → A3: the list of days is missing
      Days,From,To,Price|Holidays,07:00,22:00,0.3 → A2: 'Holidays' are no days of this price
      From,To,Price|07:00,,0.3 → B2: the end is missing
      From,Price|07:00,-0.1|09:00,0.2 → B2: the price '-0.1' is negative and repeats
      From,Price|2027-01-08 12:00,0.1|2027-01-08 13:00,-0.1 → B3: the price '-0.1' is negative and would hold for ever
      From,Price|2027-01-08 13:00,0.1 → B2: no price holds from Fri 8 Jan 2027 12:00 to Fri 8 Jan 2027 13:00
      From,Price|2027-01-08 12:00,0.1|2027-01-08 12:00,0.2 → B3: Fri 8 Jan 2027 12:00 has two prices
      From,To,Price|2027-01-01,2027-01-07,0.1 → C2: the prices end at Fri 8 Jan 2027 00:00, before the plan starts
      Valid from,Days,From,To,Price|2027-01-08,Mon-Fri,07:00,22:00,0.3 → B2: 'Mon-Fri' is not the weekday
      Date,Hour,Price|2027-01-08,1,0.1|2027-01-08,2,0.2 → B2: hours may be numbered from 0 or from 1
      From,Price|0,0.1|7,0.2 → A2: '0' may be a time of day or count from the start
      From,Price,Period|0,0.1,24|30,0.2, → B3: the time of this price is not within the period of 24
      From,Price (ct/kWh)|07:00,0.3 EUR → B2: the price's unit has EUR here, but ct in
      From,Price|07:00,0.3 EUR|09:00,0.3 USD → B3: the price's unit has USD here, but EUR in
      From,Price|07:00,3 per piece → B2: 'per piece' is no unit of a price
      From,Price|07:00,high → B2: the price is 'high', which is not a number
      Band,Price (EUR/kWh)|Day,0.3|Night,0.1 → B3: neither this price nor that at B2 says when it holds
      """)
  void refusesWithTheCell(String table, String fault) {
    assertThatThrownBy(() -> new Typed(folder).read(DATED + " && tariff=" + table))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("tariff.csv, cell " + fault);
  }

  @Test
  void refusesWhatNeedsAClockOrUnits() {
    assertThatThrownBy(() -> new Typed(folder).read(UNITS + " && tariff=From,Price|07:00,0.3"))
        .hasMessageContaining("cell A2: '07:00' needs to know when the plan starts");
    assertThatThrownBy(
            () -> new Typed(folder).read(ROUTES + "shop=Workbook format,2 && tariff=EUR/kWh|0.3"))
        .hasMessageContaining("cell A1: a price per kWh cannot be converted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      From,Price → there are no prices
      From,Price|07:00,31|22:00,12 → as much as 31 per kWh
      Days,From,To,Price|Mon-Fri,07:00,22:00,0.3|,,,0.1 → D3: this price has no times
      Days,From,Price|Mon-Fri,07:00,0.3|otherwise,,0.1 → C3: this price never holds
      Days,From,To,Price|Mon-Fri,22:00,06:00,0.1|otherwise,,,0.3 → D2: hours across midnight go on into the next day
      From,Price|2026-01-08 12:00,0.1|2026-01-08 13:00,0.2 → B3: all prices begin before the Start
      From,Price (EUR/kWh),Grid fee (ct/kWh)|07:00,0.3,8 → 'Grid fee (ct/kWh)' is not read
      Days,From,To,Price (EUR/100 kWh)|daily,,,31 → as it is, it does not count
      """)
  void warns(String table, String doubt) throws IOException {
    Typed typed = new Typed(folder);
    typed.read(DATED + " && tariff=" + table);

    assertThat(typed.notes).anyMatch(note -> note.contains(doubt));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prices=Date,Price (EUR)|2027-01-08,12",
        "tariff=Part,HS code,Rate|A,8483,0.04",
        "tariff=From,To,Rate|Hall,Store,4",
        "energy costs=Date,Cost|2026-12-01,1200"
      })
  void anEarlierWorkbookMayUseTheNamesForOtherThings(String table) throws IOException {
    Typed typed = new Typed(folder);

    assertThat(typed.read(ROUTES + table).tariff()).isNull();
    assertThat(typed.notes).anyMatch(note -> note.matches(".*(does not count|planned without).*"));
  }

  @Test
  void randomTariffsReadBack() {
    for (int seed = 0; seed < 120; seed++) {
      Shop shop = withAnyTariff(new Random(seed));
      ShopFiles.write(shop, folder.resolve("shop.xlsx"));
      ShopFiles.writeCsv(shop, folder.resolve("csv"));

      assertThat(ShopFiles.read(folder.resolve("shop.xlsx"))).isEqualTo(shop);
      assertThat(ShopFiles.read(folder.resolve("csv"))).isEqualTo(shop);
    }
  }

  @Test
  void aWeekIsWrittenByTheClock() throws IOException {
    Shop shop =
        new Typed(folder).read(DATED + " && tariff=Days,Hours,Price|Mon-Fri,7-22,0.31|else,,0.12");
    ShopFiles.writeCsv(shop, folder.resolve("csv"));

    assertThat(folder.resolve("csv/tariff.csv"))
        .hasContent(
            """
            Days,From,To,Price (per kWh)
            Mon-Fri,00:00,07:00,0.12
            Mon-Fri,07:00,22:00,0.31
            Mon-Fri,22:00,24:00,0.12
            Sat-Sun,00:00,24:00,0.12
            """);
  }

  private static Shop withAnyTariff(Random random) {
    Double period = Arrays.asList(null, null, 1440.0, 10_080.0, 777.7).get(random.nextInt(5));
    double step = List.of(1.0, 15.0, 360.0, 1 / 7.0, 23_200.0).get(random.nextInt(5));
    List<Tariff.Price> prices = new ArrayList<>();
    for (double from = 0; from < (period == null ? 1e5 : period) && prices.size() < 6; ) {
      boolean isNegative = period == null && from == 0;
      prices.add(new Tariff.Price(from, isNegative ? -0.1 : random.nextInt(12) / 7.0));
      from += step * (1 + random.nextInt(3));
    }
    Units units = List.of(new Units("min", "kW"), new Units("min", null)).get(random.nextInt(2));
    LocalDateTime start = LocalDateTime.of(2027, 1, 4, 0, 0).plusMinutes(90L * random.nextInt(99));
    return new Shop(
            "any",
            List.of(new Job("A", 0, List.of(Operation.on("Saw", 2)))),
            List.of(Machine.plain("Saw")),
            List.of(),
            null,
            units,
            random.nextInt(4) == 0 ? null : start,
            List.of(),
            List.of(),
            List.of())
        .withTariff(
            new Tariff(
                Arrays.asList(null, "EUR", "ct", "€").get(random.nextInt(4)), period, prices));
  }

  private static String words(Shop shop) {
    Tariff tariff = shop.tariff();
    return "%s %s: %s"
        .formatted(
            tariff.currency(),
            tariff.period() == null ? "once" : Numbers.exact(tariff.period()),
            tariff.prices().stream()
                .map(each -> Numbers.exact(each.from()) + " " + Numbers.exact(each.price()))
                .collect(Collectors.joining(", ")));
  }
}
