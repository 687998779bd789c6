package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** The page of {@link OneCharge}, under a tariff. */
@EnabledIf(value = "ejsp.testing.Chromium#isPresent", disabledReason = "no Chromium on the PATH")
class EnergyPageTest extends InBrowser {

  /** One page serves all, since opening it takes most of the time. */
  @Test
  void thePageShowsTheChargeAndTheSaving() throws IOException {
    open(OneCharge.report(OneCharge.pricedAt(1), 14, 20), 1280);
    theCostGoesWithThePick();
    theChargeIsInTheChartsAndLists();
    assertThat(page.locator("b, i").count()).isZero();
  }

  private void theCostGoesWithThePick() {
    assertThat(page.innerText("#saving"))
        .startsWith("This schedule costs 120.00 <i>$. It saves nothing");
    assertThat(page.textContent("#power-chart")).contains("peak: 10 kW, first at 14 h");
    page.click("#picks >> text=cheapest");
    assertThat(page.innerText("#cost")).isEqualTo("80.00 <i>$");
    assertThat(page.innerText("#saving")).contains("40.00 <i>$ (33.3%) less");
    assertThat(page.textContent("#power-chart")).contains("peak: 10 kW, first at 20 h");
    assertThat(page.innerText("#late-summary")).startsWith("1 waits longest for a lower price.");
    page.hover("#power-chart");
    assertThat(tooltip()).contains("Price 3 <i>$/kWh");
    assertThat(answerTo("22"))
        .contains("The cheapest is schedule 2. It saves 40.00 <i>$ (33.3%) against the fastest");
  }

  private void theChargeIsInTheChartsAndLists() {
    page.hover("[data-activity='1 2']");
    assertThat(tooltip())
        .isEqualTo(
            "Charge at =<b>C\nAGV: charge\n5 to 9 h (takes 4 h)\nfrom 33.3% (4 kWh) until full");
    page.hover("[data-battery]", new Page.HoverOptions().setPosition(1100, 20));
    assertThat(tooltip()).startsWith("AGV: 16.7% (2 kWh)");
    assertThat(page.isVisible("#route")).isFalse();
    page.selectOption("#job", "0");
    assertThat(page.locator("#route tbody tr").count()).isEqualTo(2);
    page.selectOption("#work-row", "1");
    assertThat(page.locator("#work-lists tbody tr").allInnerTexts())
        .containsExactly(
            "0\t5\t9\tCharge\tMill\tDock\tcharge at =<b>C from 33.3% until full, after 4 h of waiting for it",
            "9\t12\t14\tShaft\tStore\tMill\t");
  }
}
