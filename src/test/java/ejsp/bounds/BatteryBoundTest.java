package ejsp.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.plan.CompiledShop;
import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatteryBoundTest {
  /** The way back is 100, but 2 by the charger. So two trips of 5 and that way end at 12. */
  @Test
  void aChargerMayBeAShortcut() {
    Matrix distances =
        Matrix.of(new double[] {0, 5, 100}, new double[] {100, 0, 1}, new double[] {1, 100, 0});
    List<Operation> route = List.of(Operation.on("M", 0));
    Shop shop =
        new Shop(
            "shortcut",
            List.of(new Job("A", 0, route), new Job("B", 0, route)),
            List.of(Machine.plain("M")),
            List.of(Vehicle.plain("V").withBattery(new Battery(1, 1))),
            new Layout(List.of("In", "M", "Dock"), distances, "In", null));

    assertThat(MakespanBounds.quick(new CompiledShop(shop))).isEqualTo(110);
    assertThat(
            MakespanBounds.quick(
                new CompiledShop(shop.withChargers(List.of(new Charger("C", "Dock"))))))
        .isEqualTo(12);
  }
}
