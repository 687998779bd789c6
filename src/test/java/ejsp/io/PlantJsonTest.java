package ejsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.Ejsp;
import ejsp.Solvers;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.testing.Cases;
import ejsp.testing.HandPlant;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import ejsp.testing.RandomStates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fields of a plant in instance JSON, and the version of its results. */
class PlantJsonTest {
  @TempDir Path folder;

  @Test
  void storedFilesOpenWhole() {
    assertThat(ShopFiles.read(HandPlant.FILE)).isEqualTo(HandPlant.SHOP);
    assertThat(ResultFiles.read(HandPlant.FILE.resolveSibling("plant.result.json")).solutions())
        .containsExactly(HandPlant.SCHEDULE);
  }

  @Test
  void randomPlantsReadBackTheSame() {
    Path file = folder.resolve("shop.json");
    for (int seed = 0; seed < 100; seed++) {
      Shop plant = RandomPlants.anyMix(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed);
      Shop shop = seed % 2 == 0 ? plant : RandomStates.with(plant, seed);
      ShopFiles.write(shop, file);
      assertThat(ShopFiles.read(file)).isEqualTo(shop);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "trade-off, 1",
    "plant/lags, 2",
    "plant/shifts, 2",
    "plant/families-and-quantities, 2"
  })
  void resultHasItsShopsVersionAndKeepsIt(String name, int version) {
    Request request = Request.of(Cases.shop(name)).withEvaluations(10);
    Path file = folder.resolve("result.json");
    ResultFiles.write(Ejsp.solve(Solvers.named("emoea"), request, Control.unlimited()), file);
    ResultFiles.write(ResultFiles.read(file).withWarnings(List.of("in doubt")), file);
    assertThat(file).content().contains("\"version\": " + version);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      T06:00               | T06:00Z             | start is no date and time without a zone
      2027-01-04           | 2027-02-30          | start is no date and time
      "time": "min"        | "time": "shifts"    | a start needs a time unit, and 'shifts' has no known length
      [[0, 30], [40, 70]]  | []                  | calendars.days: calendar 'days' is never open
      [[0, 30], [40, 70]]  | [[5, 5]]            | calendars.days: calendar 'days' is never open
      [40, 70]             | [40, 101]           | calendars.days: the open stretch from 40 to 101 is not within the period of 100
      [40, 70]             | [29, 70]            | from 29 to 70 starts before the previous one ends
      "period": 100        | "period": 0         | calendars.days: period is 0
      [[50, 55]]           | [[55, 50]]          | machines[0].breaks[0]: the stretch from 55 to 50 ends before it starts
      [[50, 55]]           | [[50]]              | machines[0].breaks[0] has 1 number; give two
      [[50, 55]]           | [50, 55]            | machines[0].breaks[0] is 50; expected a list
      "days": {            | "day": {            | vehicle Cart: calendar 'days' is unknown; use one of day
      "loadTime": 1        | "loadTime": -1      | vehicles[0]: loadTime is -1
      "loadTime": 1        | "loadTime": 25      | job 4711, step 1: no vehicle can carry a job from In to Saw without a pause: Cart needs 31 min
      "lag": 5             | "lag": -5           | products[0].operations[0]: lag is -5
      {"Oven": 1}          | {"Kiln": 1}         | product Shaft, step 2: machine 'Kiln' is unknown
      "product": "Shaft"   | "product": "Axle"   | jobs[0].product is 'Axle', which is not among the products; use one of Shaft
      "family": "brass"    | "product": "Shaft"  | jobs[1] has both a product and operations
      "family": "brass",   | ` `                 | job 4712 has no family
      "family": "brass"    | "family": "tin"     | job 4712: family 'tin' is unknown; use one of steel, brass
      "family": "steel"    | "family": "tin"     | product Shaft: family 'tin' is unknown
      "brass"]             | "brass", "tin"]     | machine Saw: setups covers 2 families, but the shop has 3
      "brass"]             | "steel"]            | family 'steel' appears twice
      "quantity": 10       | "quantity": -1      | jobs[0]: quantity is -1
      "quantity": 10       | "quantity": 1e15    | jobs[0]: a quantity of 1000000000000000 takes a time above 1e15
      "version": 2         | "state": {"chargers": {"C": {}}} | state: charger 'C' is unknown, as the shop lists none
      "version": 2         | "state": {"vehicles": {"Cart": {"charge": 1}}} | state: vehicle Cart has a charge, but no battery
      "version": 2         | "tariff": {}        | tariff lacks the field 'prices'
      "version": 2         | "tariff": {"prices": [[5, 1]]} | tariff: the price 1 from time 5 is the first; give a price from time 0
      "version": 2         | "tariff": {"prices": [[0, 1], [0, 2]]} | tariff: the price 2 from time 0 is not later than the one before it
      "version": 2         | "tariff": {"prices": [[0, 1], [5, -2]]} | tariff: the price -2 from time 5 is negative and would hold for ever
      "version": 2         | "tariff": {"period": 9, "prices": [[0, -1], [5, 2]]} | tariff: the price -1 from time 0 is negative and repeats
      "version": 2         | "tariff": {"period": 5, "prices": [[0, 1], [5, 2]]} | tariff: the price 2 from time 5 is not within the period of 5
      "version": 2         | "tariff": {"prices": [[0]]} | tariff.prices[0] has 1 number; give two, [from, price]
      "version": 2         | "chargers": [{"id": "C", "location": "Yard"}] | charger C: location 'Yard' is unknown
      "loadTime": 1        | "battery": {"capacity": 9} | vehicles[0].battery lacks the field 'chargePower'
      "loadTime": 1        | "battery": {"capacity": 9, "chargePower": 0} | vehicles[0].battery: chargePower is 0; give a number above 0
      """)
  void badPlantNamesFilePlaceAndCause(String right, String wrong, String message)
      throws IOException {
    Path file = HandPlant.changed(folder, right, wrong);
    assertThatThrownBy(() -> ShopFiles.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void ordersOfAProductCountInFull() throws IOException {
    String steps = String.join(",", Collections.nCopies(5000, "{\"times\": {\"M\": 1}}"));
    String orders =
        IntStream.range(0, 2000)
            .mapToObj("{\"id\": \"%s\", \"product\": \"P\", \"quantity\": 2}"::formatted)
            .collect(Collectors.joining(","));
    String json =
        "{\"machines\": [{\"id\": \"M\"}], \"products\": [{\"id\": \"P\", \"operations\": [%s]}], \"jobs\": [%s]}";
    Path file = Files.writeString(folder.resolve("shop.json"), json.formatted(steps, orders));
    assertThatThrownBy(() -> ShopFiles.read(file))
        .hasMessageContaining("10000000 operations are more than the limit of 50000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"families":[%s0]}                  | 2001  | families are more than the limit of 2000
      {"products":[%s0]}                  | 10001 | products are more than the limit of 10000
      {"products":[{"operations":[%s0]}]} | 50001 | operations of products are more than the limit of 50000
      """)
  void longListIsRefusedBeforeItIsRead(String json, int count, String message) throws IOException {
    Path file =
        Files.writeString(folder.resolve("shop.json"), json.formatted("0,".repeat(count - 1)));
    assertThatThrownBy(() -> ShopFiles.read(file)).hasMessageContaining(count + " " + message);
  }
}
