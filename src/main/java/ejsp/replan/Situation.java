package ejsp.replan;

import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.shop.Downtime;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.util.List;
import java.util.function.Consumer;

/**
 * Where a replan starts.
 *
 * @param shop today's, with the downtimes and the state at now; the new result belongs to it
 */
public record Situation(Shop shop, Replan replan) {
  /**
   * Takes the state of the running schedule, and repairs that schedule.
   *
   * @param today the shop as it is now
   * @param running one of the old result's schedules, or its repaired one
   * @param reported downtimes from now on; each ends an earlier one of its machine or vehicle
   * @throws InvalidInputException if the result is of another shop, or now is before its state
   */
  public static Situation of(
      Shop today,
      Result old,
      Schedule running,
      double now,
      List<Downtime> reported,
      Consumer<String> warnings) {
    Replan earlier = old.replan();
    Tasks tasks = Tasks.of(running);
    new Origins(today, old).require(earlier == null ? Tasks.NONE : earlier.past(), tasks, warnings);
    Downtimes downtimes = new Downtimes(today, earlier == null ? List.of() : earlier.downtimes());
    reported.forEach(downtimes::report);
    History history = new Succession(downtimes.shop(), old, warnings).history(tasks, now);
    Cut cut = new Cut(history, now);
    Shop shop = history.shop().withState(cut.state());
    ReplanDoubts.of(history, old, reported).forEach(warnings);
    ReplanDoubts.ofDroppedJobs(today, tasks, now).ifPresent(warnings);
    BatteryDoubts.of(shop, history, cut.runOuts()).forEach(warnings);
    Parts parts = new Parts(shop);
    return new Situation(
        shop,
        new Replan(
            cut.state(),
            cut.fallback(),
            downtimes.all(),
            parts.atPresentChargers(history.past().then(cut.past())),
            parts.atPresentChargers(history.preparations().then(cut.preparations())),
            parts.atPresentChargers(cut.rest()),
            history.completions(),
            RepairedSchedule.of(shop, cut.rest(), warnings)));
  }
}
