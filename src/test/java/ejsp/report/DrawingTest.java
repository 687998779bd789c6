package ejsp.report;

import static ejsp.report.Drawn.DRAWING;
import static ejsp.report.Drawn.file;
import static ejsp.report.Drawn.parse;
import static ejsp.report.Drawn.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The drawing scripts, as the command line runs them. */
class DrawingTest {
  private static final String FASTEST = Samples.small().selecting("fastest").data();

  @Test
  void workListShowsWaitsAsGaps() {
    assertThat(file(FASTEST, Export.SCHEDULE_CSV))
        .isEqualTo(
            """
            \uFEFFresource,type,order,activity,job,step,start,end,speed,from,to
            Fräse 1,machine,1,setup,</script><b>,1,4,6,,,
            Fräse 1,machine,2,processing,</script><b>,1,7,12,2,,
            Fräse 1,machine,3,setup,'=SUM(A1),1,15,18,,,
            Fräse 1,machine,4,processing,'=SUM(A1),1,18,22,2,,
            ""\"A"", &",vehicle,1,loaded leg,</script><b>,1,0,4,1,Store,Fräse 1
            ""\"A"", &",vehicle,2,empty leg,'=SUM(A1),1,4,10,1,Fräse 1,Store
            ""\"A"", &",vehicle,3,loaded leg,'=SUM(A1),1,11,15,1,Store,Fräse 1
            """);
  }

