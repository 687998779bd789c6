package ejsp.study.designs;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shop with each fleet size, from the smallest.
 *
 * @param tooSmall says why smaller fleets than the first are left out; null if none is
 */
public record Fleets(List<Shop> shops, @Nullable String tooSmall) {
  public static Fleets of(Shop shop, Counts sizes) {
    sizes.requireAtLeast(2, "the fleet sizes");
    sizes.requireWithin("the fleet size", Limits.VEHICLES);
    List<Shop> shops = new ArrayList<>(List.of(shop.withFleet(sizes.to())));
    for (int size = sizes.to() - 1; size >= sizes.from(); size--) {
      try {
        shops.add(0, shops.get(0).withFleet(size));
      } catch (InvalidInputException e) {
        return new Fleets(
            shops,
            "Sizes below %s are left out, since the shop cannot be scheduled with them: %s."
                .formatted(size + 1, e.faults().get(0)));
      }
    }
    return new Fleets(shops, null);
  }
}
