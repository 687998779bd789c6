package ejsp.replan;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.shop.Downtime;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Result;
import ejsp.solver.Runner;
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
    return new Situation(
        shop,
        new Replan(
            cut.state(),
            cut.fallback(),
            downtimes.all(),
            history.past().then(cut.past()),
            history.preparations().then(cut.preparations()),
            cut.rest(),
            history.completions(),
            repaired(shop, cut.rest())));
  }

  private static Schedule repaired(Shop shop, Tasks old) {
    CompiledShop compiled = new CompiledShop(shop);
    Schedule schedule = new Decoder(compiled).decode(Repair.of(compiled, old));
    if (!schedule.objectives().exist()) {
      NoScheduleException.throwIfExplained(shop);
    }
    return Runner.withCheckedValues("the repair", shop, schedule);
  }
}
