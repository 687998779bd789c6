package ejsp.study.storage;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PortableShopTest {
  /** Version 1 dropped the numbers 10, 20, 30, and its study folders have to resume. */
  @Test
  void theNamesOfStepsDoNotMakeAnotherShop() {
    assertThat(new PortableShop(withStep(new Operation(Map.of("M", 2.0), "10"))).json())
        .isEqualTo(new PortableShop(withStep(Operation.on("M", 2))).json())
        .isNotEqualTo(new PortableShop(withStep(Operation.on("M", 3))).json());
  }

  private static Shop withStep(Operation step) {
    return new Shop(
        "s", List.of(new Job("A", 0, List.of(step))), List.of(Machine.plain("M")), List.of(), null);
  }
}
