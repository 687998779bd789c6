package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @Test
  void quotesCommasQuotesAndLineBreaks() {
    assertThat(new Csv("a", "b", "c").row("x,y", "5\" pipe", "two\nlines").text())
        .isEqualTo("a,b,c\n\"x,y\",\"5\"\" pipe\",\"two\nlines\"\n");
  }

  @Test
  void writesNumbersPlainlyAndNullAsNothing() {
    assertThat(new Csv("a", "b", "c", "d", "e").row(-2.5, 1e7, null, 0.1 + 0.2, -3L).text())
        .isEqualTo("a,b,c,d,e\n-2.5,10000000,,0.30000000000000004,-3\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=SUM(A1)", "+1", "-1", "@A1", " =1", "\t1"})
  void keepsFormulasText(String formula) {
    assertThat(new Csv("name").row(formula).text()).isEqualTo("name\n'" + formula + "\n");
  }

  @Test
  void marksTheEncodingOnlyWhereItMatters() {
    assertThat(new Csv("name").row("Fräse 1").text()).isEqualTo("\uFEFFname\nFräse 1\n");
    assertThat(new Csv("name").row("Mill-1").text()).isEqualTo("name\nMill-1\n");
  }

  @Test
  void refusesARowOfTheWrongLength() {
    assertThatThrownBy(() -> new Csv("a", "b").row(1)).hasMessage("1 cells for 2 columns");
  }
}
