package ejsp.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
  private final Shop shop = ShopFiles.read(Samples.SHOP);
  private final Result result = ResultFiles.read(Samples.RESULT);

  @Test
  void aHundredSchedulesOfALargeShopCanBeMailed() {
    assertThat(Samples.large().page().getBytes(UTF_8).length).isLessThan(5_000_000);
  }

  @Test
  void pageCarriesTheChartLibrarysLicence() {
    assertThat(Samples.small().page()).contains("Mike Bostock", "Redistribution and use");
  }

  @ParameterizedTest
  @CsvSource({"fastest, 1", "Least-Idle, 2", "most_frugal, 0", "balanced, 2", "1, 0", "2:2, 2"})
  void picksRangeOverAllResults(String pick, int position) throws IOException {
    Report report = Report.of(List.of(part("slow", 2, 3, 20), part("quick", 0, 2, 20)));
    assertThat(data(report.selecting(pick)).get("selected").asInt()).isEqualTo(position);
  }

  @Test
  void refusesABoundThatAnotherResultBeats() {
    assertThatThrownBy(() -> Report.of(List.of(part("slow", 2, 3, 25), part("quick", 0, 2, 20))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(
            "slow: its bound is false: in quick, schedule 1 has makespan 22, below the bound 25");
  }

  @Test
  void aBoundCountsOnlyForItsFleet() throws IOException {
    Result forOne = new Result("", 1, null, result.proof(), result.solutions());
    Report report =
        Report.of(
            List.of(
                new CheckedResult("one", shop, forOne),
                new CheckedResult("two", shop.withFleet(2), forOne)));
    assertThat(data(report).at("/results/0/bounds/makespan").asDouble()).isEqualTo(20);
    assertThat(data(report).at("/results/1/bounds")).hasToString("{}");
  }

  /**
   * The last job comes at 10, and the faster its machine, the longer that has stood idle by then.
   */
  @Test
  void opensOnTheFastestWhereNoEnergyCanBeSaved() throws IOException {
    List<Job> jobs =
        List.of(
            new Job("A", 0, List.of(Operation.on("fair", 9))),
            new Job("B", 0, List.of(Operation.on("slow", 10))),
            new Job(
                "C", 10, List.of(new Operation(Map.of("fast", 1.0, "fair", 2.0, "slow", 9.0)))));
    List<Machine> machines = Stream.of("fast", "fair", "slow").map(Machine::plain).toList();
    List<Schedule> schedules =
        List.of(lastOn("fast", 11, 10), lastOn("fair", 12, 1), lastOn("slow", 19, 0));
    Result three = new Result("", 0, null, Proof.NONE, schedules);
    Shop bare = new Shop("bare", jobs, machines, List.of(), null);
    JsonNode data = data(Report.of(List.of(new CheckedResult("r", bare, three))));
    assertThat(data.get("picks")).hasToString("{\"fastest\":0,\"least idle\":2,\"balanced\":1}");
    assertThat(data.get("selected").asInt()).isZero();
  }

  private static Schedule lastOn(String machine, double end, double idleTime) {
    return new Schedule(
        new Objectives(end, idleTime, 0),
        null,
        List.of(
            new Processing("A", 1, "fair", 1, 0, 0, 9),
            new Processing("B", 1, "slow", 1, 0, 0, 10),
            new Processing("C", 1, machine, 1, 10, 10, end)),
        List.of());
  }

  private CheckedResult part(String label, int from, int to, double bound) {
    Proof proof = Proof.NONE.withBound(Objective.MAKESPAN, bound);
    return new CheckedResult(
        label, shop, new Result("", null, null, proof, result.solutions().subList(from, to)));
  }

  private static JsonNode data(Report report) throws IOException {
    return new ObjectMapper().readTree(report.data());
  }
}
