package ejsp.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import ejsp.Ejsp;
import ejsp.Solvers;
import ejsp.io.ResultFiles;
import ejsp.report.Export;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.testing.ApiClient.FilePart;
import ejsp.testing.ApiClient.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunsApiTest extends WithServer {
  private static final String BEST = "/front/best/0/value";

  @Test
  void aShopIsSolvedFollowedFetchedCheckedAndDeleted() {
    String run = api.start(RUNS, FilePart.shop("pair.json", PAIR), FOR_MAKESPAN, BRIEFLY);
    try (Stream<String> lines = api.events(run)) {
      List<String> names = lines.filter(line -> line.startsWith("event:")).toList();
      assertThat(names).endsWith("event: end").containsOnlyOnce("event: end");
    }
    assertThat(api.get(run).json().at(BEST).asDouble()).isEqualTo(7);
    assertThat(api.get(run + "/result").json().at("/solutions/0/objectives/makespan").asDouble())
        .isEqualTo(7);
    assertThat(api.get(run + "/exports/schedule.csv").text()).contains("Mill", "Saw");
    assertThat(api.send("POST", run + "/check").json().get("summary").asText())
        .startsWith("1 valid schedule; best makespan 7.00");

    assertThat(api.send("DELETE", run).status()).isEqualTo(204);
    assertRefused(api.get(run), 404, "there is no run 1");
    assertThat(fileOf(1, "")).doesNotExist();
  }

  @Test
  void aRunGivesWhatTheLibraryGivesForTheUploadedFile() {
    String run = ended(api.start(RUNS, FilePart.shop(WEEK), "evaluations=40000", "seed=7"));
    Shop shop = Ejsp.readShop(WEEK);
    Result expected =
        Ejsp.solve(
            Solvers.hybrid(),
            Request.of(shop).withEvaluations(40_000).withSeed(7),
            Control.unlimited());
    Result served = ResultFiles.fromText(api.get(run + "/result").text());
    assertThat(served.solutions()).isEqualTo(expected.solutions());
    assertThat(served.run().parameters()).isEqualTo(expected.run().parameters());
    assertThat(served.instance()).isEqualTo("week");
  }

  @Test
  void aPickedScheduleComesAsAWorkbookAReportAndEachExport() throws IOException {
    String run = ended(api.start(RUNS, FilePart.shop(WEEK), BRIEFLY));
    Reply workbook = api.get(run + "/workbook?pick=1");
    assertThat(workbook.header("Content-Disposition"))
        .isEqualTo("attachment; filename=\"week-run1-1-plan.xlsx\"");
    Path plan = Files.write(folder.resolve("plan.xlsx"), workbook.response().body());
    assertThat(Ejsp.readResult(plan).solutions())
        .isEqualTo(Ejsp.readResult(fileOf(1, "result.json")).solutions());
    assertThat(api.get(run + "/report?pick=fastest").text())
        .contains("\"selected\":0", "Read 36 orders")
        .doesNotContain("/assets/");
    assertThat(api.get(run + "/exports/gantt.svg").text()).contains("<svg", "Lathe 1");
    assertRefused(
        api.get(run + "/exports/" + Export.CHANGES_CSV.fileName()),
        422,
        "only the result of a replan");
    assertRefused(api.get(run + "/exports/run.json"), 404, "use one of gantt.svg");
    assertRefused(api.get(run + "/report?pick=999"), 422, "run 1 has no schedule 999");
  }

  /** The mill is down from 0.5 to 10.5 and then has 6 to do, and with the rush job 11. */
  @Test
  void replansKeepEarlierBreakdownsAndTakeANewerShop() {
    String plan = solvedPair();
    String first =
        ended(
            api.start(plan + "/replan", "now=0.5", "machine-down=Mill=10", FOR_MAKESPAN, BRIEFLY));
    assertThat(api.get(first).json().at(BEST).asDouble()).isEqualTo(16.5);
    assertThat(api.get(first + "/shop").json().at("/state/now").asDouble()).isEqualTo(0.5);
    assertThat(api.get(first + "/exports/changes.csv").status()).isEqualTo(200);

    api.send("DELETE", plan);
    String rush = "{\"id\": \"C\", \"operations\": [{\"times\": {\"Mill\": 5}}]},";
    FilePart newer = FilePart.shop("rush.json", PAIR.replace("\"jobs\": [", "\"jobs\": [" + rush));
    String second = ended(api.start(first + "/replan", newer, "now=2", FOR_MAKESPAN, BRIEFLY));
    assertThat(api.get(second).json().at(BEST).asDouble()).isEqualTo(21.5);
    assertThat(api.send("POST", second + "/check").json().get("valid").asBoolean()).isTrue();
  }

  /** B is complete at 5 and A at 7. */
  @Test
  void aReplanNamesWhatItDropsOrOverrulesAndSaysIfNothingIsLeft() {
    String plan = solvedPair();
    FilePart withoutB = FilePart.shop("pair.json", PAIR.replace("\"B\"", "\"C\""));
    assertThat(warningsOfReplan(plan, withoutB, "now=4.5")).endsWith("counts in no figure: B\"]");
    assertThat(warningsOfReplan(plan, withoutB, "now=5")).isEqualTo("[]");
    assertThat(warningsOfReplan(plan, "now=1", "machine-down=Mill=8", "machine-down=Mill=1"))
        .containsOnlyOnce("machine Mill is reported more than once");
    assertThat(warningsOfReplan(plan, "now=100")).contains("nothing is left to plan at 100");
    assertThat(api.get(RUNS + "/5").json().at("/front/best").toString()).isEqualTo("[]");
    assertThat(api.get(RUNS).json().findValuesAsText("newShop"))
        .containsExactly("false", "false", "true", "true");
  }

  @Test
  void oneScheduleIsRunningAndAReplanGoesOnFromIt() {
    String plan = solvedPair();
    String replan = ended(api.start(plan + "/replan", "now=2", BRIEFLY));
    assertRefused(api.send("PUT", plan + "/running", "solution=2"), 422, "give 1 to 1");
    assertRefused(api.send("PUT", plan + "/running", "solution=repaired"), 422, "give 1 to 1");
    api.send("PUT", plan + "/running?solution=01");
    assertThat(running()).containsExactly("null", "1");
    assertRefused(api.send("DELETE", plan), 409, "holds the running schedule");

    api.send("PUT", replan + "/running", "solution=Repaired");
    api.send("DELETE", plan + "/running");
    assertThat(running()).containsExactly("repaired", "null");
    String next = api.start(replan + "/replan", "now=3", BRIEFLY);
    assertThat(api.awaitEnd(next).at("/replanOf/solution").asText()).isEqualTo("repaired");
    api.send("DELETE", replan + "/running");
    assertThat(running()).containsOnly("null");
  }

  @Test
  void aRunThatIsStoppedKeepsItsFrontAndOnlyThenHasNumbers() {
    String run = endless();
    api.awaitFront(run);
    assertThat(api.send("POST", run + "/check").json().get("valid").asBoolean()).isTrue();
    assertRefused(api.get(run + "/report?pick=1"), 409, "run 1 is solving");
    assertRefused(api.send("PUT", run + "/running", "solution=1"), 409, "run 1 is solving");
    assertRefused(api.send("POST", run + "/replan", "now=0"), 409, "run 1 is solving");
    assertRefused(api.send("DELETE", run), 409, "stop it first");

    assertThat(api.send("POST", run + "/cancel").status()).isEqualTo(202);
    assertThat(api.awaitEnd(run).get("state").asText()).isEqualTo("stopped");
    assertThat(api.get(run + "/result").json().at("/run/interrupted").asBoolean()).isTrue();
    assertThat(api.get(run + "/report?pick=1").status()).isEqualTo(200);
  }

  @Test
  void whatWasPassedOverIsInTheStatusAndTheResultAlsoOfAReplan() {
    FilePart shop = FilePart.shop("a.csv", "Job,Step,Machine,Time,Flavour\nA,1,Saw,3,sweet\n");
    JsonNode accepted = api.send("POST", RUNS, shop, BRIEFLY).json();
    assertThat(accepted.get("warnings").toString()).contains("Flavour");
    String replan = ended(api.start(ended(RUNS + "/1") + "/replan", "now=0", BRIEFLY));
    assertThat(api.get(replan).json().get("warnings"))
        .isEqualTo(accepted.get("warnings"))
        .isEqualTo(api.get(replan + "/result").json().get("warnings"));
  }

  @Test
  void aShopWithoutPowerDataIsNotSaidToUseNoEnergy() {
    JsonNode status = api.awaitEnd(api.start(RUNS, FilePart.shop("pair.json", PAIR), BRIEFLY));
    assertThat(status.get("front").findValuesAsText("objective"))
        .containsExactly("makespan", "idleTime");
  }

  @Test
  void aRunWithoutAScheduleFailsWithItsCause() {
    String run = api.start(RUNS, FilePart.shop("pair.json", PAIR), "deadline=5", BRIEFLY);
    JsonNode status = api.awaitEnd(run);
    assertThat(status.get("state").asText()).isEqualTo("failed");
    assertThat(status.at("/errors/0").asText()).contains("deadline");
    assertRefused(api.get(run + "/result"), 409, "run 1 has no schedule");
  }

  @Test
  void anotherResultIsCheckedUnderItsOwnName() {
    String run = solvedPair();
    String wrong = api.get(run + "/result").text().replaceAll("(\"end\": ?)7", "$16");
    JsonNode verdict = check(run, wrong).json();
    assertThat(verdict.get("valid").asBoolean()).isFalse();
    assertThat(verdict.at("/faults/0").asText()).startsWith("schedule 1: ").contains("A");
    assertThat(check(run, "{").detail())
        .startsWith("mine.json: ")
        .doesNotContain(folder.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "time-limit=soon | 422 | --time-limit: 'soon' is not a time above 0",
        "evaluations=0 | 422 | the number of evaluations is 0",
        "seed=1.5 | 422 | --seed: '1.5' is not a whole number",
        "objectives=speed | 422 | 'speed' is not an objective",
        "objectives=tardiness | 422 | no job has a due time",
        "deadline=Friday | 422 | --deadline: 'Friday' is no point in time",
        "machine-down=Lathe=2 | 422 | --machine-down: ",
        "machine-down=Mill | 422 | 'Mill' does not say for how long",
        "solution=9 | 422 | run 1: --solution is '9'",
        "now=3 | 400 | now is given more than once",
        "timelimit=5 | 400 | 'timelimit' is no field here; use solution, now",
        "shop=pair.json | 400 | the server opens no path or address"
      })
  void aWrongFieldIsRefusedAndLeavesNoRun(String field, int status, String words)
      throws IOException {
    assertRefused(api.send("POST", solvedPair() + "/replan", "now=2", field), status, words);
    assertThat(namesIn(dataFolder().resolve("runs"))).containsExactly("1");
  }

  @Test
  void aWrongAddressOrMethodIsAProblemToo() {
    assertRefused(api.send("POST", RUNS), 400, "shop is missing");
    assertRefused(api.get("/api/nothing"), 404, "nothing at this address");
    assertRefused(api.get(RUNS + "/first"), 404, "there is no run 'first'");
    assertRefused(api.send("PATCH", RUNS), 405, "only GET, POST");
  }

  private String warningsOfReplan(String run, Object... fields) {
    return api.awaitEnd(api.start(run + "/replan?" + BRIEFLY, fields)).get("warnings").toString();
  }

  private Reply check(String run, String result) {
    return api.send(
        "POST", run + "/check", new FilePart("result", "mine.json", result.getBytes(UTF_8)));
  }

  /** Newest first. */
  private List<String> running() {
    return api.get(RUNS).json().findValuesAsText("runningSolution");
  }
}
