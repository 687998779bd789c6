package ejsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times are hours from Monday 4 January 2027 at 06:00, so Now is 4. */
class StateTableTest {
  static final String PLANT =
      "Product,Step,Machine,Time (h),Lag,Family|Shaft,10,Saw,1,,Steel|Shaft,20,Mill,2,,|Shaft,20,Mill 2,2,,|Shaft,30,Saw,1,,"
          + "|Bush,10,Mill 2,1,2,Brass|Bush,20,Saw,1,,"
          + " && orders=Order,Product,Qty|A,Shaft,1|B,Bush,1"
          + " && machines=Machine,Location|Saw,Hall|Mill,Bay|Mill 2,Cell"
          + " && setups=From family,To family,Setup time|Steel,Brass,1|Brass,Steel,2"
          + " && vehicles=Vehicle,Speed|Cart,10"
          + " && distances=From \\ To,In,Hall,Bay,Cell,Out|In,0,1,1,1,1|Hall,1,0,1,1,1|Bay,1,1,0,1,1|Cell,1,1,1,0,1|Out,1,1,1,1,0 && ";
  static final String SETTINGS =
      "shop=Setting,Value|Source,In|Sink,Out|Start,2027-01-04 06:00|Workbook format,2";
  static final String NOW = PLANT + SETTINGS + "|Now,2027-01-04 10:00 && ";

  @TempDir Path folder;

  /** Such as "4; A 1 Hall 0; Saw Steel 5". */
  static String shown(State state) {
    List<String> parts = new ArrayList<>(List.of(Numbers.exact(state.now())));
    state
        .jobs()
        .forEach((id, job) -> parts.add(entry(id + " " + job.done(), job.location(), job.ready())));
    state.machines().forEach((id, each) -> parts.add(entry(id, each.setUpFor(), each.ready())));
    state.vehicles().forEach((id, each) -> parts.add(entry(id, each.location(), each.ready())));
    return String.join("; ", parts);
  }

