package ejsp.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShopTest {
  @Test
  void addedVehiclesPassOverANameThatIsTaken() {
    Shop usual = Recipe.generate(2, 2, 1, 1);
    List<Speed> speeds = usual.vehicles().get(0).speeds();
    List<Vehicle> fleet = List.of(new Vehicle("A4", speeds, 1), new Vehicle("tug", speeds, 2));
    Shop shop = new Shop("named", usual.jobs(), usual.machines(), fleet, usual.layout());
    assertThat(shop.withFleet(5).vehicles())
        .extracting(vehicle -> vehicle.id() + " " + vehicle.standbyPower())
        .containsExactly("A4 1.0", "tug 2.0", "A3 1.0", "A5 2.0", "A6 1.0");
  }
}
