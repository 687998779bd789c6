package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ResultFiles;
import ejsp.schedule.Criteria;
import ejsp.solver.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tariffs, batteries and deadlines from the command line. */
class EnergyCommandsTest {
  /** An hour of work at 6 kW. The price falls by 0.10 each hour, and is listed until 09:00. */
  private static final String PRICED =
      """
      {"version": 2, "name": "oven", "units": {"time": "min", "power": "kW"}, "start": "2027-01-04T06:00",
       "machines": [{"id": "Oven", "speeds": [{"speed": 1, "power": 6}]}],
       "jobs": [{"id": "A", "operations": [{"times": {"Oven": 60}}]}],
       "tariff": {"currency": "EUR", "prices": [[0, 0.4], [60, 0.3], [120, 0.2]]}}
      """;

  /** The way to the saw takes 30 min at 2 kW, which is 1 kWh, and so does each way from there. */
  private static final String DRIVEN =
      """
      {"version": 2, "name": "hall", "units": {"time": "min", "power": "kW"},
       "locations": ["In", "Saw", "Out"], "distances": [[0, 30, 60], [30, 0, 30], [60, 30, 0]],
       "source": "In", "sink": "Out", "machines": [{"id": "Saw"}],
       "vehicles": [{"id": "Cart", "speeds": [{"speed": 1, "power": 2}],
                     "battery": {"capacity": %s, "chargePower": 4}}],
       "chargers": [{"id": "Dock", "location": "%s"}],
       "jobs": [{"id": "A", "operations": [{"times": {"Saw": 10}}]},
                {"id": "B", "operations": [{"times": {"Saw": 10}}]}]}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"2027-01-04 07:00, 2.4", "90, 2.1", "2027-01-04 08:00, 1.8", "180, 1.2"})
  void workWaitsForTheLowestPriceThatTheDeadlineAllows(String deadline, double cost)
      throws IOException {
    Cli run = solve(PRICED, "--objectives=cost", "--deadline=" + deadline);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("the prices end");
    assertThat(result().points().get(0).get(Criteria.COST)).isBetween(cost - 1e-9, cost + 1e-9);
    assertThat(result().run().deadline()).isPresent();
  }

  @Test
  void aScheduleThatOutlastsThePricesGetsAWarning() throws IOException {
    Cli run = solve(PRICED.replace("\"Oven\": 60", "\"Oven\": 200"), "--objectives=makespan");
    String warning = "the prices end at Mon 4 Jan 2027 09:00, and the schedule runs past that";
    assertThat(run.err()).containsOnlyOnce(warning);
    assertThat(result().warnings()).singleElement().asString().startsWith(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "59   | 1 | no schedule that ends by the deadline, Mon 4 Jan 2027 06:59, since none can end before Mon 4 Jan 2027 07:00",
        "soon | 2 | --deadline: 'soon' is no point in time",
        "-5   | 2 | the deadline is before time 0"
      })
  void aDeadlineThatCannotBeKeptWritesNothing(String deadline, int status, String message)
      throws IOException {
    Cli run = solve(PRICED, "--deadline=" + deadline);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("result.json")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "54  | Saw | 2 | job A, step 1: no vehicle can carry a job from In to Saw on a full battery: Cart needs 1 kWh at its most frugal speed, but its battery holds 0.9 kWh",
        "90  | In  | 2 | from Saw to Out on a full battery: Cart needs 2 kWh at its most frugal speed, with the way there from a charger or its start, but its battery holds 1.5 kWh",
        "120 | In  | 1 | no schedule was found; the likely cause is that no vehicle can drive empty from Out to In on a full battery"
      })
  void aBatteryThatIsTooSmallIsNamed(int capacity, String charger, int status, String message)
      throws IOException {
    Cli run = solve(DRIVEN.formatted(capacity, charger));
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).contains(message);
  }

  /**
   * The cart drives six legs of 30 min, and its battery lasts for two. So it charges at the saw
   * after the first, the third and the fifth, for 15, 30 and 30 min, while the jobs are sawn.
   */
  @Test
  void chargesAreWrittenAndChecked() throws IOException {
    assertThat(solve(DRIVEN.formatted(120, "Saw"), "--objectives=makespan").status()).isZero();
    assertThat(result().points().get(0).makespan()).isEqualTo(255);
    assertThat(
            Cli.run("check", folder.resolve("shop.json"), folder.resolve("result.json")).status())
        .isZero();
  }

  /**
   * The one operation runs from before now until 60, so nothing is left and the makespan is now.
   */
  @Test
  void workThatIsUnderWayPastTheDeadlineGetsAWarning() throws IOException {
    String state =
        "\"state\": {\"now\": 0.5, \"jobs\": {\"A\": {\"done\": 1, \"ready\": 60}}, \"machines\": {\"Oven\": {\"ready\": 60}}},";
    Cli run = solve(PRICED.replace("\"tariff\"", state + "\"tariff\""), "--deadline=0.7");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(result().points().get(0).makespan()).isEqualTo(0.5);
    assertThat(run.err())
        .contains(
            "job A has nothing left to plan, but is complete only at Mon 4 Jan 2027 07:00, after the deadline");
  }

  private Cli solve(String shop, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("shop.json"), shop);
    Object[] arguments = {
      "solve", file, "--evaluations=20000", "--out", folder.resolve("result.json")
    };
    return Cli.run(ArrayUtils.addAll(arguments, (Object[]) flags));
  }

  private Result result() {
    return ResultFiles.read(folder.resolve("result.json"));
  }
}
