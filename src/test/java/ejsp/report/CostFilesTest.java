package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Criteria;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The cost, the saving and the prices in charts and tables. */
class CostFilesTest {

  private static final String RIVAL = "the same plan started as early as possible";

  /**
   * Started at once, all 40 kWh cost 3. Put off until 20, the mill's 20 kWh cost the second price.
   */
  @Test
  void theSavingIsThatWorkedOutOnPaper() {
    assertThat(saving(1, 20))
        .isEqualTo(
            "It costs 80.00 <i>$. That is 40.00 <i>$ (33.3%) less than "
                + RIVAL
                + ", which costs 120.00 <i>$ and ends 6 h earlier.");
    assertThat(saving(5, 20))
        .startsWith("It costs 160.00 <i>$. That is 40.00 <i>$ (33.3%) more than");
    assertThat(saving(-4, 20))
        .startsWith("It costs -20.00 <i>$, so it earns money. That is 140.00 <i>$ less than");
    assertThat(saving(2.999, 20)).contains("That is 0.02 <i>$ (under 0.1%) less than");
    assertThat(saving(1, 16))
        .isEqualTo("It costs 120.00 <i>$. It saves nothing against " + RIVAL + ".");
  }

  @Test
  void thePowerChartHasThePeakTheEndOfThePricesAndTheSaving() throws Exception {
    List<String> texts =
        Drawn.texts(OneCharge.report(OneCharge.pricedAt(1), 20).data(), Export.POWER_SVG);
    assertThat(texts)
        .contains(
            "Price (<i>$/kWh)",
            "peak: 10 kW, first at 20 h",
            "the listed prices end at 40 h, and the last is taken to hold on");
    assertThat(String.join(" ", texts)).contains("cost 80.00 <i>$", "40.00 <i>$ (33.3%) less");
  }

  @Test
  void theTablesHaveTheCostAsANumber() {
    Report report = OneCharge.report(OneCharge.pricedAt(-4), 14, 20).selecting("cheapest");
    assertThat(Drawn.file(report.data(), Export.FRONT_CSV))
        .contains(",cost (<i>$),", "paper,2,12,22,20,40,-20,20,0,0,12,8,cheapest");
    assertThat(report.worksheets().get("Summary"))
        .contains(
            List.of("Cost (<i>$)", -20.0),
            List.of("Cost if started as early as possible (<i>$)", 120.0),
            List.of("Saved by waiting (<i>$)", 140.0));
  }

  @Test
  void moneyIsWrittenAlikeInJavaAndOnThePage() {
    Map.of(
            1234.5, "1234.50", -0.5, "-0.50", 0.12345, "0.123", -1e-9, "0.00", 0.99999, "1.00",
            0.0045, "0.0045")
        .forEach(
            (amount, words) -> {
              assertThat(Money.number(amount)).isEqualTo(words);
              assertThat(Drawn.DRAWING.call("money", amount.toString(), "")).isEqualTo(words);
            });
  }

  @Test
  void thePowerCurveTimesThePriceIsTheCheckersCost() {
    String cost =
        """
        (report) => report.units.energyFactor * d3.sum(viewOf(report).curve, (step) =>
          step.total * d3.sum(priceSteps(report.tariff, step.start, step.end), (part) => part.price * duration(part)))""";
    List<Double> costs = new ArrayList<>();
    RandomWaits.forEach(
        36,
        (result, seed) -> {
          DrawnSums.requireCheckersValues(result, 1, seed);
          if (result.shop.tariff() != null) {
            double drawn =
                Double.parseDouble(Drawn.DRAWING.call(cost, Report.of(List.of(result)).data(), ""));
            assertThat(drawn)
                .as("seed %s", seed)
                .isCloseTo(result.points().get(0).get(Criteria.COST), within(1e-2));
            costs.add(drawn);
          }
        });
    assertThat(costs).hasSizeGreaterThan(15);
  }

  private static String saving(double price, double start) {
    Shop shop = OneCharge.pricedAt(price);
    return Saving.of(new CompiledShop(shop), OneCharge.millingAt(shop, start))
        .orElseThrow()
        .inWords("It");
  }
}
