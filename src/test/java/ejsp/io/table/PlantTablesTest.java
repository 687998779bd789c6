package ejsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.io.ShopFiles;
import ejsp.shop.Availability;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Numbers;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times are hours from the start, which is Friday 8 January 2027 at 12:00. */
class PlantTablesTest {
  static final String SHOP =
      "Product,Machine,Time (h),Family|A,Saw,3,Steel|B,Mill,4,Brass && shop=Setting,Value|Source,Saw|Start,2027-01-08 12:00 && ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      shifts=Days,From,To|Fri-Mon,06:00,14:00 → 0-2 18-26 42-50 66-74 162-168
      shifts=Days;From;To|Sat, Sun;22:00;06:00 → 34-42 58-66
      shifts=Days,From,To,Break|Sun,22:00,06:00,02:00-02:30 → 58-62 62.5-66
      shifts=Days,From,To|Sat,6,14|Sat,13:30,24:00 → 18-26 26-36
      shifts=Days,From,To|Sat,06:00,06:00 +1 → 18-42
      shifts=From,To|Sat 06:00,Mon 06:00 → 18-66
      shifts=Shift,Days,Hours|Early,Sat,6am-2pm|Lunch,Sat,10:00-11:00 → 18-22 23-26
      shifts=Days,From,To|Sat,0.25,0.75 && breaks=From,To|12:00,12:30 → 18-24 24.5-30
      shifts=Machine,Sat,Sun|Saw,6-14,closed|Mill,,6-14 → 18-26
      shifts=Machine,Days,From,To|All,Sat,6,14|Saw,Sat,14,22 → 18-26 26-34
      shifts=Machine,Days,From,To|All,Sat,6,22|Saw,Sat,6,14 → 18-26
      shifts=Calendar,Days,From,To|X,Sat,6,14|Y,Sun,6,14 && machines=Machine,Calendar|Saw,y|Mill,X → 42-50
      """)
  void readsTheShiftsOfTheSaw(String tables, String open) throws IOException {
    Shop shop = new Typed(folder).read(SHOP + tables);

    assertThat(words(shop.calendarOf(shop.machines().get(0).availability()).orElseThrow().open()))
        .isEqualTo(open);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      holidays=Date,Name|2027-01-09,Fair → 12-36 /
      holidays=From,To,Machine|09.01.2027,10.01.2027,Saw|11.01.2027,,Mill → 12-60 /
      holidays=Date|9 Jan 2027 - 10 Jan 2027 → 12-60 /
      maintenance=Machine,Date,From,To|Saw,2027-01-09,22:00,02:00 → / 34-38
      maintenance=Machine,Start,Duration|Saw,2027-01-09 08:00,90 min → / 20-21.5
      maintenance=Machine,From,To|Saw,2027-01-09 18:00,2027-01-10 00:00 → / 30-36
      closures=Type,Machine,Date|Holiday,All,2027-01-09|Repair,Saw,2027-01-10 → 12-36 / 36-60
      """)
  void readsTheBreaksAndOutagesOfTheSaw(String tables, String closed) throws IOException {
    Availability saw = new Typed(folder).read(SHOP + tables).machines().get(0).availability();

    assertThat((words(saw.breaks()) + " / " + words(saw.outages())).strip()).isEqualTo(closed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      setups=From,To,Time|Steel,Brass,2|Brass,Steel,30 min → [Steel, Brass] [[0.0, 2.0], [0.5, 0.0]]
      setups=,Brass,Steel|Steel,2,1|Brass,-,3 → [Steel, Brass] [[1.0, 2.0], [3.0, 0.0]]
      setups Saw=,Steel,Brass|Steel,0,2|Brass,3,0 && setups Mill=,Steel,Brass|Steel,0,7|Brass,7,0 → [Steel, Brass] [[0.0, 2.0], [3.0, 0.0]]
      setups=Machine,From,Steel,Brass|Mill,Steel,0,7|,Brass,7,0|Saw,Steel,0,2|,Brass,3,0 → [Steel, Brass] [[0.0, 2.0], [3.0, 0.0]]
      changeover=From,To,Time|Steel,Brass,2 → [Steel, Brass] [[0.0, 2.0], [0.0, 0.0]]
      changeovers by material=From,To,Time|Steel,Brass,2 → [Steel, Brass] [[0.0, 2.0], [0.0, 0.0]]
      setups=Material,Setup time|Steel,2|Brass,3 → [Steel, Brass] [[0.0, 3.0], [2.0, 0.0]]
      setups=Machine,Product,Setup time|Saw,A,2|Mill,B,3 && orders=Order,Product|1,A|2,B → [A, B] [[0.0, 0.0], [2.0, 0.0]]
      setups=From,To,Time|A,B,2 && orders=Order,Product|1,A|2,A|3,B → [A, B] [[0.0, 2.0], [0.0, 0.0]]
      """)
  void readsTheSetupsOfTheSaw(String tables, String setups) throws IOException {
    Shop shop = new Typed(folder).read(SHOP + tables);

    assertThat(shop.families() + " " + shop.machines().get(0).setups().between()).isEqualTo(setups);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
      shifts=Days,From,To|Mon-Fri,closed, → shifts.csv, cell A2: calendar 'Plant' is never open
      shifts=Days,From,To|Mon-Fri,06:00,06:00 → cell C2: the shift ends when it begins
      shifts=Days,From,To|Mon-Fry,06:00,14:00 → cell A2: 'Mon-Fry' are no days
      shifts=Days,From,To|Mon,06:00,25:00 → cell C2: the end is '25:00', which is no time of day
      shifts=Days,From,To,Break|Mon,06:00,14:00,30 min → cell D2: '30 min' does not say from when to when
      shifts=Calendar,Days,From,To|X,Sat,6,14|Y,Sun,6,14 → cell A3: nothing says who follows which calendar
      shifts=Calendar,Days,From,To|X,Sat,6,14|,Sun,6,14 → cell A3: the cell is empty
      machines=Machine,Calendar|Saw,Nights|Mill, → machines.csv, cell B2: the calendar 'Nights' is unknown
      shifts=Days,From,To|Mon,6,14 && vehicles=Vehicle|V && distances=,Saw,Mill|Saw,0,9|Mill,9,0 → shifts.csv: job B, step 1: no vehicle can carry a job from Saw to Mill
      maintenance=Machine,Date|Sow,2027-01-09 → cell A2: 'Sow' is no machine or vehicle
      holidays=From,To|2027-01-10,2027-01-09 → cell B2: the end '2027-01-09' is before the beginning
      orders=Order,Product|1,A|2,C → cell B3: the product 'C' is unknown
      orders=Order,Product|1,A|1,B → cell A3: the order '1' is given twice
      orders=Order,Product,Qty|1,A,1.200 → cell C2: '1.200' is ambiguous
      orders=Order,Product,Quantiy|1,A,4 → cell C1: 'Quantiy' looks like a slip
      """)
  void namesThePlaceAndTheCause(String tables, String fault) {
    assertThatThrownBy(() -> new Typed(folder).read(SHOP + tables)).hasMessageContaining(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
      jobs=Job,Quantity|A,40 pcs|B,n/a → A: Saw 120; B: Saw 4 → now counts: the column 'Quantity' of jobs.csv
      jobs=Job,Quantity|A,lots|B,2 → A: Saw 3; B: Saw 4 → planned without the column 'Quantity' of jobs.csv: jobs.csv, cell B2
      orders=Order,Part,Qty|1,A,2|2,A,3 → 1: Saw 6; 2: Saw 9 → no order is for these, so they are not planned: B
      orders=Order,Customer|1,North → A: Saw 3; B: Saw 4 → planned without orders.csv
      jobs=Job,Qty|A,2|B,1 && shifts=Days,From,To|Mon,6,14 → A: Saw 6; B: Saw 4 → set Start and Time unit
      shop=Setting,Value|Start,2027-01-04 → A: Saw 3; B: Saw 4 → set Time unit
      """)
  void whatAnEarlierReleaseOpenedStillOpens(String tables, String routes, String note)
      throws IOException {
    Typed typed = new Typed(folder);

    assertThat(Typed.routes(typed.read("Job,Machine,Time|A,Saw,3|B,Saw,4 && " + tables)))
        .isEqualTo(routes);
    assertThat(typed.notes).anyMatch(line -> line.contains(note));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Job,Machine,Time,Material|A,Saw,3,Steel|B,Saw,4,Brass → Steel,Brass → [Steel, Brass]
      Product,Machine,Time,Colour|A,Saw,3,Red|B,Saw,4,Blue && orders=Order,Product|1,B|2,A → Red,Blue → [Blue, Red]
      Item,Machine,Time|A,Saw,3|B,Saw,4 && orders=Order,Item,Material|1,A,Tin|2,A,Zinc → Tin,Zinc → [Tin, Zinc]
      Item,Machine,Time|A,Saw,3|B,Saw,4 && orders=Order,Item|1,A|2,B && products=Item,Material|A,Tin|B,Zinc → Tin,Zinc → [Tin, Zinc]
      Job,Machine,Time,Material|A,Saw,3,Steel|B,Saw,4,Brass → A,B → [null, null]
      Job,Machine,Time,Material|A,Saw,3,A|B,Saw,4,B → A,B → [null, null]
      """)
  void aMaterialIsTheFamilyIfTheSetupsNameIt(String tables, String change, String families)
      throws IOException {
    Shop shop = new Typed(folder).read(tables + " && setups=From,To,Time|" + change + ",2");

    assertThat(shop.jobs().stream().map(Job::family).toList()).hasToString(families);
    assertThat(shop.machines().get(0).setups().between()).hasToString("[[0.0, 2.0], [0.0, 0.0]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Product,Machine,Time,Setup|A,Saw,3,10|B,Saw,4,20 && orders=Order,Product|1,A|2,A → [A, B] [10.0, 20.0] → even after the same product
      Product,Machine,Setup (h),Run time (min)|A,Saw,0.5,3|B,Saw,,4 && orders=Order,Product|1,A → [A, B] [30.0, 0.0] → even after the same product
      Product,Machine,Time,Set-up time|A,Saw,3,10|A,Mill,1,99|A,Saw,4,20 && orders=Order,Product|1,A → [A] [20.0] → cell B4: where a product visits a machine twice
      Product,Machine,Time,Setup|R,Saw,3,10 && orders=Order,Product|1,A && products=Product,Routing|A,R|B,R → [A, B] [10.0, 10.0] → even after the same product
      Job,Machine,Time,Setup|A,Saw,3,10|X,Saw,4,20 && orders=Order,Product|X,|1,A|2,A → [] [20.0, 10.0, 10.0] → even after the same product
      Product,Machine,Time,Setup|A,Saw,3,10 && orders=Order,Product|1,A && setups=From,To,Time|*,A,2|A,A,2 → [A] [2.0] → columns not read: 'Setup'
      """)
  void aRoutingMayGiveEachStepItsSetup(String tables, String setups, String note)
      throws IOException {
    Typed typed = new Typed(folder);
    Shop shop = typed.read(tables);
    Setups saw = shop.machines().get(0).setups();

    assertThat(shop.families() + " " + saw.first()).isEqualTo(setups);
    for (int from = 0; from < saw.first().size(); from++) {
      assertThat(Arrays.stream(saw.between().row(from)).boxed().toList()).isEqualTo(saw.first());
    }
    assertThat(typed.notes).anyMatch(line -> line.contains(note));
  }

  @ParameterizedTest
  @CsvSource({"holidays.csv", "jobs.csv", "Shifts.csv"})
  void writingAgainLeavesAnAddedTableAlone(String name) throws IOException {
    Shop shop = new Typed(folder).read(SHOP + "orders=Order,Product|1,A");
    Path out = folder.resolve("out");
    ShopFiles.writeCsv(shop, out);
    ShopFiles.writeCsv(shop, out);
    Path own = Files.writeString(out.resolve(name), "typed by hand");

    assertThatThrownBy(() -> ShopFiles.writeCsv(shop, out))
        .hasMessageContaining(name + " would be read");
    assertThat(own).hasContent("typed by hand");
  }

  @Test
  void anExportOfOrdersIsNotOverwritten(@TempDir Path out) throws IOException {
    Shop shop = new Typed(folder).read(SHOP + "orders=Order,Product|1,A");
    Path own = Files.writeString(out.resolve("orders.csv"), "exported");

    assertThatThrownBy(() -> ShopFiles.writeCsv(shop, out))
        .hasMessageContaining("orders.csv would be overwritten");
    assertThat(own).hasContent("exported");
  }

  @Test
  void anyCellOfAWeekMayHoldAnythingWithoutACrash() throws IOException {
    List<String> texts =
        List.of(
            "",
            "*",
            "-",
            "0",
            "-1",
            "1e15",
            "#REF!",
            "24:00",
            "Sat 06:00",
            "03/04/2027",
            "9999-12-31",
            "46391",
            "2 days",
            "All",
            "Steel",
            "Shaft",
            "Period",
            "Date",
            "(always)",
            "6-14");
    File[] tables = new File("instances/week").listFiles();
    Arrays.sort(tables);
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 240; round++) {
      for (File table : tables) {
        List<String> lines = Files.readAllLines(table.toPath());
        if (table.equals(tables[round % tables.length])) {
          int at = random.nextInt(lines.size());
          String[] cells = lines.get(at).split(",", -1);
          cells[random.nextInt(cells.length)] = texts.get(random.nextInt(texts.size()));
          lines.set(at, String.join(",", cells));
        }
        Files.write(folder.resolve(table.getName()), lines);
      }
      try {
        ShopFiles.read(folder);
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageContaining(".csv");
        refused++;
      }
    }
    assertThat(refused).isBetween(60, 220);
  }

  private static String words(List<Stretch> stretches) {
    return stretches.stream()
        .map(each -> Numbers.exact(each.from()) + "-" + Numbers.exact(each.to()))
        .collect(Collectors.joining(" "));
  }
}
