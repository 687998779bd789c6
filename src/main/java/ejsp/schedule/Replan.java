package ejsp.schedule;

import ejsp.Internal;
import ejsp.shop.Downtime;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a replan started from. Its result keeps this, so that it can be checked, shown and replanned
 * with the shop's file as the planner has it.
 *
 * @param state that from which the new schedules go on
 * @param fallback how what is busy in that state stood before its task, in case a later replan has
 *     to abandon that
 * @param downtimes those of this replan and of the ones before it
 * @param past the operations, trips and charges that began before now, since the first schedule. A
 *     job may have two trips to one step, if that went to another machine after the first.
 * @param preparations the setups and empty legs that began before now, but whose work or charging
 *     did not. Each has its own end as the start and the end of that.
 * @param old the rest of the schedule that was running, as it was planned
 * @param oldCompletions by job: when that schedule had it complete. New jobs have no entry, and
 *     neither have those that were complete when that schedule began.
 * @param repaired a schedule from the state on, with the old queues, machines and speeds
 */
@Internal
public record Replan(
    State state,
    State fallback,
    List<Downtime> downtimes,
    Tasks past,
    Tasks preparations,
    Tasks old,
    Map<String, Double> oldCompletions,
    Schedule repaired) {

  public Replan {
    downtimes = List.copyOf(downtimes);
    oldCompletions = Collections.unmodifiableMap(new LinkedHashMap<>(oldCompletions));
  }

  public Replan withRepaired(Schedule other) {
    return new Replan(state, fallback, downtimes, past, preparations, old, oldCompletions, other);
  }

  /** The shop with the downtimes, and with the state unless its own is as new. */
  public Shop appliedTo(Shop shop) {
    Shop applied = shop;
    for (Downtime downtime : downtimes) {
      applied = downtime.addedTo(applied);
    }
    return isNewerThanStateOf(shop) ? applied.withStateWithin(state) : applied;
  }

  public boolean isNewerThanStateOf(Shop shop) {
    State own = shop.state();
    return own == null || !Objectives.atMost(state.now(), own.now());
  }
}
