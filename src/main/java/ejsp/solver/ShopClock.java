package ejsp.solver;

import ejsp.Internal;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Records what a result's times count from and in, and from when they were planned. A replan sets
 * them against an edited shop, in which any of these may have changed unseen.
 */
@Internal
public final class ShopClock {
  private static final String START = "shopStart";
  private static final String SECONDS = "secondsPerTime";
  private static final String NOW = "stateNow";

  private ShopClock() {}

  /** The time of the state that the result was made from, if it says so. */
  public static OptionalDouble nowOf(Result result) {
    return parametersOf(result).get(NOW) instanceof Number now
        ? OptionalDouble.of(now.doubleValue())
        : OptionalDouble.empty();
  }

  /** Refuses a shop with another start or unit of time than the result says. */
  public static void requireSame(Shop shop, Result result) {
    Map<String, Object> stated = parametersOf(result);
    Object start = stated.get(START);
    LocalDateTime own = shop.start();
    if (start != null
        && (own == null || !start.toString().replace(' ', 'T').equals(own.toString()))) {
      throw new InvalidInputException(
          "its times count from %s, but the shop %s; keep the shop's Start as it was, all week long"
              .formatted(
                  start.toString().replace('T', ' '),
                  own == null ? "has no start" : "starts at " + own.toString().replace('T', ' ')));
    }
    if (stated.get(SECONDS) instanceof Number seconds
        && seconds.doubleValue() != shop.clock().secondsPerUnit()) {
      throw new InvalidInputException(
          "its times are in units of %s s, but the shop's are in %s; keep the unit of time as it was"
              .formatted(Numbers.exact(seconds.doubleValue()), shop.clock().unit()));
    }
  }

  /** The parameters of a run, with those that the shop calls for. */
  static Map<String, Object> addedTo(Map<String, Object> parameters, Shop shop) {
    Map<String, Object> all = new HashMap<>(parameters);
    if (shop.start() != null) {
      all.put(START, shop.start().toString());
      all.put(SECONDS, shop.clock().secondsPerUnit());
    }
    if (shop.state() != null) {
      all.put(NOW, shop.state().now());
    }
    return all;
  }

  private static Map<String, Object> parametersOf(Result result) {
    RunRecord run = result.run();
    return run == null ? Map.of() : run.parameters();
  }
}