  @Test
  void frontTableHasTermsThatTheResultDoesNotState() {
    assertThat(file(FASTEST, Export.FRONT_CSV))
        .isEqualTo(
            """
            result,schedule,makespan,idleTime,energy,E1,E2,E3,E4,E5,pick
            paper,1,22,8,297,216,15,8,56,2,fastest
            paper,2,23,4,231,156,15,4,56,0,least idle / balanced
            paper,3,27,4,183,108,15,4,56,0,most frugal
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=SUM(A1)", "+1", "-1", "@A1", " =1", "\t1", "a,\"b\"\nc", "Fräse"})
  void scriptsAndJavaWriteTextAlike(String name) {
    assertThat(DRAWING.call("(unused, name) => csv(['name'], [[name]])", "0", name))
        .isEqualTo(new Csv("name").row(name).text());
  }

  @Test
  void powerCurveIsTheOneWorkedOutOnPaper() {
    String steps =
        "(report) => viewOf(report).curve.map((s) => `${s.start}-${s.end}:${s.total}`).join(' ')";
    assertThat(DRAWING.call(steps, FASTEST, ""))
        .isEqualTo("0-4:5 4-6:7 6-7:5 7-10:28 10-11:26 11-12:28 12-15:5 15-18:3 18-22:24");
  }

  @Test
  void chartsStateTheValuesAndKeepNamesText() throws Exception {
    assertThat(texts(FASTEST, Export.GANTT_SVG))
        .contains("Fräse 1", "\"A\", &", "</script><b>", "=SUM(A1)", "Time", "empty leg")
        .contains("</title><b>${data}, schedule 1: makespan 22, idle time 8, energy 297");
    assertThat(texts(FASTEST, Export.FRONT_SVG))
        .contains("Makespan", "Idle time", "Energy", "makespan bound: 20");
    assertThat(texts(FASTEST, Export.ENERGY_SVG))
        .containsSubsequence("216 (72.7%)", "15 (5.1%)", "8 (2.7%)", "56 (18.9%)", "2 (0.7%)");
    assertThat(texts(FASTEST, Export.POWER_SVG)).contains("peak: 28");
    assertThat(texts(Samples.small().data(), Export.USAGE_SVG))
        .containsSubsequence("Fräse 1", "82.6% busy", "\"A\", &", "60.9% busy");
  }

  @Test
  void unitsLabelEveryFileAndTurnEnergyIntoKilowattHours() throws Exception {
    String data = Samples.smallIn(new Units("min", "kW")).selecting("fastest").data();
    assertThat(texts(data, Export.GANTT_SVG))
        .contains("Time (min)")
        .anyMatch(text -> text.endsWith("makespan 22 min, idle time 8 min, energy 4.95 kWh"));
    assertThat(texts(data, Export.FRONT_SVG)).contains("Idle time (min)", "Energy (kWh)");
    assertThat(texts(data, Export.ENERGY_SVG)).contains("3.6 (72.7%)", "Energy (kWh)");
    assertThat(texts(data, Export.POWER_SVG)).contains("Power (kW)", "peak: 28 kW");
    assertThat(file(data, Export.SCHEDULE_CSV)).contains("start (min),end (min)");
    assertThat(file(data, Export.FRONT_CSV))
        .contains("makespan (min),idleTime (min),energy (kWh),E1 (kWh)", "1,22,8,4.95,3.6,0.25,");
  }

  @Test
  void tripsEndAtTheChosenMachineAndAJobThatStaysHasNone() {
    Operation either = new Operation(Map.of("M1", 2.0, "M2", 3.0));
    Shop shop =
        new Shop(
            "choice",
            List.of(new Job("J", 0, List.of(either, either))),
            List.of(Machine.plain("M1"), Machine.plain("M2")),
            List.of(Vehicle.plain("A")),
            Recipe.layout(
                Matrix.of(
                    Collections.nCopies(4, new double[] {1, 1, 1, 1}).toArray(double[][]::new))));
    Schedule schedule =
        new Schedule(
            new Objectives(9, 2, 0),
            null,
            List.of(
                new Processing("J", 1, "M2", 1, 2, 2, 5), new Processing("J", 2, "M2", 1, 5, 5, 8)),
            List.of(
                new Transport("J", 1, "A", 1, 0, 1, 2), new Transport("J", 3, "A", 1, 2, 8, 9)));
    Result result = new Result("choice", 1, null, Proof.NONE, List.of(schedule));
    String data = Report.of(List.of(new CheckedResult("r", shop, result))).data();
    assertThat(file(data, Export.SCHEDULE_CSV).lines().filter(line -> line.contains("loaded")))
        .containsExactly(
            "A,vehicle,2,loaded leg,J,1,1,2,1,MW,M2", "A,vehicle,4,loaded leg,J,3,8,9,1,M2,PW");
  }

  @Test
  void aWeakBoundIsPointedToAndLeavesTheFrontItsRoom() throws Exception {
    String weak = FASTEST.replace("{\"makespan\":20.0}", "{\"makespan\":2.5}");
    assertThat(texts(weak, Export.FRONT_SVG))
        .contains("← bound 2.5", "makespan bound: 2.5")
        .doesNotContain("10", "15", "20");
  }

  @Test
  void barsLieAtTheirTimes() throws Exception {
    NodeList groups = parse(file(FASTEST, Export.GANTT_SVG)).getElementsByTagName("g");
    List<Double> edges = new ArrayList<>();
    for (int index = 0; index < groups.getLength(); index++) {
      Element group = (Element) groups.item(index);
      if (group.hasAttribute("data-activity")) {
        Element bar = (Element) group.getFirstChild();
        double left = Double.parseDouble(bar.getAttribute("x"));
        edges.addAll(List.of(left, left + Double.parseDouble(bar.getAttribute("width"))));
      }
    }
    double zero = Collections.min(edges);
    double unit = (Collections.max(edges) - zero) / 22;
    assertThat(edges.stream().mapToDouble(edge -> (edge - zero) / unit).toArray())
        .containsExactly(
            new double[] {4, 6, 7, 12, 15, 18, 18, 22, 0, 4, 4, 10, 11, 15}, within(0.001));
  }

  @Test
  void curvesAndSharesAddUpToTheCheckersValues() {
    String sums =
        """
        (report) => {
          const view = viewOf(report);
          const makespan = view.schedule.values.makespan;
          const machines = view.rows.filter((row) => row.type === 'machine');
          return d3.range(5)
            .map((term) => d3.sum(view.curve, (step) => step.powers[term] * duration(step)))
            .concat(d3.sum(machines, (row) => usageOf(row, makespan).standby * makespan))
            .join(' ');
        }""";
    for (long seed = 0; seed < 100; seed++) {
      CheckedResult result = Samples.random(RandomShops.flexible(seed, RandomShops.Size.MEDIUM), 1);
      Schedule checked = result.schedules.get(0);
      List<Double> expected = new ArrayList<>(checked.energy().terms());
      expected.add(checked.objectives().idleTime());
      String[] actual = DRAWING.call(sums, Report.of(List.of(result)).data(), "").split(" ", -1);
      assertThat(Arrays.stream(actual).mapToDouble(Double::parseDouble).toArray())
          .as("seed %s", seed)
          .containsExactly(expected.stream().mapToDouble(value -> value).toArray(), within(1e-4));
    }
  }

  @ParameterizedTest
  @MethodSource("ejsp.testing.Cases#all")
  void awkwardShopsGiveWellFormedCharts(String name) throws Exception {
    String data = Report.of(List.of(Samples.random(Cases.shop(name), 1))).data();
    for (Export export : Export.values()) {
      String file = file(data, export);
      assertThat(file).doesNotContain("NaN", "undefined", "Infinity", "width=\"-");
      if (export.fileName().endsWith(".svg")) {
        assertThat(parse(file).getDocumentElement().getTagName()).isEqualTo("svg");
      }
    }
  }

  @Test
  void drawsAShopOfZerosWithControlCharactersInItsNames() throws Exception {
    Job job = new Job("J\u0001", 0, List.of(Operation.on("M\u0000", 0)));
    Shop shop = new Shop("zero", List.of(job), List.of(Machine.plain("M\u0000")), List.of(), null);
    String data = Report.of(List.of(Samples.random(shop, 1))).data();
    assertThat(texts(data, Export.GANTT_SVG)).contains("J ", "M ");
    for (Export export : Export.values()) {
      assertThat(file(data, export)).doesNotContain("NaN", "undefined", "Infinity");
    }
  }

  @Test
  void chartsThatWouldBeEmptySayWhy() throws Exception {
    for (Export export : List.of(Export.ENERGY_SVG, Export.POWER_SVG)) {
      assertThat(texts(SawAndMill.both(0).data(), export))
          .containsExactly(
              "routes, schedule 1: makespan 90 min, idle time 40 min",
              "The shop has no power data, so there is no energy or power to show.");
    }
    assertThat(texts(SawAndMill.single().data(), Export.FRONT_SVG))
        .contains(
            "There is one schedule, so there is nothing to trade off. No schedule can end before 90 min.");
  }
}
