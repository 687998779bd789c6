package ejsp.replan;

import ejsp.schedule.Charge;
import ejsp.schedule.Completions;
import ejsp.schedule.Objectives;
import ejsp.schedule.Replan;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * What is settled before the running schedule is rerun.
 *
 * @param shop today's, with the state from which that schedule goes on
 * @param fallback that of the last replan
 * @param past the tasks that this state has as done, as far as their times are known
 * @param preparations the same for setups and empty legs without their work
 * @param planned the tasks that it leaves to do
 * @param completions when each job that is not known to be complete was planned to be
 */
record History(
    Shop shop,
    State fallback,
    Tasks past,
    Tasks preparations,
    Tasks planned,
    Map<String, Double> completions) {

  /**
   * Believes the shop's own state, or without one goes from time 0. What that has as done keeps its
   * planned times in the past, if those are over. It gives each battery's charge, so no charge that
   * was to begin before it is made again.
   */
  static History stated(Shop shop, Tasks all) {
    Parts parts = new Parts(shop);
    Tasks known = parts.present(all);
    Tasks done = known.where(parts::isDone);
    double now = shop.standing().now();
    Set<Charge> served = beforeDoneTrips(all, parts);
    Map<String, Double> completions = Completions.of(shop, known);
    completions.keySet().removeIf(job -> !shop.isOpen(parts.job(job)));
    return new History(
        shop,
        State.at(now),
        new Tasks(
            done.operations().stream().filter(entry -> entry.end() <= now).toList(),
            done.transports().stream().filter(entry -> entry.dropoff() <= now).toList(),
            done.charges().stream()
                .filter(entry -> served.contains(entry) && entry.end() <= now)
                .toList()),
        Tasks.NONE,
        known
            .where((job, step) -> !parts.isDone(job, step))
            .whereCharges(
                entry -> !served.contains(entry) && Objectives.atMost(now, entry.start())),
        completions);
  }

  /** The same after an earlier replan, whose past the shop's state may have as not done. */
  static History stated(Shop shop, Replan earlier, Tasks running) {
    Tasks all = withoutRepeats(earlier.past().then(running));
    Parts parts = new Parts(shop);
    return stated(
        shop,
        new Tasks(
            all.operations().stream().filter(entry -> parts.machine(entry.machine()) >= 0).toList(),
            all.transports(),
            all.charges()));
  }

  /** Goes on from an earlier replan, whose state the shop has. */
  static History continued(Shop shop, Replan earlier, Tasks running) {
    Parts parts = new Parts(shop);
    Tasks past = parts.present(earlier.past());
    Tasks planned = parts.present(running);
    UnderWay work = new UnderWay(shop, earlier);
    Map<String, Double> completions = Completions.of(shop, past.then(planned));
    completions
        .entrySet()
        .removeIf(
            each ->
                each.getValue() <= earlier.state().now() && !shop.isOpen(parts.job(each.getKey())));
    return new History(
        shop.withState(work.state()),
        work.fallback(),
        work.past(),
        work.preparations(),
        withoutRepeats(work.abandoned().then(planned)),
        completions);
  }

  /**
   * A job that was to be carried on has two trips to one step. The later goes to the right place.
   */
  private static Tasks withoutRepeats(Tasks tasks) {
    return new Tasks(
        lastOfEach(tasks.operations(), entry -> List.of(entry.job(), entry.step())),
        lastOfEach(tasks.transports(), entry -> List.of(entry.job(), entry.step())),
        tasks.charges());
  }

  private static Set<Charge> beforeDoneTrips(Tasks tasks, Parts parts) {
    Map<Transport, Charge> before = Charge.byNextTrip(tasks.charges(), tasks.transports());
    before
        .keySet()
        .removeIf(trip -> !parts.has(trip.job()) || !parts.isDone(trip.job(), trip.step()));
    return Set.copyOf(before.values());
  }

  private static <T> List<T> lastOfEach(List<T> entries, Function<T, Object> key) {
    Map<Object, T> last = new LinkedHashMap<>();
    for (T entry : entries) {
      last.remove(key.apply(entry));
      last.put(key.apply(entry), entry);
    }
    return List.copyOf(last.values());
  }
}
