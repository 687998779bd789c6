package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.solver.EnergyFloor;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** One operation, which takes 10 and 40 of energy at top speed, and else 20 and 20. */
class RuledOutTest {
  private static final Shop SHOP =
      new Shop(
          "two speeds",
          List.of(new Job("J", 0, List.of(Operation.on("M", 20)))),
          List.of(
              new Machine("M", "M", List.of(new Speed(1, 1), new Speed(2, 4)), 0, 0, Setups.NONE)),
          List.of(),
          null);

  @Test
  void theKeyNamesTheArgumentAsTextAndExplainsTheShading() throws Exception {
    assertThat(Drawn.texts(report(35).data(), Export.FRONT_SVG))
        .contains("makespan bound: 10 (<b>mine</b>)", "no schedule can lie here");
  }

  /** The axis of makespan runs from 9.4 to 20.6, and that of energy from 18.8 to 41.2. */
  @Test
  void theShadingReachesTheBoundAndTheStep() {
    List<double[]> boxes =
        Pattern.compile("M([\\d.]+) ([\\d.]+)H([\\d.]+)V([\\d.]+)H[\\d.]+Z")
            .matcher(Drawn.file(report(35).data(), Export.FRONT_SVG))
            .results()
            .map(
                box ->
                    new double[] {
                      Double.parseDouble(box.group(3)) - Double.parseDouble(box.group(1)),
                      Double.parseDouble(box.group(2)) - Double.parseDouble(box.group(4))
                    })
            .toList();

    assertThat(boxes).hasSize(2);
    assertThat(boxes.get(1)[0] / boxes.get(0)[0]).isCloseTo((15 - 9.4) / (10 - 9.4), within(0.02));
    assertThat(boxes.get(1)[1] / boxes.get(0)[1])
        .isCloseTo((35 - 18.8) / (41.2 - 18.8), within(0.02));
  }

  @Test
  void aStepThatAScheduleLiesBelowIsRefused() {
    assertThatThrownBy(() -> report(41))
        .hasMessageContaining(
            "schedule 1 has energy 40, below the bound 41 for a makespan of at most 15");
  }

  private static Report report(double energyBy15) {
    Proof proof =
        new Proof(
            List.of(),
            null,
            Map.of(Objective.MAKESPAN, 10.0),
            Map.of(Objective.MAKESPAN, "<b>mine</b>"),
            new EnergyFloor(List.of(new EnergyFloor.Step(15, energyBy15))));
    Result result = new Result(SHOP.name(), 0, null, proof, List.of(at(2, 40), at(1, 20)));
    return Report.of(List.of(new CheckedResult("paper", SHOP, result)));
  }

  private static Schedule at(double speed, double energy) {
    return new Schedule(
        new Objectives(20 / speed, 0, energy),
        null,
        List.of(new Processing("J", 1, "M", speed, 0, 0, 20 / speed)),
        List.of());
  }
}
