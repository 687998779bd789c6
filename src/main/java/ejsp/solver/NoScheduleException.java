package ejsp.solver;

import ejsp.Internal;
import ejsp.shop.Shop;
import java.util.Optional;

/**
 * No schedule was found, since some ways are too long for the vehicles' shifts. The shop may have
 * none. The message is for the user, and names such a way.
 */
public final class NoScheduleException extends IllegalStateException {
  private NoScheduleException(String cause) {
    super("no schedule was found; the likely cause is that " + cause);
  }

  /** Throws unless every plan of the shop has a schedule, so that finding none is a fault. */
  @Internal
  public static void throwIfExplained(Shop shop) {
    Optional<String> cause = shop.wayTooLong();
    if (cause.isPresent()) {
      throw new NoScheduleException(cause.get());
    }
  }
}
