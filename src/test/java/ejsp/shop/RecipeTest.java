package ejsp.shop;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ShopFiles;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {
  @Test
  void layoutGivesThePublishedDistances() {
    Matrix three = Recipe.generate(1, 3, 1, 1).layout().distances();
    assertThat(three.row(0)).containsExactly(0, 20, 28, 25, 8);
    assertThat(three.row(3)).containsExactly(25, 9, 9, 0, 24);
    assertThat(Recipe.generate(1, 6, 1, 1).layout().distances().row(1))
        .containsExactly(20, 0, 8, 16, 18, 11, 8, 22);
  }

  @Test
  void followsThePapersRanges() {
    Shop shop = Recipe.generate(100, 10, 30, 7);
    assertThat(shop.jobs())
        .allSatisfy(
            job ->
                assertThat(
                        job.operations().stream()
                            .flatMap(operation -> operation.times().keySet().stream()))
                    .hasSize(10)
                    .doesNotHaveDuplicates());
    assertThat(
            shop.jobs().stream()
                .flatMap(job -> job.operations().stream())
                .flatMap(operation -> operation.times().values().stream()))
        .contains(10.0, 100.0)
        .allMatch(time -> time >= 10 && time <= 100 && time % 1 == 0);
    for (Machine machine : shop.machines()) {
      double phi = machine.speeds().get(0).power();
      assertThat(phi).isBetween(5.0, 10.0);
      assertThat(machine.speeds()).hasSize(5).endsWith(new Speed(2, 4 * phi));
      assertThat(List.of(machine.standbyPower(), machine.setupPower()))
          .containsExactly(phi / 4, phi / 2);
      assertThat(machine.setups().first()).allMatch(time -> time >= 10 && time <= 50);
    }
    for (Vehicle vehicle : shop.vehicles()) {
      double epsilon = 2 * vehicle.standbyPower();
      assertThat(epsilon).isBetween(3.0, 5.0);
      assertThat(vehicle.speeds())
          .hasSize(3)
          .startsWith(new Speed(0.5, epsilon / 4))
          .endsWith(new Speed(1, epsilon));
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 3, 2", "6, 6, 3", "10, 10, 5", "20, 10, 5", "30, 10, 8"})
  void bundledShopComesFromSeedOne(int jobs, int machines, int vehicles) {
    assertThat(
            ShopFiles.read(Path.of("instances", jobs + "x" + machines + "x" + vehicles + ".json")))
        .isEqualTo(Recipe.generate(jobs, machines, vehicles, 1));
  }

  @Test
  void largerFleetRepeatsTheList() {
    Shop shop = Recipe.generate(2, 2, 2, 1);
    Vehicle second = shop.vehicles().get(1);
    assertThat(shop.withFleet(1).vehicles()).containsExactly(shop.vehicles().get(0));
    assertThat(shop.withFleet(4).vehicles())
        .hasSize(4)
        .endsWith(new Vehicle("A4", second.speeds(), second.standbyPower()));
  }
}
