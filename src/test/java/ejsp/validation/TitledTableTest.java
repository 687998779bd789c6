package ejsp.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TitledTableTest {
  private final TitledTable titled =
      new TitledTable(
          "T",
          "N",
          List.of("shop", "value", "remark"),
          List.of(List.of("=a|<b>\n*c*", 1.0 / 3, ""), List.of("d", 2e-9, "x")));

  @Test
  void markdownShowsNamesAsText() {
    assertThat(titled.markdown())
        .endsWith("|---|---|---|\n| =a\\|\\<b\\> \\*c\\* | 0.33 |  |\n| d | 2e-09 | x |\n");
  }

  @Test
  void csvKeepsAllDigitsAndRunsNoFormula() {
    assertThat(titled.csv()).contains("\"'=a|<b>\n*c*\",0.3333333333333333,\n");
  }
}
