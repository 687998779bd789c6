package ejsp.replan;

import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Replan;
import ejsp.schedule.Tasks;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.solver.Result;
import ejsp.solver.ShopClock;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Decides which state a replan goes on from: the shop's own, or that of the last replan. */
final class Succession {
  private final Shop shop;
  private final Result old;
  private final Consumer<String> warnings;

  Succession(Shop shop, Result old, Consumer<String> warnings) {
    this.shop = shop;
    this.old = old;
    this.warnings = warnings;
  }

  History history(Tasks running, double now) {
    Replan earlier = old.replan();
    double last = earlier == null ? ShopClock.nowOf(old).orElse(0) : earlier.state().now();
    requireNotBefore(
        now,
        last,
        last > 0 ? "the time from which the result was planned" : "the start of the plan");
    requireNotBefore(now, shop.standing().now(), "the time of the shop's state");
    if (earlier == null) {
      requireStateOfResult(last, running);
      return History.stated(shop, running);
    }
    if (earlier.isNewerThanStateOf(shop)) {
      if (shop.state() != null) {
        warnings.accept(
            "the shop's state is from %s, so the result's, from %s, is used in its place"
                .formatted(moment(shop.standing().now()), moment(last)));
      }
    } else if (!hasStateOf(earlier)) {
      return History.stated(shop, earlier, running);
    }
    return History.continued(withStateOf(earlier), earlier, running);
  }

  private Shop withStateOf(Replan earlier) {
    return InvalidInputException.at("the last replan", () -> shop.withStateWithin(earlier.state()));
  }

  /** Whether the shop is one that the last replan wrote, with the state left as it was. */
  private boolean hasStateOf(Replan earlier) {
    Parts parts = new Parts(shop);
    State own = shop.standing();
    boolean isTooShort =
        earlier.state().jobs().entrySet().stream()
            .anyMatch(
                each ->
                    parts.has(each.getKey())
                        && each.getValue().done() > parts.job(each.getKey()).routing().size());
    if (isTooShort || !Objectives.same(own.now(), earlier.state().now())) {
      return false;
    }
    State last = new Tally(withStateOf(earlier), parts).at(own.now());
    return Likeness.holds(new Tally(shop, parts).at(own.now()), last);
  }

  /**
   * Without its state, finished jobs would pass for new ones. Other tools' results state no time.
   */
  private void requireStateOfResult(double last, Tasks running) {
    boolean lacksSteps =
        shop.state() == null && (ShopClock.nowOf(old).isPresent() || startsMidRoute(running));
    if (lacksSteps || !Objectives.atMost(last, shop.standing().now())) {
      throw new InvalidInputException(
          "the result was made from a state%s, but the shop has %s; give the shop with that state, or with a newer one"
              .formatted(
                  last > 0 ? " at " + moment(last) : "",
                  shop.state() == null ? "none" : "an older one"));
    }
  }

  private static boolean startsMidRoute(Tasks running) {
    Set<String> started = new HashSet<>();
    running.operations().stream()
        .filter(entry -> entry.step() == 1)
        .forEach(entry -> started.add(entry.job()));
    return !running.operations().stream().map(Processing::job).allMatch(started::contains);
  }

  private void requireNotBefore(double now, double last, String what) {
    if (!Objectives.atMost(last, now)) {
      throw new InvalidInputException(
          "now is %s, which is before %s, %s; give that time or a later one"
              .formatted(moment(now), what, moment(last)));
    }
  }

  private String moment(double time) {
    return shop.clock().exactMoment(time);
  }
}
