package ejsp.solver;

import ejsp.shop.Shop;
import java.util.Map;

/** Lets the tests of other packages state a run whose bounds apply to a shop. */
public final class Digests {

  private Digests() {}

  public static Map<String, Object> addedTo(Map<String, Object> parameters, Shop shop) {
    return ShopDigest.addedTo(parameters, shop);
  }
}
