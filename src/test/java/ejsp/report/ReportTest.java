package ejsp.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.schedule.Objective;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import java.io.IOException;
import java.util.List;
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
    assertThat(data(report).at("/results/0/bound").asDouble()).isEqualTo(20);
    assertThat(data(report).at("/results/1").has("bound")).isFalse();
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
