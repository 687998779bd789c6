package ejsp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.Solvers;
import ejsp.schedule.Criteria;
import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.State;
import ejsp.shop.Tariff;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import ejsp.solver.Control;
import ejsp.study.designs.Combinations;
import ejsp.study.designs.Counts;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of shops with batteries and tariffs, whose best values are worked out by hand. */
class EnergyStudiesTest {
  private static final Charger AT_IN = new Charger("C2", "In");

  @TempDir Path folder;

  /**
   * Both vehicles start empty, and a charge takes 12. One vehicle is done at 12 + 3 x 4 + 1 = 25.
   * Two do no better with one charger, and with two they are done at 12 + 4 + 2 = 18.
   */
  @Test
  void aSecondVehiclePaysOnlyWithASecondCharger() {
    Study study = sizing(carts(12, AT_IN).withState(empty("A1", "A2")), 1, 2, 1, 2);
    StudyResult result = run(study, "makespan");

    assertThat(result.table().rows())
        .map(row -> row.get(0).text() + " " + row.get(1).text() + " " + row.get(3).text())
        .containsExactly(
            "1 1 25.00 (0.00)", "1 2 25.00 (0.00)", "2 1 25.00 (0.00)", "2 2 18.00 (0.00)");
    assertThat(result.conclusions()).startsWith("Recommended: 2 vehicles and 2 chargers.");
    assertThat(result.notes())
        .contains("Those are the most chargers tried, so more may be better still.");
    assertThat(folder.resolve("shops/4.json")).content().contains("\"C2\"", "\"C3\"");
    assertThat(folder.resolve("report.html")).content().contains(">1 charger<", ">2 chargers<");
    assertThat(run(study, "makespan")).isEqualTo(result);
  }

  /**
   * The third vehicle is a new one, and so is full: it brings both jobs by 12, and all end at 13.
   */
  @Test
  void aCombinationWhoseRunsFindNothingSaysSo() {
    Shop shop = carts(12, new Charger("C1", "Mill"), AT_IN).withState(empty("A1", "A2"));
    StudyResult result = run(sizing(shop, 2, 3, 1, 2), "makespan");

    assertThat(result.table().rows().get(0))
        .map(TextTable.Cell::text)
        .startsWith("2", "1", "no schedule found", "n/a");
    assertThat(result.table().rows().get(2).get(3).text()).isEqualTo("13.00 (0.00)");
    assertThat(result.conclusions()).startsWith("Recommended: 3 vehicles and 1 charger.");
    assertThat(result.notes())
        .anyMatch(note -> note.contains("2x1x2 with 1 charger: 2 runs found no"));
  }

  /** From the mill, a battery of 6 lasts for the way to In, but not for a trip from there too. */
  @Test
  void aCombinationThatCanHaveNoScheduleIsNotRun() {
    State.OfVehicle atMill = new State.OfVehicle("Mill", 0);
    Shop shop =
        carts(6, new Charger("C1", "Mill"), AT_IN)
            .withState(new State(0, Map.of(), Map.of(), Map.of("A1", atMill, "A2", atMill)));
    StudyResult result = run(sizing(shop, 2, 2, 1, 2), "makespan");

    assertThat(result.table().rows().get(0))
        .map(TextTable.Cell::text)
        .startsWith("2", "1", "no schedule", "n/a");
    assertThat(result.conclusions()).startsWith("Recommended: 2 vehicles and 2 chargers.");
    assertThat(result.notes())
        .anyMatch(
            note -> note.startsWith("There is no schedule with 2 vehicles and 1 charger: job J1"));
    assertThat(folder.resolve("summary.csv")).content().contains("carts,emoea,2,1,0,0,,");
  }

  @Test
  void rangesThatCannotBeStudiedAreRefused() {
    Shop shop = carts(12, AT_IN);
    assertThatThrownBy(() -> sizing(carts(12), 1, 2, 1, 2)).hasMessageContaining("has no chargers");
    assertThatThrownBy(() -> sizing(shop, 2, 2, 1, 1)).hasMessageContaining("give a rising range");
    assertThatThrownBy(() -> sizing(shop, 1, 2, 0, 1)).hasMessageContaining("chargers is 0");
    assertThatThrownBy(() -> sizing(shop, 1, 100, 1, 11)).hasMessageContaining("1100 combinations");
  }

  /**
   * An hour at 6 kW earns 0.50 for each kWh. Later the price is higher, so waiting gains nothing.
   */
  @Test
  void aNegativeCostIsShownInItsCurrency() {
    Shop paid =
        new Shop(
                "paid",
                List.of(new Job("J1", 0, List.of(Operation.on("M1", 60)))),
                List.of(new Machine("M1", "M1", List.of(new Speed(1, 6)), 0, 0, Setups.NONE)),
                List.of(),
                null,
                new Units("min", "kW"),
                LocalDateTime.of(2027, 1, 4, 0, 0),
                List.of(),
                List.of(),
                List.of())
            .withTariff(
                new Tariff(
                    "EUR", null, List.of(new Tariff.Price(0, -0.5), new Tariff.Price(60, 1))));

    run(
        Study.compare(
            List.of(paid),
            List.of(Studies.EMOEA, Entrant.of("spea2", () -> Solvers.named("spea2")))),
        "cost");

    assertThat(folder.resolve("report.html"))
        .content()
        .contains("-3.00 (0.00) EUR", "Mean energy cost (EUR)");
    assertThat(folder.resolve("summary.csv")).content().contains("costMean", ",-3,");
  }

  /** Two jobs of 1 to be brought 4 from In to the mill. Driving and charging go at 1. */
  private static Shop carts(double capacity, Charger... chargers) {
    Vehicle cart =
        new Vehicle("A1", List.of(new Speed(1, 1)), 0).withBattery(new Battery(capacity, 1));
    return new Shop(
            "carts",
            Stream.of("J1", "J2")
                .map(id -> new Job(id, 0, List.of(Operation.on("Mill", 1))))
                .toList(),
            List.of(Machine.plain("Mill")),
            List.of(cart),
            new Layout(
                List.of("In", "Mill"), Matrix.of(new double[][] {{0, 4}, {4, 0}}), "In", null))
        .withChargers(List.of(chargers))
        .withFleet(2);
  }

  private static State empty(String first, String second) {
    State.OfVehicle empty = new State.OfVehicle(null, 0, 0.0);
    return new State(0, Map.of(), Map.of(), Map.of(first, empty, second, empty));
  }

  private static Study sizing(
      Shop shop, int fewest, int most, int fewestChargers, int mostChargers) {
    return Study.fleet(
        new Combinations(shop, new Counts(fewest, most), new Counts(fewestChargers, mostChargers)),
        Studies.EMOEA,
        0.01);
  }

  private StudyResult run(Study study, String criterion) {
    Settings settings = Studies.settings(2, List.of(Criteria.named(criterion)));
    return study.run(settings, folder, Workers.local(1), Control.unlimited(), progress -> {});
  }
}
