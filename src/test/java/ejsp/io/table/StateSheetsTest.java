package ejsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.io.ShopFiles;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When a workbook has a state, at what time, and how that is written. */
class StateSheetsTest {
  private static final String DATED = StateTableTest.PLANT + StateTableTest.SETTINGS;
  private static final String PLAIN = "Job,Machine,Time|A,Saw,1|A,Mill,2 && ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      |Now,5 Jan 2027 06:30 → 24.5
      |Now after start,3 → 3
      |Now (min),90 → 1.5
      |Now,2027-01-01 08:00 → 0
      |Status time,2027-01-04 10:00 && wip=Order,Steps done|A,1 → 4; A 1 Hall 0
      |As of,2027-01-04 10:00 && orders=Order,Product,Next step|A,Shaft,20 → 4; A 1 Hall 0
      |As of,2027-01-04 10:00 && wip=Order,Steps done|A,1 && agv status=AGV,Location|Cart,Bay → 4; A 1 Hall 0; Cart Bay 0
      |Name,x && wip=As of,2027-01-04 10:00|Order,Steps done|A,1 → 4; A 1 Hall 0
      |Name,x && wip=WIP as of 2027-01-04 10:00|Order,Steps done|A,1 → 4; A 1 Hall 0
      """)
  void readsTheTime(String rest, String state) throws IOException {
    assertThat(StateTableTest.shown(new Typed(folder).read(DATED + rest).state())).isEqualTo(state);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      |Now, && progress=Order,Steps done|A,1 → progress.csv: nothing says at what time work stands so; set Now
      |Now,10:00 → '10:00' has no date
      |Now,-1 → give a number from 0
      |Now,later → 'later', which is no date
      |Now,2027-01-04 10:00|Now,2027-01-04 11:00 → Now is given twice
      """)
  void refusesAFaultyTime(String rest, String cause) {
    assertThatThrownBy(() -> new Typed(folder).read(DATED + rest)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      shop=Now,2027-01-04 10:00 && wip=Job,Steps done|A,1 → needs to know when the plan starts
      shop=Now,46391.5 && wip=Job,Steps done|A,1 → looks like a date
      """)
  void refusesAPlainStateEvenWithoutAFormat(String tables, String cause) {
    assertThatThrownBy(() -> new Typed(folder).read(PLAIN + tables)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      |Name,x && status=Version,Approved by|3,Kim → not read: status.csv
      |Name,x && state=Texas,Ohio|1,2 → not read: state.csv
      |Name,x && status=Order,Status,Next step|A,late,Call the customer → if this says where work stands, set Now
      |As of,March && status=Machine,Location|Press,Hall 2 → 'As of' is not read
      |As of,March && orders=Order,Product,Next step|A,Shaft,Call the customer → 'Next step' does not count here
      |Name,x && orders=Order,Product,Steps done|A,Shaft,1 → give the progress in a sheet State
      """)
  void whatEarlierReleasesPassedOverStillOpens(String rest, String warning) throws IOException {
    Typed typed = new Typed(folder);

    assertThat(typed.read(DATED + rest).state()).isNull();
    assertThat(typed.notes).anyMatch(note -> note.contains(warning));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "progress=Job,Steps done|A,1",
        "state=Job,Steps done|A,1",
        "shop=As of,March && wip=Job,Steps done|A,1",
        "shop=Now,in use"
      })
  void aWorkbookOfTheFirstReleaseIsPlannedWithoutAFaultyState(String tables) throws IOException {
    Typed typed = new Typed(folder);

    assertThat(typed.read(PLAIN + tables).state()).isNull();
    assertThat(typed.notes).anyMatch(note -> note.contains("the shop is planned without"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      orders=Order,Product,Status|A,Shaft,Finished → 'Status' is not read without a column such as Steps done
      state=Order,Steps done → state.csv: there are no rows
      state= → state.csv: there are no rows
      status=Name,Status|Kim,away → give it a header such as Order and Steps done
      machines=Machine,Location,Busy until|Saw,Hall,12:00|Mill,Bay,|Mill 2,Cell, → 'Busy until' does not count here
      """)
  void warnsOfProgressThatIsNotRead(String tables, String warning) throws IOException {
    Typed typed = new Typed(folder);

    assertThat(typed.read(StateTableTest.NOW + tables).state()).isEqualTo(State.at(4));
    assertThat(typed.notes).anyMatch(note -> note.contains(warning));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 18, 2080.3333333333335, 46_400, 20_270_104})
  void aStateWithNothingButItsTimeReadsBackWithoutAWarning(double now) throws IOException {
    Shop plain =
        new Typed(Files.createDirectory(folder.resolve("plain"))).read(PLAIN + "shop=Name,x");
    Shop dated = new Typed(Files.createDirectory(folder.resolve("dated"))).read(DATED);
    for (Shop shop : List.of(plain.withState(State.at(now)), dated.withState(State.at(now)))) {
      List<String> notes = new ArrayList<>();
      ShopFiles.write(shop, folder.resolve("shop.xlsx"));

      assertThat(ShopFiles.read(folder.resolve("shop.xlsx"), null, null, notes::add))
          .isEqualTo(shop);
      assertThat(notes).isEmpty();
    }
  }

  @Test
  void writesDatesAndSaysThatStepsAreCounted() throws IOException {
    State state =
        new State(
            18,
            Map.of("A", new State.OfJob(1, null, 0)),
            Map.of("Saw", new State.OfMachine("Steel", 19.5)),
            Map.of("Cart", new State.OfVehicle("Bay", 42)));
    Shop shop = new Typed(folder).read(DATED).withState(state);
    Path written = folder.resolve("written");
    ShopFiles.writeCsv(shop, written);

    assertThat(written.resolve("shop.csv")).content().contains("Now,2027-01-05 00:00");
    assertThat(written.resolve("state.csv"))
        .hasContent(
            """
            Order,Machine,Vehicle,Number of steps done,Location,Set up for,Ready
            A,,,1,(source),,
            ,Saw,,,,Steel,2027-01-05 01:30
            ,,Cart,,Bay,,2027-01-06 00:00
            """);
    assertThatThrownBy(() -> ShopFiles.writeCsv(shop.withState(State.at(1)), written))
        .hasMessageContaining("state.csv would be read as a part of this shop");
  }

  @Test
  void namesMayLookLikeTitlesAndBlanks() {
    List<Operation> route = List.of(Operation.on("Machine", 1), Operation.on("none", 2));
    State state =
        new State(
            1,
            Map.of("Order", new State.OfJob(1, "Location", 0), "-", new State.OfJob(0, "n/a", 0)),
            Map.of("Machine", new State.OfMachine("-", 0), "none", new State.OfMachine(null, 0)),
            Map.of());
    List<Job> jobs = List.of(new Job("Order", 0, route), new Job("-", 0, route));
    List<Machine> machines = List.of(Machine.plain("Machine"), Machine.plain("none"));
    Shop shop = new Shop("odd", jobs, machines, List.of(), null).withState(state);
    ShopFiles.writeCsv(shop, folder);

    assertThat(ShopFiles.read(folder)).isEqualTo(shop);
  }
}
