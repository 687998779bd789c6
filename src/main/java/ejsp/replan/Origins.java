package ejsp.replan;

import ejsp.plan.OpenHours;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Tasks;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.solver.ShopClock;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Refuses a result that was not made for an earlier form of this shop. The checker cannot tell,
 * since the shop is meant to have changed, and neither can the name, which is often a file's. So
 * most of the schedule has to fit the shop still.
 */
final class Origins {
  private final Shop shop;
  private final Result result;
  private final Parts parts;

  Origins(Shop shop, Result result) {
    this.shop = shop;
    this.result = result;
    parts = new Parts(shop);
  }

  /** The past tells whose schedule it is, late in the week when little is left. */
  void require(Tasks past, Tasks running, Consumer<String> warnings) {
    List<Processing> all = past.then(running).operations();
    List<Processing> shared = all.stream().filter(entry -> parts.has(entry.job())).toList();
    if (shared.isEmpty() && !all.isEmpty()) {
      throw foreign("none of its jobs, such as " + all.get(0).job() + ", is in this one");
    }
    if (isRenamed() || goneMachine(running).isEmpty()) {
      requireMostly(shared, entry -> parts.work(entry).isPresent(), "are not in this one's routes");
    }
    ShopClock.requireSame(shop, result);
    if (isRenamed()) {
      OpenHours[] hours = OpenHours.byResource(shop);
      requireMostly(shared, entry -> keepsItsLength(entry, hours), "take another time in this one");
      warnings.accept(
          "the result was made for '%s', which is taken for an earlier form of '%s'"
              .formatted(result.instance(), shop.name()));
    }
    goneMachine(running)
        .ifPresent(
            entry -> {
              throw gone(entry);
            });
  }

  private Optional<Processing> goneMachine(Tasks running) {
    return running.operations().stream()
        .filter(entry -> parts.has(entry.job()) && parts.machine(entry.machine()) < 0)
        .findFirst();
  }

  private InvalidInputException gone(Processing entry) {
    return new InvalidInputException(
        "the schedule has job %s step %s on machine '%s', which the shop no longer has; put the machine back, and give it an outage for as long as it is away"
            .formatted(entry.job(), entry.step(), entry.machine()));
  }

  private boolean isRenamed() {
    return !result.instance().isEmpty() && !result.instance().equals(shop.name());
  }

  /** A new outage stops the clock too, so the time on the wall clock counts as well. */
  private boolean keepsItsLength(Processing entry, OpenHours[] hours) {
    OptionalDouble work = parts.work(entry);
    return work.isPresent()
        && (Objectives.same(entry.end(), entry.start() + work.getAsDouble())
            || Objectives.same(
                entry.end(),
                hours[parts.machine(entry.machine())].after(entry.start(), work.getAsDouble())));
  }

  private void requireMostly(List<Processing> entries, Predicate<Processing> fits, String fault) {
    List<Processing> misfits = entries.stream().filter(fits.negate()).toList();
    if (2 * misfits.size() > entries.size()) {
      Processing first = misfits.get(0);
      throw foreign(
          "%s of its %s, such as job %s step %s on %s, %s"
              .formatted(
                  misfits.size(),
                  Numbers.count(entries.size(), "operation"),
                  first.job(),
                  first.step(),
                  first.machine(),
                  fault));
    }
  }

  private InvalidInputException foreign(String evidence) {
    return new InvalidInputException(
        "the result belongs to another shop%s: %s; give the result that is running in '%s'"
            .formatted(isRenamed() ? ", '" + result.instance() + "'" : "", evidence, shop.name()));
  }
}
