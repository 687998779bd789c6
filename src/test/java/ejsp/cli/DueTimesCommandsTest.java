package ejsp.cli;

import static ejsp.schedule.Criteria.TARDINESS;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ResultFiles;
import ejsp.schedule.Objective;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.testing.HandOrders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands say about a shop with due times. */
class DueTimesCommandsTest {
  private static final String ORDERS = "instances/orders.json";

  @TempDir Path folder;

  @Test
  void solveTradesTardinessOffAndNamesTheLateJobs() {
    Path out = folder.resolve("result.json");
    Cli run = solve(ORDERS, "--out", out);
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("energy (kWh)  tardiness (min)", "fastest", "most frugal", "balanced")
        .containsPattern("(?s)In schedule (\\d+), the most punctual, .*most punctual +\\1 ")
        .containsPattern("Bracket by \\S+ min\\R")
        .containsPattern("Valve by \\S+ min \\(weight 3\\)");
    assertThat(ResultFiles.read(out).run().criteria())
        .containsExactly(TARDINESS, Objective.MAKESPAN, Objective.ENERGY);
    assertThat(Cli.run("check", ORDERS, out).out()).containsPattern("valid .* tardiness \\S+ min");
  }

  @Test
  void onlyTheLatestJobsAreNamed() throws IOException {
    // Each job has a machine of its own, so job N is late by N.
    String rows =
        IntStream.rangeClosed(1, 7)
            .mapToObj(job -> "J%s,M%s,%s,0\n".formatted(job, job, job))
            .collect(Collectors.joining());
    Path shop = Files.writeString(folder.resolve("shop.csv"), "Job,Machine,Time,Due\n" + rows);
    assertThat(solve(shop).out().lines())
        .containsSubsequence(
            "In this schedule 7 of 7 jobs are late:",
            "  J7 by 7.00",
            "  J3 by 3.00",
            "  and 2 more, which the report lists")
        .doesNotContain("  J2 by 2.00");
  }

  /** A goes first and B is 10 late. Once A is due at 20, B can go first and nothing is late. */
  @Test
  void aBoundIsNotCarriedOverToOtherDueTimes() throws IOException {
    Path result = folder.resolve("result.json");
    Cli.run("exact", twoJobs(10, 10), "--objectives", "tardiness", "--out", result);
    Path chart = folder.resolve("front.svg");

    Cli.run("report", twoJobs(10, 10), result, "--show", "front", "--out", chart);
    assertThat(chart).content().contains("less tardiness than 10");
    Cli.run("report", twoJobs(20, 10), result, "--show", "front", "--out", chart);
    assertThat(chart).content().doesNotContain("less tardiness than");
    assertThat(Cli.run("check", twoJobs(20, 10), result).err()).contains("other due times");
  }

  @Test
  void aResultIsAStartAfterDueTimesChange() throws IOException {
    Path result = folder.resolve("result.json");
    solve(twoJobs(10, 10), "--out", result);

    assertThat(solve(twoJobs(10, 17), "--start-from", result).out()).contains("B by 3.00");
  }

  private Path twoJobs(int dueOfA, int dueOfB) throws IOException {
    return Files.writeString(
        folder.resolve("two.csv"),
        "Job,Machine,Time,Due,Lateness weight\nA,M,10,"
            + dueOfA
            + ",10\nB,M,10,"
            + dueOfB
            + ",1\n");
  }

  @Test
  void resultFromBeforeTheDueTimesIsStillOfUse() {
    String shop = "src/test/resources/version2/shop.xlsx";
    String old = "src/test/resources/version1/result.json";
    Cli check = Cli.run("check", shop, old);
    assertThat(check.status()).isZero();
    assertThat(check.out()).contains("1 valid schedule", "energy 354.00, tardiness 29.00");
    assertThat(check.err()).contains("states no tardiness");
    assertThat(Cli.run("report", shop, old, "--out", folder.resolve("page.html")).status())
        .isZero();
    assertThat(solve(shop, "--start-from", old).status()).isZero();
  }

  @Test
  void tardinessNeedsADueTime() {
    Cli run = solve("instances/example.json", "--objectives", "tardiness");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no job has a due time");
  }

  /** J1 is complete at 49, and J2 has no due time. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          45 | 2 | 8 | 8 | Tardiness 8.00 is optimal.
          45 | 2 | 8 | 6 | No tardiness can be below 6.00: a gap of 25.00%.
          45 | 2 | 8 | 0 | It is not known how much less tardiness is possible.
          49 | 2 | 0 | 0 | Tardiness 0 is optimal: no job is late.
          45 | 0 | 0 | 0 | Tardiness 0 is optimal: only jobs of weight 0 are late.
          """)
  void boundOnTardinessReadsRight(
      double due, double weight, double value, double bound, String line) {
    Shop shop = HandOrders.shop(due, weight, null, 1);
    Result result = result(HandOrders.schedule(value), Proof.NONE.withBound(TARDINESS, bound));
    assertThat(BoundLines.of(shop, result, List.of(TARDINESS))).startsWith(line);
  }

  @Test
  void onlyChosenCriteriaWithABoundGetALine() {
    Proof proof = Proof.NONE.withBound(Objective.MAKESPAN, 49).withBound(TARDINESS, 29);
    Result result = result(HandOrders.schedule(29), proof);
    assertThat(
            BoundLines.of(HandOrders.SHOP, result, List.of(Objective.ENERGY, Objective.MAKESPAN)))
        .containsExactly("Makespan 49.00 is optimal.");
  }

  @Test
  void lateJobsComeLatestFirst() {
    assertThat(LateJobs.lines(HandOrders.SHOP, result(HandOrders.schedule(29), Proof.NONE)))
        .containsExactly(
            "In this schedule 2 of 2 jobs are late:",
            "  J2 by 42.00 (weight 0.5)",
            "  J1 by 4.00 (weight 2)");
    assertThat(
            LateJobs.lines(
                HandOrders.shop(49.0, 1, 38.0, 1), result(HandOrders.schedule(0), Proof.NONE)))
        .containsExactly("In this schedule every job is on time.");
  }

  private static Result result(Schedule schedule, Proof proof) {
    return new Result("hand", 1, null, proof, List.of(schedule));
  }

  private static Cli solve(Object shop, Object... further) {
    List<Object> usual = List.of("solve", shop, "--algorithm", "emoea", "--evaluations", 600);
    return Cli.run(Stream.concat(usual.stream(), Stream.of(further)).toArray());
  }
}
