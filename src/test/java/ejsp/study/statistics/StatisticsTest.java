package ejsp.study.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  /** Each p is twice the share of sign patterns whose rank sum is as small, counted by hand. */
  @ParameterizedTest
  @CsvSource({
    "1 2 3 4 5 6, 0.03125",
    "-1 2 3 4 5 6, 0.0625",
    "1 2 -3 4 5 6, 0.15625",
    "1 1 1 1 1, 0.0625",
    "-1 1 2 3, 0.375",
    "0 0 1 2 3, 0.25",
    "0 0 0, 1",
    "1 -1, 1",
    "NaN 1 2, 0.5",
    "NaN, NaN"
  })
  void pValueIsExact(String differences, double p) {
    double[] values = Stream.of(differences.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(Wilcoxon.of(new Sample(values)).p()).isEqualByComparingTo(p);
  }

  @Test
  void roundingNoiseBreaksNoTie() {
    Sample differences =
        new Sample(0.1, 0.3, 0.9, 1, 0.1 + 0.2).minus(new Sample(0.3, 0.1, 0, 0, 0.3));
    assertThat(Wilcoxon.of(differences).p()).isEqualTo(0.375);
  }

  /** The printed tables give 137 as the largest significant rank sum of 30 pairs. */
  @Test
  void agreesWithTheTableOfCriticalValues() {
    assertThat(thirtyPairsWithNegative(Set.of(30, 29, 28, 27, 23))).isLessThan(0.05);
    assertThat(thirtyPairsWithNegative(Set.of(30, 29, 28, 27, 24))).isGreaterThan(0.05);
  }

  @Test
  void holmStepsDownAndNeverFalls() {
    // The plain p-values are 2/64, 2/256, 2/256 and 1.
    List<Significance> tests =
        Significance.of(List.of(sweep(6, 1), sweep(8, -1), sweep(8, 1), sweep(8, 0)));
    assertThat(tests).extracting(Significance::holm).containsExactly(0.0625, 0.03125, 0.03125, 1.0);
    assertThat(tests).extracting(Significance::mark).containsExactly("=", "-", "+", "=");
    assertThat(Significance.fewestRuns(1)).isEqualTo(6);
    assertThat(Significance.fewestRuns(4)).isEqualTo(8);
  }

  @Test
  void equalValuesHaveNoDeviationThoughTheirSumIsRounded() {
    for (int runs = 2; runs <= 30; runs++) {
      assertThat(Sample.of(runs, run -> 0.1).deviation()).isZero();
      assertThat(Sample.of(runs, run -> 293.7).deviation()).isZero();
    }
  }

  @Test
  void meanAndDeviationLeaveMissingRunsOut() {
    Sample sample = new Sample(9, Double.NaN, 1, 5);
    assertThat(sample.mean()).isEqualTo(5);
    assertThat(sample.deviation()).isEqualTo(4);
    assertThat(sample.medianRun()).contains(3);
    assertThat(new Sample(7).deviation()).isNaN();
  }

  private static double thirtyPairsWithNegative(Set<Integer> ranks) {
    return Wilcoxon.of(Sample.of(30, run -> ranks.contains(run + 1) ? -run - 1 : run + 1)).p();
  }

  private static Sample sweep(int runs, double difference) {
    return Sample.of(runs, run -> difference);
  }
}
