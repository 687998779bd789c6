package ejsp.solver;

import ejsp.Internal;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * No schedule was found, since the deadline is too early, some ways are too long for the vehicles'
 * shifts or batteries, or something stays closed all but for ever. The shop may have none. The
 * message is for the user, and names the cause.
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
  public static NoScheduleException proven(Request request) {
    Shop shop = request.shop();
    if (Double.isFinite(request.deadline())) {
      return new NoScheduleException(
          "the shop has no schedule that ends by %s; give a later one"
              .formatted(deadlineOf(request)),
          true);
    }
    return new NoScheduleException(
        "the shop has no schedule, since every plan has a way that fits no shift"
            + (ShopRule.BATTERIES.isUsedBy(shop) ? " or no battery" : "")
            + shop.wayTooLong().map(cause -> "; for example, " + cause).orElse(""),
        true);
  }

  static NoScheduleException beforeBound(Request request, double bound) {
    return new NoScheduleException(
        "the shop has no schedule that ends by %s, since none can end before %s; give a later one"
            .formatted(deadlineOf(request), request.shop().clock().roundingDown().moment(bound)),
        true);
  }

  /** Throws if the request has a deadline that may be why these schedules hold none for it. */
  static void throwIfMissed(Request request, List<Schedule> found) {
    OptionalDouble earliest =
        found.stream()
            .map(Schedule::objectives)
            .filter(Objectives::exist)
            .mapToDouble(Objectives::makespan)
            .min();
    if (Double.isFinite(request.deadline())) {
      String detail =
          earliest.isPresent()
              ? ", and the best ends at " + request.shop().clock().moment(earliest.getAsDouble())
              : "";
      String other =
          earliest.isPresent()
              ? ""
              : request
                  .shop()
                  .wayTooLong()
                  .map(cause -> ". It may also be that " + cause)
                  .orElse("");
      throw new NoScheduleException(
          "no schedule was found that ends by %s%s; give a later one, or more time%s"
              .formatted(deadlineOf(request), detail, other),
          false);
    }
  }

  private static String deadlineOf(Request request) {
    return "the deadline, " + request.shop().clock().moment(request.deadline());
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
