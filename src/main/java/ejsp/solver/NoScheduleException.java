package ejsp.solver;

import ejsp.Internal;
import ejsp.shop.Shop;
import java.util.Optional;

/**
 * No schedule was found, since some ways are too long for the vehicles' shifts, or something stays
 * closed all but for ever. The shop may have none. The message is for the user, and names the
 * cause.
 */
public final class NoScheduleException extends IllegalStateException {
  private final boolean proven;

  private NoScheduleException(String message, boolean proven) {
    super(message);
    this.proven = proven;
  }

  /** Whether the shop has no schedule at all. */
  @Internal
  public boolean isProven() {
    return proven;
  }

  /** For a solver that has ruled out every plan. */
  @Internal
  public static NoScheduleException proven(Shop shop) {
    return new NoScheduleException(
        "the shop has no schedule, since every plan has a way that fits no shift"
            + shop.wayTooLong().map(cause -> "; for example, " + cause).orElse(""),
        true);
  }

  static NoScheduleException tooFar(Shop shop) {
    return new NoScheduleException("there is no result, since " + FarFuture.cause(shop), false);
  }

  /** Throws unless every plan of the shop has a schedule, so that finding none is a fault. */
  @Internal
  public static void throwIfExplained(Shop shop) {
    Optional<String> cause = shop.wayTooLong();
    if (cause.isPresent()) {
      throw new NoScheduleException(
          "no schedule was found; the likely cause is that " + cause.get(), false);
    }
  }
}
