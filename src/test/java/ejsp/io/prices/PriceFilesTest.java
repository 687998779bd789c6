package ejsp.io.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units, the fit to a shop, and bad input. */
class PriceFilesTest extends Downloads {
  /** Rows of 4 January, each given as "time,price". */
  private static String day(String... rows) {
    return PLAIN + "2027-01-04 " + String.join("\n2027-01-04 ", rows) + "\n";
  }

  @ParameterizedTest
  @CsvSource({
    "Price [EUR/MWh], EUR, 0.002",
    "price_eur_per_mwh, EUR, 0.002",
    "Preis in ct/kWh, EUR, 0.02",
    "Rate (pence per kWh), GBP, 0.02",
    "öre/kWh, SEK, 0.02",
    "cents/kWh, , 0.02",
    "€ / kWh, EUR, 2"
  })
  void unitIsInTheHeading(String heading, String currency, String price) {
    assertThat(read(WINTER, "Time;" + heading + "\n04.01.2027 00:00;2,0"))
        .startsWith("0=" + price + " ");
    assertThat(tariff.currency()).isEqualTo(currency);
  }

  @Test
  void unitIsNeverGuessed() {
    String rows = "2027-01-04T00:00Z,40\n2027-01-04T01:00Z,50\n";
    assertThatThrownBy(() -> read(WINTER, rows)).hasMessageContaining("--price-unit");
    assertThatThrownBy(() -> read(WINTER, "Time,Price per kWh\n" + rows))
        .hasMessageContaining("--price-unit");
    unit = "EUR/MWh";
    assertThat(read(WINTER, rows)).isEqualTo("0=0.04 60=0.05");
    assertThat(notes).singleElement().asString().contains("assumed to be UTC too");
    unit = "EUR/kWh";
    read(WINTER, "Time,EUR/MWh\n" + rows);
    assertThat(String.join("\n", notes)).contains("states another unit", "about 45 EUR per kWh");
  }

  @Test
  void zoneAboveTheTableCountsOnlyIfItIsThatOfTheTimes() {
    zone = "Europe/Berlin";
    String file = day("00:00,1", "01:00,2", "02:00,1");
    assertThat(read("2027-01-04T01:00", "All times in UTC\n" + file)).isEqualTo("0=1 60=2 120=1");
    assertThat(read("2027-01-04T01:00", "Saved at 12:00 UTC\n" + file)).isEqualTo("0=2 60=1");
    assertThat(read("2027-01-03T19:30", file.replace("Time", "Time (UTC+05:30)")))
        .isEqualTo("0=1 60=2 120=1");
  }

  @Test
  void hoursAndQuartersMix() {
    assertThat(
            read(
                WINTER,
                day(
                    "00:00,1", "01:00,1", "02:00,2", "02:15,1", "02:30,2", "02:45,1", "03:00,2",
                    "04:00,1", "05:00,1")))
        .isEqualTo("0=1 60=1 120=2 135=1 150=2 165=1 180=2 240=1 300=1");
    assertThat(notes).isEmpty();
  }

  @Test
  void earlierPricesAreCutAndTheEndStaysRight() {
    Units hours = new Units("h", "MW");
    assertThat(read(shop("2027-01-04T01:30", hours), day("00:00,3", "01:00,1", "02:00,2")))
        .isEqualTo("0=1 0.5=2 1=2");
    assertThat(tariff.end()).hasValue(1.5);
  }

  @Test
  void lateStartMattersOnlyAfterNow() {
    String file = day("06:00,1", "07:00,2", "08:00,1");
    assertThat(read(WINTER, file)).isEqualTo("0=1 420=2 480=1");
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("Mon 4 Jan 2027 06:00", "Mon 4 Jan 2027 00:00");
    assertThatThrownBy(() -> read("2027-01-02T00:00", file))
        .hasMessageContaining("the plan begins on Sat 2 Jan 2027 00:00");
    now = 2 * 1440 + 400;
    assertThat(read("2027-01-02T00:00", file)).isEqualTo("0=1 3300=2 3360=1");
    assertThat(notes).hasSize(1);
    now = 540;
    assertThatThrownBy(() -> read(WINTER, file))
        .hasMessageContaining("from Mon 4 Jan 2027 06:00 to Mon 4 Jan 2027 09:00");
  }

  @Test
  void holesAreNamed() {
    assertThat(read(WINTER, day("00:00,1", "01:00,2", "03:00,1", "04:00,-", "05:00,2", "06:00,1")))
        .isEqualTo("0=1 60=2 180=1 300=2 360=1");
    assertThat(notes)
        .containsExactly(
            "there is no price from Mon 4 Jan 2027 02:00 to Mon 4 Jan 2027 03:00, nor in 1 later hole; the price before holds on");
    assertThatThrownBy(() -> read(WINTER, day("00:00,1", "01:00,2") + "2027-01-06 00:00,1"))
        .hasMessageContaining("cell A4: there is no price from Mon 4 Jan 2027 02:00 to Wed 6 Jan");
  }

  @Test
  void bandsHoldUntilTheNext() {
    assertThat(read(WINTER, day("00:00,1", "06:00,2", "22:00,1"))).isEqualTo("0=1 360=2 1320=1");
    assertThat(notes).isEmpty();
  }

  @Test
  void negativeLastPriceIsFollowedByTheMean() {
    assertThat(read(WINTER, day("00:00,0.5", "01:00,-0.1"))).isEqualTo("0=0.5 60=-0.1 120=0.2");
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("negative", "Mon 4 Jan 2027 02:00", "0.2");
    assertThat(read(WINTER, day("00:00,0.1", "01:00,-0.5"))).isEqualTo("0=0.1 60=-0.5 120=0");
  }

  @Test
  void joinedDownloadsMayRepeatRows() {
    assertThat(read(WINTER, day("00:00,1", "01:00,2") + day("01:00,2", "02:00,1")))
        .isEqualTo("0=1 60=2 120=1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-01-04 01:00,cheap  | cell B3: the price is 'cheap'
          2027-01-04 01:00,1e99   | cell B3: the price is 1e99
          2027-01-04 01:00,41,88  | cell C3: the line has more fields
          2027-01-04 00:00,2      | already has another price, in row 2
          2027-02-30 01:00,2      | cell A3: there is no day 30
          04/01/2027 01:00,2      | cell A3: '04/01/2027 01:00' is ambiguous
          ,2                      | cell A3: '' is no date
          """)
  void badRowIsNamed(String row, String message) {
    assertThatThrownBy(() -> read(WINTER, day("00:00,1") + row))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("p.csv", message);
  }

  @Test
  void fileWithoutPricesIsRefused() {
    assertThatThrownBy(() -> read(WINTER, "{\"a\": 1}")).hasMessageContaining("no row has a date");
    assertThatThrownBy(() -> read(WINTER, day("00:00,-", "01:00,")))
        .hasMessageContaining("no prices");
    assertThatThrownBy(() -> read(WINTER, day("01:00,1").replace("Time", "Hour ending")))
        .hasMessageContaining("only when each price ends");
  }

  @Test
  void shopNeedsAStartAndKilowattHours() {
    assertThatThrownBy(() -> read(shop(null, new Units("min", "kW")), day("00:00,1")))
        .hasMessageContaining("no start");
    assertThatThrownBy(() -> read(shop(WINTER, new Units("min", null)), day("00:00,1")))
        .hasMessageContaining("per kWh");
  }
}
