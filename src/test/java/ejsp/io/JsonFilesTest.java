package ejsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import ejsp.solver.Stage;
import ejsp.testing.HandOrders;
import ejsp.testing.HandShop;
import ejsp.testing.RandomShops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFilesTest {
  private static final String SHOP =
      """
      {"version": 1, "locations": ["MW", "M1"], "distances": [[0, 3], [3, 0]], "source": "MW",
       "machines": [{"id": "M1", "speeds": [{"speed": 2, "power": 6}], "firstSetups": [4]}],
       "vehicles": [{"id": "A1"}],
       "jobs": [{"id": "J1", "operations": [{"times": {"M1": 11}}]}]}
      """;

  @TempDir Path folder;

  @Test
  void randomShopsReadBackTheSame() {
    Path file = folder.resolve("shop.json");
    for (int seed = 0; seed < 100; seed++) {
      Shop shop = RandomShops.flexible(seed, RandomShops.Size.MEDIUM);
      ShopFiles.write(shop, file);
      assertThat(ShopFiles.read(file)).isEqualTo(shop);
    }
  }

  @Test
  void filesOfVersionOneOpenWhole() {
    RunRecord run =
        new RunRecord(
            "0.1.0",
            "cpsat",
            Map.of("pareto", false, "rate", 0.5),
            Objective.ALL,
            7,
            2,
            100,
            0,
            12,
            0.25,
            false);
    Proof proof =
        new Proof(
            Map.of(Objective.MAKESPAN, 30.0),
            List.of(
                new Stage(Objective.MAKESPAN, Stage.Status.FEASIBLE, 49.0, 30, 0.25),
                new Stage(Objective.ENERGY, Stage.Status.UNKNOWN, null, 0, 0)),
            false);
    Result result = new Result("hand", 1, run, proof, List.of(HandShop.SCHEDULE));
    assertThat(ShopFiles.read(Path.of("src/test/resources/version1/shop.json")))
        .isEqualTo(HandShop.SHOP);
    assertThat(ResultFiles.read(Path.of("src/test/resources/version1/result.json")))
        .isEqualTo(result);

    ResultFiles.write(result, folder.resolve("result.json"));
    assertThat(ResultFiles.read(folder.resolve("result.json"))).isEqualTo(result);
    assertThat(folder.resolve("result.json")).content().contains("\"version\": 1");
  }

  @Test
  void filesOfVersionTwoOpenWhole() {
    List<Criterion> criteria = List.of(Criteria.TARDINESS, Objective.MAKESPAN, Objective.ENERGY);
    RunRecord run =
        new RunRecord(
            "1.1.0",
            "cpsat",
            Map.of("pareto", false, "rate", 0.5),
            7,
            2,
            100,
            0,
            12,
            0.25,
            false,
            criteria);
    Proof proof =
        new Proof(
            List.of(
                new Stage(Criteria.TARDINESS, Stage.Status.FEASIBLE, 29.0, 14.5, 0.25),
                new Stage(Objective.ENERGY, Stage.Status.UNKNOWN, null, 0, 0)),
            false,
            Map.of(Objective.MAKESPAN, 30.0, Criteria.TARDINESS, 14.5));
    Result result = new Result("hand", 1, run, proof, List.of(HandOrders.schedule(29)));
    Path samples = Path.of("src/test/resources/version2");

    assertThat(ShopFiles.read(samples.resolve("shop.json"))).isEqualTo(HandOrders.SHOP);
    assertThat(ShopFiles.read(samples.resolve("shop.xlsx"))).isEqualTo(HandOrders.SHOP);
    assertThat(ResultFiles.read(samples.resolve("result.json"))).isEqualTo(result);

    ResultFiles.write(result, folder.resolve("result.json"));
    assertThat(ResultFiles.read(folder.resolve("result.json"))).isEqualTo(result);
    assertThat(folder.resolve("result.json")).content().contains("\"version\": 2");
  }

  @ParameterizedTest
  @CsvSource({", 1, 1", "0, 1, 2", ", 3, 2"})
  void shopHasVersionTwoOnlyIfItNeedsIt(Double due, double weight, int version) {
    Shop shop = HandOrders.shop(null, 1, due, weight);
    Path file = folder.resolve("shop.json");
    ShopFiles.write(shop, file);
    assertThat(file).content().contains("\"version\": " + version);
    assertThat(ShopFiles.read(file)).isEqualTo(shop);
  }

  @Test
  void resultWithoutSchedulesHasVersionTwoForItsBound() {
    Path file = folder.resolve("result.json");
    ResultFiles.write(
        new Result("hand", 1, null, Proof.NONE.withBound(Criteria.TARDINESS, 3), List.of()), file);
    assertThat(file).content().contains("\"version\": 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "M1": 11      | "M9": 11          | job J1, step 1: machine 'M9' is unknown; use one of M1
      "M1": 11      | "M1": -1          | jobs[0].operations[0]: the time on M1 is -1
      "M1": 11      | "M1": 1e999       | jobs[0].operations[0].times.M1 is
      "M1": 11      | "M1": NaN         | jobs[0].operations[0].times.M1 is NaN; expected a finite number
      "M1": 11      | "M1": 11,5        | line 4, column 59: not valid JSON
      "id": "M1",   | "id": "M1", "location": "X", | machine M1: location 'X' is unknown; use one of MW, M1
      "version": 1  | "units": {"tim": "h"} | units has the unknown field 'tim'; did you mean 'time'?
      "M1": 11      | "M1": "11"        | is "11"; expected a finite number
      "M1": 11      | "M1": 1, "M1": 2  | the key 'M1' appears twice; remove one
      "speed": 2    | "speed": 0        | machines[0].speeds[0]: speed is 0
      [3, 0]]       | [3]]              | distances: row 2 has 1 numbers
      [4]           | [4, 5]            | machine M1: firstSetups covers 2 jobs, but the shop has 1
      firstSetups   | colour            | unknown field 'colour'; remove it, or use one of id, location
      firstSetups   | FIRSTSETUPS       | did you mean 'firstSetups'?
      [4]           | [4,]              | Unexpected character (']'): expected a valid value; correct
      [4]           | [\u001E4]         | is allowed between tokens; correct the text there
      [4]           | [four]            | Unrecognized token 'four'; correct the text there
      [4]           | [4] // first      | JSON has no comments; remove this one
      firstSetups   | firstSetup        | unknown field 'firstSetup'; did you mean 'firstSetups'?
      "source": "MW"| "source": "X"     | source 'X' is unknown
      {"id": "A1"}  | {"id":"A"},{"id":"A"} | vehicle 'A' appears twice; change one of entries 1 and 2
      "id": "J1",   | ` `               | jobs[0] lacks the field 'id'
      "version": 1  | "version": 3      | version is 3, but this ejsp reads versions 1 to 2; upgrade
      "version": 1  | "version": 0      | version is 0, but this ejsp reads versions 1 to 2; correct it
      "id": "J1",   | "id": "J1", "due": "2027-01-04", | jobs[0].due is "2027-01-04"; expected a finite number
      "id": "J1",   | "id": "J1", "due": -2e15, | jobs[0]: due is -2000000000000000; give a number from -1e15 to 1e15
      "id": "J1",   | "id": "J1", "weight": -1, | jobs[0]: weight is -1; give a number from 0 to 1e15
      "id": "J1",   | "id": "J1", "Due": 5, | jobs[0] has the unknown field 'Due'; did you mean 'due'?
      "version": 1  | "solutions": []   | is a result, not a shop
      }}]}]}        | }}]               | the file ends too early
      }}]}]}        | }}]}]} {}         | more text follows
      """)
  void badShopNamesFilePlaceAndCause(String right, String wrong, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("shop.json"), SHOP.replace(right, wrong));
    assertThatThrownBy(() -> ShopFiles.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ` `                                      | the file is empty
      []                                       | the file does not begin with {
      {"jobs": []}                             | the file is a shop, not a result
      {"solutions": 3}                         | solutions is 3; expected a list
      {"solutions": [{}]}                      | solutions[0] lacks the field 'objectives'
      {"solutions": [{}, {}], "version": 3}    | version is 3, but this ejsp reads versions 1 to 2
      {"solutions": [], "bounds": {"tardiness": "low"}} | bounds.tardiness is "low"; expected a finite number
      {"solutions": [], "solutions": []}       | the key 'solutions' appears twice
      {"solutions": [{"objectives": {          | the file ends too early
      """)
  void badResultNamesFilePlaceAndCause(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("result.json"), text);
    assertThatThrownBy(() -> ResultFiles.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void failedWriteLeavesTheEarlierFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("result.json"), "earlier");
    OutputFile.Content fillsTheDisk =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.write(file, fillsTheDisk))
        .hasMessage(file + ": cannot write it: no space left on device");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("result.json");
  }
}
