package ejsp.report;

import static ejsp.report.Drawn.DRAWING;
import static ejsp.report.Drawn.file;
import static ejsp.report.Drawn.texts;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ShopFiles;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What charts and tables call jobs, steps, speeds and machines. */
class LabelsTest {
  /** The label of the first job's step 20 at speed 2, on a bar of the given size. */
  private static final String LABEL =
      """
      ({ jobs, width, height }) => {
        const row = { type: 'machine', speeds: [1, 2] };
        const activity = { job: 0, step: 1, speed: 2 };
        const label = fittingLabel({ jobs, steps: [['20']] }, row, activity, { width, height });
        return label ? label.lines.join(' / ') + (label.isUpright ? ' upright' : '') : 'none';
      }""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "Shaft"                         | 200 | 24 | Shaft / step 20, speed 2
          "Shaft"                         | 200 | 14 | Shaft, step 20, speed 2
          "Shaft"                         | 45  | 38 | Shaft / step 20 / speed 2
          "Shaft"                         | 45  | 24 | Shaft / step 20
          "Shaft"                         | 28  | 24 | Shaft
          "Shaft"                         | 12  | 38 | Shaft upright
          "Gear housing"                  | 45  | 24 | Gear / housing
          "Housing", "Cover"              | 32  | 24 | Hou…
          "Housing", "Cover"              | 18  | 24 | H… upright
          "Housing 41", "Housing 42"      | 25  | 24 | …41
          "Order 41 top", "Order 42 top"  | 35  | 14 | …41…
          "Big Cover top", "Big Axle top" | 30  | 14 | Co…
          "20260041", "20260042"          | 37  | 14 | …0041
          "Order 41 top", "Order 411 top" | 35  | 14 | none
          """)
  void aBarSaysWhatFitsAndNeverAnotherJobsName(String jobs, int width, int height, String label) {
    String bar = "{\"jobs\":[%s],\"width\":%s,\"height\":%s}".formatted(jobs, width, height);
    assertThat(DRAWING.call(LABEL, bar, "")).isEqualTo(label);
  }

  @Test
  void speedIsNamedAndOnlyWhereThereIsAChoice() throws Exception {
    String data = Samples.small().data();
    assertThat(texts(data, Export.GANTT_SVG).stream().filter(text -> text.contains("speed")))
        .as("the machine has two speeds, and the vehicle one")
        .containsExactly("step 1, speed 1", "step 1, speed 2");
    assertThat(file(data, Export.GANTT_SVG)).doesNotContain("×");
    assertThat(file(SawAndMill.single().data(), Export.GANTT_SVG))
        .doesNotContain("speed", "faster", "setup");
  }

  @Test
  void stepsGoByTheShopsNames() throws Exception {
    String data = SawAndMill.single().data();
    assertThat(texts(data, Export.GANTT_SVG))
        .containsSequence("Shaft", "step 10", "Cover", "step OP10", "Shaft", "step 20");
    assertThat(file(data, Export.GANTT_SVG))
        .contains("<title>Shaft, step 20; Mill: processing; 40 to 90 min (takes 50 min)</title>");
    assertThat(file(data, Export.SCHEDULE_CSV))
        .isEqualTo(
            """
            resource,type,order,activity,job,step,start (min),end (min),speed,from,to
            Saw,machine,1,processing,Shaft,10,0,40,1,,
            Saw,machine,2,processing,Cover,OP10,40,70,1,,
            Mill,machine,1,processing,Shaft,20,40,90,1,,
            """);
  }

  @ParameterizedTest
  @CsvSource({"OP10, OP10, ''", "1, 1, 2"})
  void theTripToTheSinkHasANumberOnlyAmongNumberedSteps(String name, String first, String last) {
    Shop example = ShopFiles.read(Path.of("instances/example.json"));
    Job job = new Job("J", 0, List.of(new Operation(Map.of("Saw", 5.0), name)));
    Shop shop =
        new Shop(
            "one",
            List.of(job),
            List.of(Machine.plain("Saw")),
            example.vehicles(),
            example.layout());
    String data = Report.of(List.of(Samples.random(shop.withFleet(1), 1))).data();
    assertThat(file(data, Export.SCHEDULE_CSV).lines().filter(line -> line.contains("loaded leg")))
        .map(line -> line.split(",", -1)[5])
        .containsExactly(first, last);
    assertThat(file(data, Export.GANTT_SVG)).contains("J, last trip;");
  }

  @Test
  void longNamesStandWholeInRowsAndLegends(@TempDir Path folder) throws Exception {
    String data = Samples.longNames(folder).data();
    String machine = "Five-axis machining centre Mill in the old hall by the north gate";
    assertThat(String.join(" ", texts(data, Export.USAGE_SVG))).contains(machine);
    assertThat(String.join(" ", texts(data, Export.GANTT_SVG)))
        .contains(
            machine, "Order 2026-0046 Gear for the gearbox, cast iron, with WIDE MOUNTING FLANGE");
  }

  @Test
  void theUsageKeyNamesOnlyWhatHappens() throws Exception {
    assertThat(texts(Samples.small().data(), Export.USAGE_SVG))
        .endsWith(
            "processing or loaded leg", "setup or empty leg", "standby", "finished or unused");
    assertThat(texts(SawAndMill.single().data(), Export.USAGE_SVG))
        .endsWith("processing", "standby", "finished or unused");
  }
}
