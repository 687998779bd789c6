package ejsp.io.table;

import static ejsp.io.table.RawWorkbook.number;
import static ejsp.io.table.RawWorkbook.row;
import static ejsp.io.table.RawWorkbook.text;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ShopFiles;
import ejsp.shop.Job;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.testing.HandOrders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case gives the tables, each job's due time and weight, and a part of the only warning. */
class DueTimesTest {
  private static final String ROUTES = "Job,Machine,Time (min)|A,Saw,3|A,Mill,4|B,Mill,5|B,Saw,6";
  private static final String STEPS = "A: Saw 3, Mill 4; B: Mill 5, Saw 6";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          Job,Due|A,20|B,30                         → 20 30 →
          Job,Due date,Weight|A,20,3|B,,            → 20x3 - →
          Job,DEADLINE|B,-5|A,20                    → 20 -5 →
          Job,Due time|A,0|B,30                     → 0 30 →
          Job,Required by,Lateness weight|A,20,0|B,n/a,12.5 → 20x0 -x12.5 →
          Job;Due|A;20,5|B;-                        → 20.5 - →
          Job,Due in minutes|A,20|Job,Due in minutes|B,30 → 20 30 →
          Job,Due,Weight,Priority|A,,,              → - - →
          Job,Due,Weight (1-5)|A,20,5               → 20x5 - →
          Job,Due|A,20|B,30|Total,50                → 20 30 → totals are left out
          Job,Due (h)|A,0.5|B,2                     → 30 120 → cell B1: the due times are converted from h to min
          Job,Due (s)|A,600|B,43200                 → 10 720 → converted from s to min
          Job,Due after start|A,46400|B,46401       → 46400 46401 →
          Job,Due|A,20|B,28800                      → 20 28800 →
          Job,Due,Priority|A,20,1|B,30,3            → 20 30x3 → cell C1: 'Priority' is read as a weight, so a higher number is more urgent
          Job,Due,Weight|A,20,12.5|B,30,340         → 20x12.5 30x340 → or Weight (kg) if it is the part's mass
          Job,Lateness weight|A,2                   → -x2 - → weights change nothing, since no job has a due time
          Job,Due|A,1|B,2                           → 1 2 → each due time is less than its job's own steps take
          Job,Due|A,202701|B,202702                 → 202701 202702 → every job is due long after all work can be done
          Job,Due,Lateness weight,Weight|A,20,5,|B,30,,300 → 20x5 30 → the column 'Weight' is not read
          Job,Due,Priority,Lateness weight|A,20,1,3 → 20x3 - → the column 'Priority' is not read
          Job,Due date|A,15.01|B,20.5               → 15.01 20.5 →
          Job,Due date,Due|A,2027-01-04,20          → 20 - → the column 'Due date' is not read
          """)
  void readsTheTableJobs(String jobs, String expected, String warning) throws IOException {
    assertReads(ROUTES + " && jobs=" + jobs, expected, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          Job,Due|A,20|B,2027-01-04                 → - - → 'Due' is not read: jobs.csv, cell B3: this is a date or a clock time
          Job,Due|A,04.01.2027                      → - - → how long after the start of the plan each job is due, as a plain number in min
          Job,Due|A,4 Jan                           → - - → this is a date
          Job,Due|A,Friday                          → - - → this is a date
          Job,Due|A,14:00                           → - - → this is a date or a clock time
          Job,Due|A,20|B,46400                      → - - → cell B3: '46400' looks like a date
          Job,Due (min)|A,46400.5|B,46402           → - - → call the column Due after start
          Job,Due date|A,15.01|B,20.1               → - - → '15.01' looks like a day and a month
          Job,Due|A,20270104                        → - - → looks like a date
          Job,Due|A,20|B,ASAP                       → - - → the due time is 'ASAP', which is not a number
          Job,Due|A,#REF!                           → - - → the error #REF!
          Job,Due|A,2e15                            → - - → give a number from -1e15 to 1e15
          Job,Due (h)|A,1e15                        → - - → stay within 1e15
          Job;Due|A;1,200                           → - - → '1,200' is ambiguous
          Job,Due (days)|A,2                        → - - → 'days' cannot be converted
          Job,Due|,h|A,20                           → - - → cell B2: 'h' stands in a row without a job
          Job,Due,Deadline|A,20,25                  → - - → cell C2: no due time is read, because that of 'A' is 25 here, but 20 in jobs.csv, cell B2
          Job,Due,Weight (kg)|A,20,3                → 20 - → with 'kg' it seems to hold something other than weights
          Job,Due,Priority (1 first)|A,20,3         → 20 - → with '1 first'
          Job,Due,Part weight|A,20,3                → 20 - → columns not read: 'Part weight'
          Job,Due,Height|A,20,3                     → 20 - → columns not read: 'Height'
          Job,Due,Priority|A,20,Soon                → 20 - → 'Soon' is not a number
          Job,Due,Priority|A,20,x                   → 20 - → 'x' is not a number
          Job,Due,Weight|A,20,-1                    → 20 - → the weight is -1
          Job,Due,Weight,Priority|A,20,7,2          → 20 - → no weight is read
          Job,Weight|A,3                            → - - → it weighs lateness, and no job has a due time
          """)
  void opensWithoutAColumnThatCannotBeUsed(String jobs, String expected, String warning)
      throws IOException {
    assertReads(ROUTES + " && jobs=" + jobs, expected, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          Job,Machine,Time,Due,Weight|A,Saw,3,20,2|A,Mill,4,20,2|B,Mill,5,,|B,Saw,6,30, → 20x2 30 →
          Job,Due,Machine,Time|A,,Saw,3|,20,Mill,4|B,30,Mill,5|,,Saw,6 → 20 30 →
          Job,Machine,Time,Due|A,Saw,3,20|A,Mill,4,|B,Mill,5,|B,Saw,6, && jobs=Job,Due|A,20|B,30 → 20 30 →
          Job,M1,T1,M2,T2,Due,Weight|A,Saw,3,Mill,4,20,2|B,Mill,5,Saw,6,30, → 20x2 30 →
          Job,Op,Saw,Mill,Due,Weight|A,1,3,-,20,2|A,2,,4,,|B,1,-,5,30,|B,2,6,-,, → 20x2 30 → of which one does each step: Saw, Mill
          Job,Op,Saw,Mill,Lateness weight|A,1,3,-,2|A,2,,4,|B,1,-,5,|B,2,6,-, && jobs=Job,Due|A,20|B,30 → 20x2 30 → of which one does each step: Saw, Mill
          Job,Machine,Time,,Order,Due|A,Saw,3,,B,30|A,Mill,4,,,|B,Mill,5,,A,20|B,Saw,6,,, → - - → columns not read: 'Order', 'Due'
          Job,Machine,Time (s),Due|A,Saw,3,43200|A,Mill,4,|B,Mill,5,20|B,Saw,6, → 43200 20 →
          Job,O1,O2,Due,,Job,O1,O2,Weight|A,Saw,Mill,20,,B,5,6,3|B,Mill,Saw,30,,A,3,4,2 → 20x2 30x3 →
          machines=,O1,O2,Deadline|A,Saw,Mill,20|B,Mill,Saw,30 && times=,O1,O2|B,5,6|A,3,4 → 20 30 →
          Job,Machine,Time,Due|A,Saw,3,10|A,Mill,4,20|B,Mill,5,30|B,Saw,6,30 → - - → cell D3: no due time is read, because that of 'A' is 20 here, but 10 in routes.csv, cell D2
          Job,Machine,Time,Due (h)|A,Saw,3,20|A,Mill,4,|B,Mill,5,|B,Saw,6, → 20 - → no other time has a unit, so all count as h
          Job,Machine,Time (days),Due (day)|A,Saw,3,20|A,Mill,4,|B,Mill,5,|B,Saw,6, → 20 - →
          """)
  void readsThemBesideTheRoutes(String tables, String expected, String warning) throws IOException {
    assertReads(tables, expected, warning);
  }

  @Test
  void dueTimeBesideDueDateIsATimeOfDay() throws IOException {
    Typed typed = new Typed(folder);
    assertThat(dueTimes(typed.read(ROUTES + " && jobs=Job,Due date,Due time|A,2027-01-04,14")))
        .isEqualTo("- -");
    assertThat(typed.notes).anyMatch(note -> note.contains("may be the time of day"));
  }

  @Test
  void decimalCommaInDueTimesLeavesOtherNumbersAsTheyWere() throws IOException {
    Shop shop = new Typed(folder).read("Job,Machine,Time,Due|A,Saw,1.125,\"7,5\"");
    assertThat(Typed.routes(shop)).isEqualTo("A: Saw 1.125");
    assertThat(dueTimes(shop)).isEqualTo("7.5");
  }

  /** Styles 1, 2 and 4 are a date, elapsed hours, and a number with the word "days". */
  @ParameterizedTest
  @CsvSource({"1, set Start and Time unit", "2, a clock time", "4, 'days' cannot be converted"})
  void cellsFormatCanKeepItFromBeingRead(int style, String warning) throws IOException {
    String due = "<c s='%s'><v>20</v></c>".formatted(style);
    Map<String, String> parts =
        RawWorkbook.routes(row(text("A"), number(1), text("Saw"), number(3), due), "");
    parts.compute(
        RawWorkbook.SHEET, (name, xml) -> xml.replace(text("Time"), text("Time") + text("Due")));
    List<String> notes = new ArrayList<>();
    Shop shop =
        ShopFiles.read(RawWorkbook.write(folder.resolve("shop.xlsx"), parts), null, notes::add);
    assertThat(dueTimes(shop)).isEqualTo("-");
    assertThat(notes).singleElement().asString().contains("cell E2", warning);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 60, 1",
    "-7.125, 0.30000000000000004, 1e15, 1e-12",
    "46400, 340, 20270104, 1",
    ", 2, , 1"
  })
  void readsBackExactly(
      Double firstDue, double firstWeight, Double secondDue, double secondWeight) {
    Shop shop = HandOrders.shop(firstDue, firstWeight, secondDue, secondWeight);
    ShopFiles.write(shop, folder.resolve("shop.xlsx"));
    ShopFiles.writeCsv(shop, folder.resolve("csv"));
    assertThat(ShopFiles.read(folder.resolve("shop.xlsx"))).isEqualTo(shop);
    assertThat(ShopFiles.read(folder.resolve("csv"))).isEqualTo(shop);
  }

  private void assertReads(String tables, String expected, String warning) throws IOException {
    Typed typed = new Typed(folder);
    Shop shop = typed.read(tables);
    assertThat(Typed.routes(shop)).isEqualTo(STEPS);
    assertThat(dueTimes(shop)).isEqualTo(expected);
    if (warning == null) {
      assertThat(typed.notes).isEmpty();
    } else {
      assertThat(typed.notes).singleElement().asString().contains(warning);
    }
  }

  /** Such as "20x3 -", for a job that is due at 20 with weight 3 and one without a due time. */
  private static String dueTimes(Shop shop) {
    return shop.jobs().stream().map(DueTimesTest::dueTime).collect(Collectors.joining(" "));
  }

  private static String dueTime(Job job) {
    return (job.due() == null ? "-" : Numbers.exact(job.due()))
        + (job.weight() == 1 ? "" : "x" + Numbers.exact(job.weight()));
  }
}
