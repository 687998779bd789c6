package ejsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.io.ShopFiles;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plan starts on Monday 4 January 2027 at 06:00, so Tuesday 14:00 is minute 1920. */
class DatesTest {
  private static final String ROUTES = "Product,Machine,Time (min)|A,Saw,3";
  private static final String START = " && shop=Setting,Value|Start,2027-01-04 06:00";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      2027-01-05 14:00 → 1920
      2027-01-05T14:00:30 → 1920.5
      05.01.2027 14.00 → 1920
      5.1.27 14:00 → 1920
      5 Jan 2027 2 pm → 1920
      Jan 5, 2027 2:00 PM → 1920
      Tue 05-Jan-27 14:00 → 1920
      Tuesday 14:00 → 1920
      46392.5 → 1800
      2027-01-05 → 2520
      2027-01-05 24:00 → 2520
      2027-01-05 00:00:00 → 2520
      20270105 → 2520
      46392 → 2520
      January 3rd 2027 → -360
      13/01/2027 → 14040
      01/13/2027 → 14040
      500 → 500
      """)
  void readsADueDate(String typed, double due) throws IOException {
    assertThat(order(typed + "|", "").due()).isEqualTo(due);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      01/02/2027|2;A;13/01/2027 → |Name,x → 41400
      01/02/2027|2;A;01/13/2027 → |Name,x → -1800
      01/02/2027 → |Date order,day first → 41400
      01/02/2027 → |Date format,MM/DD/YYYY → -1800
      """)
  void otherDatesOrASettingSettleTheOrder(String typed, String setting, double due)
      throws IOException {
    assertThat(order(typed, setting).due()).isEqualTo(due);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
      03/04/2027 → '03/04/2027' is ambiguous: the day or the month may come first, and no other date settles it
      03/04/2027|2;A;13/01/2027|3;A;01/13/2027 → the other dates disagree
      31.02.2027 → there is no day 31 in month 2
      Wed 5 Jan 2027 → is a Tue, and no Wed
      5 Jan → which is no date; write one with its year
      2027-01-05T14:00Z → without a zone
      ASAP|2;A;2027-01-05 → 'ASAP', which is no date
      """)
  void refusesADateThatIsNotCertain(String typed, String cause) {
    assertThatThrownBy(() -> order(typed, ""))
        .hasMessageContaining("orders.csv, cell C2: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Time (min) → 1:30 → 90
      Time (min) → 1h30 → 90
      Time (min) → 1,5 h → 90
      Time (min) → 1.1 hours → 66
      Time (min) → 0:01:30 → 1.5
      Time (h) → 1 h 30 min → 1.5
      Time (mm:ss) → 1:30 → 1.5
      Time per piece → 90 s → 1.5
      min/pc → 7 → 7
      """)
  void readsADuration(String title, String typed, double time) throws IOException {
    Shop shop = new Typed(folder).read("Job;Machine;" + title + "|A;Saw;" + typed);

    assertThat(shop.jobs().get(0).routing()).containsExactly(Operation.on("Saw", time));
  }

  @ParameterizedTest
  @CsvSource({"31.12.9999", "9999-12-31 23:59:59", "00.00.0000", "0000-00-00"})
  void theDateThatAnExportWritesForNoneIsNone(String none) throws IOException {
    Shop shop =
        new Typed(folder)
            .read(
                ROUTES
                    + " && orders=Order;Product;Release;Due|1;A;%s;%s|2;A;2027-01-05;2027-01-05 00:00"
                        .formatted(none, none)
                    + START);

    assertThat(shop.jobs()).extracting(Job::release).containsExactly(0.0, 1080.0);
    assertThat(shop.jobs()).extracting(Job::due).containsExactly(null, 2520.0);
  }

  @Test
  void readsTheLastDayThatASpreadsheetCanStore() {
    Origin sheet = Origin.sheet("Orders", false);

    assertThat(Serials.typed(2_958_465, Serials.Shown.DAY, sheet)).isEqualTo("9999-12-31");
    assertThat(Serials.typed(2_958_466, Serials.Shown.DAY, sheet)).isEmpty();
  }

  @Test
  void refusesABareNumberAmongTimesWithUnits() {
    assertThatThrownBy(() -> new Typed(folder).read("Job,Machine,Time|A,Saw,1:30|A,Mill,2"))
        .hasMessageContaining("cell C3: '2' has no unit");
  }

  @Test
  void withoutAStartThePlanBeginsOnTheDayOfTheFirstRelease() throws IOException {
    Typed typed = new Typed(folder);
    Shop shop =
        typed.read(
            ROUTES
                + " && orders=Order,Product,Release,Due date,Due time|1,A,06.01.2027,07.01.2027,14:00|2,A,05.01.2027 08:00,,");

    assertThat(shop.start()).isEqualTo("2027-01-05T00:00");
    assertThat(shop.jobs()).extracting(Job::release).containsExactly(1440.0, 480.0);
    assertThat(shop.jobs().get(0).due()).isEqualTo(2 * 1440 + 840);
    assertThat(typed.notes).anyMatch(note -> note.contains("the plan starts on 2027-01-05"));
  }

  @Test
  void theStartMayHaveItsTimeInARowOfItsOwn() throws IOException {
    assertThat(
            new Typed(folder)
                .read(ROUTES + " && shop=Start date,4 Jan 2027|Start time,6:30")
                .start())
        .isEqualTo("2027-01-04T06:30");
  }

  /**
   * An export with a title and a footer, and with date, time and [hh]:mm cells. It starts on
   * Tuesday 06:00.
   */
  @Test
  void readsStoredCellsThatCountFrom1904() {
    Shop shop = ShopFiles.read(Path.of("src/test/resources/planners/cells-from-1904.xlsx"));

    assertThat(shop.start()).isEqualTo("2027-01-05T06:00");
    assertThat(Typed.routes(shop)).isEqualTo("4711: Saw 60, Lathe 160; 4712: Lathe 20");
    assertThat(shop.jobs()).extracting(Job::due).containsExactly(42 * 60.0, 56 * 60.0);
    assertThat(shop.jobs()).extracting(Job::weight).containsExactly(2.0, 1.0);
    assertThat(shop.jobs().get(0).routing().get(1).lag()).isEqualTo(26 * 60);
    assertThat(shop.machines().get(0).availability().outages())
        .containsExactly(new Stretch(50 * 60, 54 * 60));
    assertThat(shop.machines().get(1).setups().between())
        .isEqualTo(Matrix.of(new double[] {5, 40}, new double[] {30, 0}));
  }

  @Test
  void readsAWorkbookTypedWithTheMonthFirst() {
    Shop shop = ShopFiles.read(Path.of("src/test/resources/planners/typed-month-first.xlsx"));

    assertThat(Typed.routes(shop))
        .isEqualTo("W1/1: M1 15 or M2 15; W1/2: M2 14; W2/1: M1 5 or M2 5");
    assertThat(shop.jobs())
        .extracting(Job::due)
        .containsExactly(38 * 60.0, 10 * 1440.0, 3 * 1440.0);
    assertThat(shop.machines()).extracting(Machine::setupAhead).containsExactly(true, false);
    assertThat(shop.calendarOf(shop.machines().get(1).availability()).orElseThrow().open())
        .startsWith(new Stretch(360, 660), new Stretch(690, 870), new Stretch(1800, 2100));
  }

  private Job order(String due, String settings) throws IOException {
    return new Typed(folder)
        .read(ROUTES + " && orders=Order;Product;Due|1;A;" + due + START + settings)
        .jobs()
        .get(0);
  }
}