  private static String entry(String id, @Nullable String name, double ready) {
    return id + " " + (name == null ? "-" : name) + " " + Numbers.exact(ready);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      state=Order,Steps done|A,1 → A 1 Hall 0
      state=Order,Steps done|a,0|B,2 → A 0 - 0; B 2 Hall 0
      progress=Work order,Operations completed,Where|A,2 of 3,mill → A 2 Bay 0
      wip=Job,Last step done,Location|A,OP20,Cell|B,0, → A 2 Cell 0; B 0 - 0
      wip=Job,Last op,Machine|A,0020,Mill → A 2 Bay 0
      status=Order,Next step|A,20|B,Finished → A 1 Hall 0; B 2 Out 0
      status=Order,Status|A,released|B,done → A 0 - 0; B 2 Out 0
      state=Order,Finished|A,no|B,yes → A 0 - 0; B 2 Out 0
      state=Order,Steps done,Next step,Location|A,1,20,(source) → A 1 - 0
      state=Order,Steps done,Ready|B,1,2027-01-04 11:30 → B 1 Cell 5.5
      state=Order,Current step,Status|A,20,queued → A 1 Hall 0
      state=Order,Current step,Status,Machine,Busy until|A,20,running,Mill,12:00 → A 2 Bay 6; Mill Steel 6
      state=Order,Current step,Status,Location,Busy until|A,20,running,Cell,12:00 → A 2 Cell 6; Mill 2 Steel 6
      state=Order,Steps done,Current step,Status,Busy until|B,0,10,running,11:00 → B 1 Cell 7; Mill 2 Brass 5
      state=Order,Machine,Current step,Status,Until|A,,10,running,11:00|,Saw,,,13:00 → A 1 Hall 5; Saw Steel 7
      state=Machine,Set up for,Busy until|Saw,brass,2 PM|Mill,A,|Mill 2,Bush,now → Saw Brass 8; Mill Steel 0; Mill 2 Brass 0
      state=Resource,Location,Ready after start|Cart,Mill,4.25 → Cart Bay 4.25
      state=Name,Steps done,Set up for,Location|A,1,,|Saw,,Steel,|Cart,,,Out → A 1 Hall 0; Saw Steel 0; Cart Out 0
      state=Week 1,|Order,Steps done|A,1|Machines|Machine,Set up for|Saw,Steel|AGV,Location|Cart,Bay → A 1 Hall 0; Saw Steel 0; Cart Bay 0
      order status=Order,Steps done|A,1 && machine status=Machine,Ready|Saw,2027-01-01 08:00 → A 1 Hall 0; Saw - 0
      orders=Order,Product,Qty,Last step done,Location|A,Shaft,1,20,Mill|B,Bush,1,, → A 2 Bay 0
      orders=Order,Line,Product,Qty,Steps done|A,1,Shaft,1,|A,2,Shaft,1,1 → A/2 1 Hall 0
      """)
  void readsWithoutAWarning(String tables, String state) throws IOException {
    Typed typed = new Typed(folder);

    assertThat(shown(typed.read(NOW + tables).state())).isEqualTo("4; " + state);
    assertThat(typed.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      state=Order,Current step|A,20 → A 1 Hall 0 → cell B2: a current step without a time is read as not begun
      state=Order,Current step,Ready|A,10,11:00 → A 1 Hall 5; Saw Steel 5 → is read as running until then
      state=Order,Operation,Status|A,10,done → A 1 Hall 0 → that step being done, and not the whole order
      state=Order,Done|A,1 → A 1 Hall 0 → Done is read as a count of steps
      state=Order,Steps done,Status|A,1,on hold → A 1 Hall 0 → the status 'on hold' is not known
      state=Order,Steps done,Status|A,1,in progress → A 1 Hall 0 → every step that is not done is planned whole
      state=Order,Steps done,Busy until|A,1,11:00 → A 1 Hall 5 → A waits until then, and keeps no machine busy
      state=Order,Steps done,Busy until|A,0,11:00 → A 0 - 5 → A waits until then, and keeps no machine busy
      state=Order,Steps done|B,1 → B 1 Cell 0 → the lag after a step that is done counts as over
      state=Order,Next step|A,- → A 0 - 0 → is planned from its first
      state=Order,Next step,Machine|A,20,Mill → A 1 Hall 0 → the machine of a step that has not begun is not read
      state=Order,Steps done,Time left|A,1,3 → A 1 Hall 0 → columns not read: 'Time left'
      state=Order,Current step,Ready|A,10,11:00|Machine,Set up for,Ready|Saw,Brass, → A 1 Hall 5; Saw Steel 5 → Saw counts as set up for Steel
      state=Machine,Status|Saw,down → Saw - 0 → 'down' does not hold up a machine
      state=Machine,Busy until|Saw,2027-01-05 → Saw - 42 → as the end of that day
      state=Machine,Ready|Saw,2027-01-05 → Saw - 18 → as the beginning of that day
      state=Machine,Ready|Saw,46391.5 → Saw - 6 → is read as the date Mon 4 Jan 2027 12:00
      state=Machine,Ready|Saw,90 min → Saw - 1.5 → counts from the start of the plan, and not from Now
      state=Machine,Ready|Saw,14 → Saw - 14 → which gives Mon 4 Jan 2027 20:00
      state=As of 2027-01-03 10:00,|Machine,Ready|Saw, → Saw - 0 → is not read, since Now is '2027-01-04 10:00'
      """)
  void warnsOfADoubt(String tables, String state, String doubt) throws IOException {
    Typed typed = new Typed(folder);

    assertThat(shown(typed.read(NOW + tables).state())).isEqualTo("4; " + state);
    assertThat(typed.notes).anyMatch(note -> note.contains(doubt));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      state=Order,Steps done|A,20 → state.csv, cell B2: '20' is no count of steps of A, which has 3 (10, 20, 30)
      state=Order,Steps done|A,1.5 → '1.5' is no count of steps
      state=Order,Steps done|A,-1 → '-1' is no count of steps
      state=Order,Steps done|A,1 of 4 → '1 of 4' is no count of steps
      state=Order,Steps done|A,#REF! → is the error #REF!
      state=Order,Last step done|A,2 → '2' is no step of A, whose steps are 10, 20, 30
      state=Order,Steps done,Next step|A,1,30 → cell C2: '30' does not fit '1' at B2
      state=Order,Steps done,Current step|A,2,20 → '2' does not fit '20' at C2
      state=Order,Steps done,Status|A,1,finished → 'finished' does not fit '1'
      state=Order,Steps done|A,2 → cell A2: nothing says where this order lies, since step 20 of A has a choice
      state=Order,Steps done,Location|A,1,Yard → the location 'Yard' is unknown
      state=Order,Steps done|C,1 → the order 'C' is unknown
      state=Order,Steps done|A,1|A,0 → cell A3: the state of the order 'A' is given twice
      state=Order,Steps done|,1 → this row names no order, machine or vehicle
      state=A,1|Order,Steps done|B,2 → cell A1: this row stands above the header
      vehicles=Vehicle|AGV && state=Resource,Status|AGV,ready → cell A2: 'AGV' may be a name or a title
      state=Who,How far|A,1 → state.csv: there is no header
      state=Order,Current step,Status|A,10,running → step 10 of A is running, but has no end after Now
      state=Order,Current step,Ready|A,10,2027-01-04 09:00 → step 10 of A may be waiting or done
      state=Order,Current step,Ready|A,20,11:00 → does not say on which machine; name one of Mill, Mill 2
      state=Order,Current step,Machine,Ready|A,20,Saw,11:00 → 'Saw' is no machine of step 20 of A
      state=Order,Steps done,Status,Ready|A,1,running,11:00 → nothing says which step is running
      state=Machine,Current order,Busy until|Saw,A,11:00 → nothing says which step is running
      state=Order,Steps done,,Machine,Set up for|A,1,,Saw,Brass → two lists seem to stand side by side
      state=Order,Vehicle,Location|A,Cart,Bay → give the vehicle a row of its own
      state=Machine,Current step|Saw,10 → this step has no order
      state=Machine,Ready|Drill, → the machine 'Drill' is unknown
      state=Machine,Set up for|Saw,Gold → the setups go by family, and 'Gold' names none; use one of Steel, Brass
      state=Machine,Ready|Saw,09:00 → has passed on the day of Now
      state=Machine,Ready|Saw,soon → 'soon', which is no date
      """)
  void refuses(String tables, String cause) {
    assertThatThrownBy(() -> new Typed(folder).read(NOW + tables)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Job,Step,Machine,Time|A,2,Saw,1|A,3,Mill,1|A,4,Saw,1 → Number of steps done|A,2 → A 2 - 0
      Job,Step,Machine,Time|A,2,Saw,1|A,3,Mill,1|A,4,Saw,1 → Last step done|A,2 → A 1 - 0
      Job,Step,Machine,Time|A,Cut,Saw,1|A,Done,Mill,1|A,Pack,Saw,1 → Next step|A,done → A 1 - 0
      Job,Step,Machine,Time|A,Cut,Saw,1|A,Drill,Mill,1 → Next step|A,2 → A 1 - 0
      Job,Step,Machine,Time,Step name|A,10,Saw,1,Cut|A,20,Mill,1,Drill → Next step|A,20 → A 1 - 0
      Job,Step,Machine,Time,Step name|A,10,Saw,1,Cut|A,20,Mill,1,Drill → Last step|A,drill → A 2 - 0
      Job,Machine,Time|A,Saw,1|A,Mill,1 → Steps done,Location|A,1,Yard → A 1 Yard 0
      """)
  void tellsCountsFromNames(String routes, String progress, String state) throws IOException {
    Shop shop = new Typed(folder).read(routes + " && shop=Now,7.5 && state=Job," + progress);

    assertThat(shown(shop.state())).isEqualTo("7.5; " + state);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Job,Step,Machine,Time|A,2,Saw,1|A,3,Mill,1|A,4,Saw,1 → Steps done|A,2 → may be a count, or the step of that name
      Job,Step,Machine,Time|A,Cut,Saw,1|A,Drill,Mill,1|A,Cut,Saw,1 → Next step|A,Cut → is more than one step of A
      Job,Step,Machine,Time,Step name|A,1,Saw,1,2|A,2,Mill,1,1 → Next step|A,2 → is more than one step of A
      """)
  void refusesANumberThatFitsTwoSteps(String routes, String progress, String cause) {
    assertThatThrownBy(
            () -> new Typed(folder).read(routes + " && shop=Now,7 && state=Job," + progress))
        .hasMessageContaining(cause);
  }
}
