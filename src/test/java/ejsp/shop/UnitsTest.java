package ejsp.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ejsp.io.ShopFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "min, kW, kWh, 60",
    "Minutes, KW, kWh, 60",
    "s, W, kWh, 0.001",
    "ms, kW, kWh, 0.001",
    "h, MW, kWh, 3600000",
    "h, mW, mW·h, 3600",
    "day, kW, kW·day, 3600",
    "min, , , 3600"
  })
  void showsAnEnergyOf3600(String time, String power, String unit, double shown) {
    Units units = new Units(time, power);
    assertThat(units.energy()).isEqualTo(unit);
    assertThat(3600 * units.energyFactor()).isCloseTo(shown, within(1e-12 * shown));
  }

  @Test
  void stayWithAnotherFleet() {
    Shop shop = ShopFiles.read(Path.of("instances/gearbox"));
    assertThat(shop.withFleet(3).units()).isEqualTo(new Units("min", "kW"));
  }

  @Test
  void refusesABlankUnit() {
    assertThatThrownBy(() -> new Units(" ", null)).hasMessageContaining("the time unit");
  }
}
