package ejsp.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.io.ShopFiles;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is wrong or ambiguous is refused with its table, its cell and the cause. */
class WrongTablesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          routes → 1200 → "1,234" → D3 → '1,234' is ambiguous; write 1234
          routes → 1200 → 1,5 → E3 → more fields than the header
          routes → 1200 → 12 kg → D3 → '12 kg', which is not a number
          routes → 1200 → 10² → D3 → not a number
          routes → 1200 → 0:75 → D3 → not a number
          routes → 1200 → NaN → D3 → not a number
          routes → 1200 → -3 → D3 → the time is -3
          routes → 1200 → 1e999 → D3 → from 0 to 1e15
          routes → ,1200 → , → D3 → the time is missing
          routes → Plate → #N/A → A5 → the job is the error #N/A
          routes → 2,Saw → 2,Sow → C4 → the machine 'Sow' is unknown
          routes → 2,Saw → 2,fräse → C4 → given twice, here and at C3
          routes → 2,Saw → ,Saw → B4 → the step is missing
          routes → 2,Saw → 2.5,Saw → B4 → give a whole number
          routes → Plate → `` → A5 → the steps start again
          routes → Step → Stpe → B1 → a slip for 'Step'
          routes → Time → Effort → A1 → no column Time
          routes → Time → Hours → D1 → hours here, but min in shop.csv, cell B3
          routes → 2,Saw → two,Saw → B4 → give a whole number
          routes → Time → Time,time → E1 → also at D1
          routes → Time → Time (h) → D1 → h here, but min in shop.csv, cell B3
          routes → Time| → Time|,,,min| → D2 → a row of units
          routes → Job, → Axle,1,Saw,3|Job, → A1 → above the header
          jobs → Plate → Plat → A2 → the job 'Plat' is unknown
          jobs → 9 → 9|plate,3 → A3 → given twice, here and at A2
          jobs → Release → Relase → B1 → a slip for 'Release'
          machines → Standby power → Stanby power → D1 → a slip for 'Standby power'
          machines → ,Power, → ,Power max, → C1 → a slip for 'Power'
          machines → Speed → Speed (%) → B1 → speed is a factor, and not in %
          vehicles → Speed → Speed (m/s) → B1 → s here, but min in shop.csv, cell B3
          distances → ,In,Saw,Hall → From,To,Near,Far → A1 → needs a column Distance
          machines → Saw,1.5 → Saw,1 → B3 → speed 1 of Saw is given twice
          machines → Saw,1.5 → Saw,0 → B3 → speed is 0
          machines → 13.5 → `` → C3 → the power is missing
          machines → 13.5, → 13.5,2 → D3 → '2' here, but '1.125' at D2
          machines → Saw,1.5 → Saw,1,5 → G3 → more fields than the header
          machines → Hall → `` → A4 → the location 'Fräse' is unknown
          vehicles → ,2| → ,2|Checked by Kim| → B3 → the speed is missing
          distances → 7,3 → 7, → C4 → the distance from Hall to Saw is missing
          distances → ,Hall| → ,Hal| → A4 → 'Hall' has a row but no column
          distances → ,Hall| → ,Hall,saw| → E1 → given twice, here and at C1
          distances → 3,0| → 3,0|in,0,4,6| → A5 → given twice, here and at A2
          setups → Saw,(start) → Saw, → B3 → the cell is empty
          setups → Shaft,Plate → Shaft,Pate → C4 → the job 'Pate' is unknown
          setups → ,7| → ,7|saw,shaft,plate,7| → D5 → given twice, here and at D4
          setups → ,7| → ,7|Saw,*,Shaft,4| → D5 → at D3 give different setups on Saw from (start) to Shaft
          shop → Sink → Snik → A6 → a slip for 'Sink'
          shop → Hall → Out → B6 → the location 'Out' is unknown
          shop → Hall → Hall|sink,In → B7 → given twice
          """)
  void namesTheCell(String table, String old, String text, String cell, String cause)
      throws IOException {
    assertRefused(SmallShop.write(folder, table, old, text), table + ".csv, cell " + cell, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          1,234 → 5
          1.234 → 5
          1.234 → 0,5
          1,234 → 0.5
          """)
  void semicolonsAloneDoNotSettleAThousand(String time, String other) throws IOException {
    String routes = "Job;Machine;Time\nA;M;%s\nB;M;%s\n".formatted(time, other);
    Files.writeString(folder.resolve("routes.csv"), routes);
    assertRefused(folder, "routes.csv, cell C2", "'" + time + "' is ambiguous");
  }

  @ParameterizedTest
  @CsvSource({
    "setups, setusp.csv, setusp.csv, a slip for 'Setups'",
    "vehicles, plant - Vehicles.csv, plant - Vehicles.csv, a slip for 'Vehicles'",
    "setups, setups.xlsx, setups.xlsx, save this table as CSV",
    "setups, routing.csv, routing.csv, routes.csv holds the table Routes too",
    "routes, notes.csv, notes.csv, there is no table named Routes",
    "distances, notes.csv, 'vehicles.csv, cell A2', vehicles need the table Distances",
    "shop, notes.csv, distances.csv, set Source to one of In"
  })
  void aTableUnderAnotherNameIsMissed(String table, String name, String place, String cause)
      throws IOException {
    SmallShop.write(folder, UTF_8, text -> text);
    Files.move(folder.resolve(table + ".csv"), folder.resolve(name));
    assertRefused(folder, place, cause);
  }

  @Test
  void anOpenQuoteIsNamedByItsRow() throws IOException {
    assertRefused(
        SmallShop.write(folder, "routes", "Plate", "\"Plate"), "routes.csv, row 5", "not closed");
  }

  private static void assertRefused(Path path, String place, String cause) {
    assertThatThrownBy(() -> ShopFiles.read(path))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(path + ": ")
        .hasMessageContainingAll(place, cause);
  }
}
