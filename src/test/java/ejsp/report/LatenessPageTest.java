package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.testing.Cases;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Due times on the page. */
@EnabledIf(value = "ejsp.testing.Chromium#isPresent", disabledReason = "no Chromium on the PATH")
class LatenessPageTest extends InBrowser {
  /** The labels of due times that lie over another label or mark, or outside the chart. */
  private static final String UNREADABLE =
      """
      (labels) => labels.filter((label) => {
        const a = label.getBoundingClientRect();
        const chart = label.closest('svg').getBoundingClientRect();
        const meets = (b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        const others = [...document.querySelectorAll('[data-due] :is(text, path)')];
        return a.left < chart.left || a.right > chart.right
          || others.some((other) => other !== label && meets(other.getBoundingClientRect()));
      }).map((label) => label.textContent)""";

  @Test
  void theLateJobsAreOnTheFirstScreenAndFollowTheSelection() throws IOException {
    open(Report.of(List.of(SawAndMill.due(100.0, 40.0))), 1280);
    assertThat(page.innerText("#picks [aria-pressed=true]")).isEqualTo("Most punctual");
    assertThat(values()).containsExactly("20 min", "120 min", "70 min");
    assertThat(page.innerText("#late-title")).isEqualTo("1 of 2 jobs is late in schedule 2");
    assertThat(page.locator("#late tr").allInnerTexts())
        .containsExactly(
            "Job\tLate by (min)\tDue (min)\tFinished (min)\tWeight", "Shaft\t20\t100\t120\t1");
    BoundingBox list = page.locator("#late").boundingBox();
    assertThat(list.y + list.height).isLessThan(700);

    page.click("text='fastest'");
    assertThat(page.locator("#late tbody tr").allInnerTexts())
        .containsExactly("Cover\t30\t40\t70\t2");
    page.hover("[data-due='1'] text");
    assertThat(tooltip()).isEqualTo("Cover: 30 min late (due 40 min, finished 70 min, weight 2)");
    page.click("[data-due='1'] text");
    assertThat(page.locator("#job :checked").textContent()).isEqualTo("Cover");
  }

  @Test
  void saysThatAllAreOnTimeAndKeepsNamesText() throws IOException {
    open(Samples.smallDueAt(22), 1280);
    assertThat(page.innerText("#lateness")).isEqualTo("All jobs are on time in schedule 1");
    page.click("text='most frugal'");
    assertThat(page.locator("#jobs tbody tr").allInnerTexts())
        .containsExactly("</script><b>\t6\t16\t22\t1\t", "=SUM(A1)\t19\t27\t22\t1\t5");
    assertThat(page.locator("b").count()).isZero();
  }

  @Test
  void aDeadlineKeepsToTheMostPunctualScheduleAndHasItsOwnColumn() throws IOException {
    open(Samples.smallDueAt(10), 1280);
    page.click("text='most frugal'");
    assertThat(answerTo("25")).contains("The most punctual is schedule 1.");
    assertThat(values()).containsExactly("14", "22", "8", "297");
    answerTo("20");
    assertThat(page.locator("#jobs th").allInnerTexts()).endsWith("Late by", "After the deadline");
    assertThat(page.locator("#jobs td").allInnerTexts()).endsWith("12", "2");
  }

  @Test
  void thePlotsOpenOnTardinessAndTakeAnotherAxis() throws IOException {
    open(Report.of(List.of(Samples.random(Cases.shop(Cases.DUE_DATES), 9))), 1280);
    assertThat(List.of(axes("Tardiness"), axes("Energy"))).containsExactly(3, 1);
    page.selectOption("#across", "energy");
    assertThat(List.of(axes("Tardiness"), axes("Energy"))).containsExactly(1, 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {360, 1280})
  void fortyDueTimesStayReadable(int width) throws IOException {
    Shop shop = Samples.withDueTimes(Recipe.generate(40, 3, 2, 1), job -> 7 * job * job - 100);
    open(Report.of(List.of(Samples.random(shop, 4))), width);
    String jobs = "(marks) => marks.flatMap((mark) => mark.dataset.due.split(' '))";
    assertThat((List<?>) page.locator("[data-due]").evaluateAll(jobs))
        .hasSize(40)
        .doesNotHaveDuplicates();
    assertThat(page.locator("[data-due] text").count()).isGreaterThan(3);
    assertThat((List<?>) page.locator("[data-due] text").evaluateAll(UNREADABLE)).isEmpty();
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(width);
    String whole = "(buttons) => buttons.filter((b) => b.scrollWidth <= b.clientWidth).length";
    assertThat(page.locator("#picks button").evaluateAll(whole)).isEqualTo(5);
  }

  private int axes(String title) {
    return page.locator("#front-chart text:text-is('" + title + "')").count();
  }
}
