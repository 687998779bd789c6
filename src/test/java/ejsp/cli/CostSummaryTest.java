package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.report.OneCharge;
import ejsp.shop.Shop;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class CostSummaryTest {

  @Test
  void theCheapestScheduleHasItsSaving() {
    Shop shop = OneCharge.pricedAt(-4);
    StringWriter text = new StringWriter();
    Summary.printPicks(shop, OneCharge.result(shop, 14, 20), new PrintWriter(text));
    assertThat(text.toString())
        .contains(
            "cost (<i>$)",
            "Schedule 2, the cheapest, costs -20.00 <i>$, so it earns money. That is 140.00 <i>$ less")
        .containsPattern("cheapest +2 .* -20.00");
  }
}
