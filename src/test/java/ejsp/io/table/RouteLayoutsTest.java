package ejsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same routes, laid out as planners lay them out. */
class RouteLayoutsTest {
  private static final String ROUTES = "A: Saw 3, Mill 4; B: Mill 5, Saw 6";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          Work order,Op no,Work centre,Run time|A,20,Mill,4|A,10,Saw,3|B,10,Mill,5|B,20,Saw,6 →
          Job,Step,Machine,Time|A,OP100,Mill,4|A,OP20,Saw,3|B,op 20,Mill,5|B,OP-100,Saw,6 →
          Job,Step,Machine,Time|A,AG2,Mill,4|A,AG1,Saw,3|B,AG1,Mill,5|B,AG2,Saw,6 →
          Job,Step,Machine,Time|A,20 Milling,Mill,4|A,10 Sawing,Saw,3|B,10,Mill,5|B,20,Saw,6 → runs before rows above it
          Job,Step,Machine,Time|A,Saw it,Saw,3|A,Mill it,Mill,4|B,Mill it,Mill,5|B,Cut,Saw,6 → order of the rows
          Job,Operation,Seq,Machine,Time|A,Mill,2,Mill,4|A,Cut,1,Saw,3|B,Mill,1,Mill,5|B,Cut,2,Saw,6 → 'Operation'
          Job,Machine,Time,Operator|A,Saw,3,2|A,Mill,4,2|B,Mill,5,2|B,Saw,6,2 → 'Operator'
          Job,Machine,Time,Machine name,Cycle time|A,Saw,3,s,1|A,Mill,4,m,1|B,Mill,5,m,1|B,Saw,6,s,1 → 'Cycle time'
          Order No,Part,Step,Machine,Time|A,P,1,Saw,3|A,P,2,Mill,4|B,P,1,Mill,5|B,P,2,Saw,6 → 'Part'
          Order No,Part,Machine,Time|A,P,Saw,3|A,P,Mill,4|B,P,Mill,5|B,P,Saw,6 → 'Part'
          Order No,Part,Step,Machine,Time|7,A,1,Saw,3|7,A,2,Mill,4|9,B,1,Mill,5|9,B,2,Saw,6 → 'Order No'
          Job,Machine 1,Time 1,Machine 2,Time 2,Machine 3,Time 3|A,Saw,3,Mill,4,,|B,Mill,5,-,-,Saw,6 →
          Job,Machine,Time,Machine,Time|A,Saw,3,Mill,4|B,Mill,5,Saw,6 →
          Job,Machine,Time,Machine2,Time3,Machine4,Time5|A,Saw,3,Mill,4,-,0|B,Mill,5,Saw,6,-,0 → next step
          Job,M1,T1,M2,T2,Duration|A,Saw,3,Mill,4,7|B,Mill,5,Saw,6,11 → 'Duration'
          Order No,Part,M1,T1,M2,T2|A,P,Saw,3,Mill,4|B,P,Mill,5,Saw,6 → 'Part'
          Order No,Part No,Op,Machine,Time|1,A,1,Saw,3|1,A,2,Mill,4|1,B,1,Mill,5|1,B,2,Saw,6 → 'Order No'
          Job,Op code,Machine,Time|A,300,Saw,3|A,100,Mill,4|B,100,Mill,5|B,300,Saw,6 → 'Op code'
          Job,Machine,Time,Stage|A,Saw,3,1|A,Mill,4,1|B,Mill,5,1|B,Saw,6,1 → 'Stage'
          Job,Op,Machine,Time|A,Cut,Saw,3|A,5-axis,Mill,4|B,5-axis,Mill,5|B,Cut,Saw,6 → order of the rows
          Job,Op,Saw,Mill|A,1,3,-|A,2,,4|B,1,-,5|B,2,6,- → read as machines
          Job,Op 1,Op 2|A,3 (Saw),4 (Mill)|B,5 (Mill),6 (Saw) →
          machines=,O1,O2|A,Saw,Mill|B,Mill,Saw && times=,O1,O2,Total|B,5,6,11|A,3,4,7 → beside the grid
          routes=,O1,O2|A,Saw,Mill|B,Mill,Saw && cost=,O1,O2|A,1,1|B,1,1 && processing=,Saw,Mill|A,3,4|B,6,5 → not read: cost.csv
          w_Routes=Job,Machine,Time|A,Saw,3|A,Mill,4|B,Mill,5|B,Saw,6 && w_Machines=Machine|Saw|Mill →
          Order No,Machine,Time|A,Saw,3|A,Mill,4|B,Mill,5|B,Saw,6 && jobs=Order No,Part|A,P → 'Part'
          Job,M2,T2,M1,T1|A,Mill,4,Saw,3|B,Saw,6,Mill,5 →
          ,M1,M2,T1,T2|A,Saw,Mill,3,4|B,Mill,Saw,5,6 →
          Week 12|Part,Op 1 machine,Op 1 time (min),Op 2 machine,Op 2 time (min)|A,Saw,3,Mill,4|B,Mill,5,Saw,6 →
          Job,1st machine,Time,2nd machine,Time,Cost|A,Saw,3,Mill,4,9|B,Mill,5,Saw,6,9 → 'Cost'
          Job,Step 1,Time 1,Step 2,Time 2|A,Saw,3,Mill,4|B,Mill,5,Saw,6 →
          Job,Step 1,Step 2|A,Saw (3),Mill(4)|B,Mill: 5,"(Saw, 6)" →
          Job,O1,O2,,Job,O1,O2|A,Saw,Mill,,B,5,6|B,Mill,Saw,,A,3,4 →
          Job,O1,O2,O1,O2|A,3,4,Saw,Mill|B,5,6,Mill,Saw →
          Machines,,,,Times|,1,2,,,1,2|A,Saw,Mill,,A,3,4|B,Mill,Saw,,B,5,6 →
          Job,Step 1,Step 2,,Mill,Saw|A,Saw,Mill,,4,3|B,Mill,Saw,,5,6 →
          Machines|Job,O1,O2|A,Saw,Mill|B,Mill,Saw||Times|Job,O1,O2|A,3,4|B,5,6 →
          machines=,O1,O2|A,Saw,Mill|B,Mill,Saw && times=,O1,O2|B,5,6|A,3,4 →
          routing=Job,Op 1,Op 2|A,Saw,Mill|B,Mill,Saw && durations=Job,Mill,Saw|A,4,3|B,5,6 →
          jobs=Job,Machine,Time|A,Saw,3|A,Mill,4|B,Mill,5|B,Saw,6 && machines=Machine|Saw|Mill →
          Sheet1=Job,Machine,Time|A,Saw,3|A,Mill,4|B,Mill,5|B,Saw,6 && Sheet2= && Sheet3=| →
          a-b-Routes=Job,Machine,Time|A,Saw,3|A,Mill,4|B,Mill,5|B,Saw,6 && a-b-Setups= && a-b-Help=Hello →
          """)
  void readsThemAll(String tables, String note) throws IOException {
    Typed typed = new Typed(folder);
    assertThat(Typed.routes(typed.read(tables))).isEqualTo(ROUTES);
    assertThat(typed.notes).hasSize(note == null ? 0 : 1).allMatch(line -> line.contains(note));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          ,O1,O2 → A: 2 3, 1 4
          Job,M1,M2 → A: 2 4, 1 3
          """)
  void timesGoByStepOrByMachineAsTheirTitlesSay(String titles, String routes) throws IOException {
    String tables = "Machines Sequence=,O1,O2|A,2,1 && Processing Time=%s|A,3,4".formatted(titles);
    assertThat(Typed.routes(new Typed(folder).read(tables))).isEqualTo(routes);
  }

  @Test
  void aTitleOverBothGridsDoesNotSwapThem() throws IOException {
    Shop shop =
        new Typed(folder).read("Machines and processing times|Job,O1,O2,,O1,O2|A,2,1,,10,20");
    assertThat(Typed.routes(shop)).isEqualTo("A: 2 10, 1 20");
  }

  @Test
  void pairsBesideAStepAreItsChoices() throws IOException {
    Typed typed = new Typed(folder);
    Shop shop = typed.read("Job,Step,Machine 1,Time 1,Machine 2,Time 2|A,1,L1,3,L2,4|A,2,Saw,5,,");
    assertThat(Typed.routes(shop)).isEqualTo("A: L1 3 or L2 4, Saw 5");
    assertThat(typed.notes).singleElement().asString().contains("read as choices");
  }

  @Test
  void stepsKeepTheirNames() throws IOException {
    Shop shop =
        new Typed(folder)
            .read("Job,Step,Machine,Time|A,1,M,1|A,2,M,1|B,OP10,M,1|B,0020,M,1|B,30.0,M,1");
    assertThat(shop.jobs().stream().flatMap(job -> job.operations().stream()))
        .map(Operation::name)
        .containsExactly(null, null, "OP10", "0020", "30");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          Part,Order,Machine,Time|A,1,Saw,3|A,2,Mill,4|B,1,Mill,5 → cell B1: beside 'Part', this column may hold
          Job,M1,T1,M2,T2,M3|A,Saw,3,Mill,4,Saw → cell F1: 'M3' has no partner
          Job,M1,T1,M2,T2|A,Saw,3,Mill, → cell E2: the time is missing
          Job,M1,T1,M2,T2|A,Saw,3,,4 → cell D2: the machine is missing
          Job,M1,T1,M2,T2|A,Saw,3,,|a,Saw,3,, → cell A3: the job 'a' is given twice
          Job,M1,T1,M2,T2|A,Saw,3,,|B,,,, → cell A3: the job 'B' has no steps
          Job,O1,O2|A,Saw (3),Mill → cell C2: write the machine and the time
          Job,O1,O2|A,Saw,Mill → this grid needs a second one
          Times|Job,O1,O2,,O1,O2|A,2,1,,10,20 → unclear which of the two grids holds the times
          Job,O1,O2,,M1,M2|A,M2,M1,,10,20|B,M1,M22,,30,40 → cell C3: the machine 'M22' has no column
          Job,Machine 1,Minutes 1,Machine 2,Hours 2|A,Saw,10,Mill,2 → cell E1: the unit is hours here
          Job,Op,M1,M2|A,1,0,4 → cell C2: the time is 0
          Job,O1,O2,O1,O2|A,5,2,3,4 → unclear which of the two grids holds the times
          machines=,O1,O2|A,Saw,Mill && times=,O1,O2|B,5,6 → cell A2: the job 'A' has no row in the grid of times
          machines=,O1,O2|A,Saw,Mill && times=,Saw,Mill,Drill|A,5,6,7 → cell D2: the job has no step on this machine
          machines=,O1,O2|A,Saw,Mill && times=,Saw,Drill|A,5,6 → head the grid of times
          a=Job,Machine,Time|A,M,1 && b=Job,Machine,Time|A,M,2 → routes are in a.csv, b.csv
          week=Job,Step,Machine|A,1,M && machines=Machine|M → week.csv, cell A1: the header has no column Time
          a-Routes=Job,Machine,Time|A,M,1 && b-Jobs=Job|A → keep those of one workbook
          """)
  void refusesWhatIsUnclear(String tables, String message) {
    assertThatThrownBy(() -> new Typed(folder).read(tables))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void randomRoutesReadAlikeInEveryLayout() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int steps = 2 + random.nextInt(4);
      List<String> list = new ArrayList<>(List.of("Job,Machine,Time"));
      List<String> across = new ArrayList<>(List.of("Job" + titles(",Machine #,Time #", steps)));
      List<String> machines = new ArrayList<>(List.of("Machines" + titles(",O#", steps)));
      List<String> times = new ArrayList<>(List.of("Times" + titles(",O#", steps)));
      for (int job = 1 + random.nextInt(5); job > 0; job--) {
        int[] on = random.ints(steps, 1, 6).toArray();
        int[] takes = random.ints(steps, 1, 9).toArray();
        String name = seed % 2 == 0 ? "J" + job : Integer.toString(job);
        IntStream.range(0, steps).forEach(at -> list.add(name + "," + on[at] + "," + takes[at]));
        across.add(name + joined(steps, at -> "," + on[at] + "," + takes[at]));
        machines.add(name + joined(steps, at -> "," + on[at]));
        times.add(name + joined(steps, at -> "," + takes[at]));
      }
      String beside = joined(times.size(), at -> machines.get(at) + ",," + times.get(at) + "|");
      String under = String.join("|", times) + "||" + String.join("|", machines);
      List<Job> expected = new Typed(folder).read(String.join("|", list)).jobs();
      for (String layout : List.of(String.join("|", across), beside, under)) {
        assertThat(new Typed(folder).read(layout).jobs()).as(layout).isEqualTo(expected);
      }
    }
  }

  private static String titles(String pattern, int steps) {
    return joined(steps, at -> pattern.replace("#", Integer.toString(at + 1)));
  }

  private static String joined(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }
}
