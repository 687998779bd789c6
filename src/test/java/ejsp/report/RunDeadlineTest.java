package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.schedule.Criteria;
import ejsp.shop.Shop;
import ejsp.solver.Digests;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The bounds of a run with a deadline, which hold only given that. */
class RunDeadlineTest {

  private static final Shop SHOP = OneCharge.pricedAt(1);

  @Test
  void thePageAndTheWorkbookStateTheDeadline() throws Exception {
    Report report = Report.of(List.of(by(18)));
    String words = "The run had the deadline 18 h, and sought no schedule that ends later.";
    assertThat(report.page()).contains("<p id=\"run-deadline\">" + words);
    assertThat(report.worksheets().get("Summary")).contains(List.of("Deadline", words));
    assertThat(Drawn.texts(report.data(), Export.FRONT_SVG).toString())
        .contains("No schedule can have less cost than 120 <i>$, given the deadline.");
  }

  /** The second result costs 80 and ends at 22. */
  @Test
  void onlyAScheduleThatMeetsTheDeadlineRefutesABound() throws Exception {
    CheckedResult later = new CheckedResult("later", SHOP, OneCharge.result(SHOP, 20));
    assertThat(Drawn.texts(Report.of(List.of(by(18), later)).data(), Export.FRONT_SVG))
        .contains("cost bound: 120.00 <i>$, given the deadline", "the run's deadline: 18 h");
    assertThatThrownBy(() -> Report.of(List.of(by(22), later)))
        .hasMessageContaining("its bound is false");
  }

  @Test
  void eachDeadlineHasItsOwnBound() throws Exception {
    CheckedResult later = new CheckedResult("later", SHOP, OneCharge.result(SHOP, 20));
    assertThat(Drawn.texts(Report.of(List.of(by(18), by(17), later)).data(), Export.FRONT_SVG))
        .contains(
            "cost bound: 120.00 <i>$, given the deadline 18 h",
            "cost bound: 120.00 <i>$, given the deadline 17 h");
  }

  /** Claims that nothing costs less than the earliest schedule does. */
  private static CheckedResult by(double deadline) {
    RunRecord run =
        new RunRecord(
            "1",
            "paper",
            Digests.addedTo(Map.of("deadline", deadline), SHOP),
            1,
            1,
            1,
            0,
            1,
            0,
            false,
            List.of(Criteria.COST));
    Proof proof = new Proof(List.of(), null, Map.of(Criteria.COST, 120.0));
    return new CheckedResult(
        "paper",
        SHOP,
        new Result(SHOP.name(), 1, run, proof, OneCharge.result(SHOP, 14).solutions()));
  }
}
