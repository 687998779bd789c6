package ejsp.replan;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.check.Checker;
import ejsp.check.Rule;
import ejsp.check.Violation;
import ejsp.schedule.Processing;
import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.List;

/**
 * A replan's past and one of its schedules, as one schedule of the shop without a state.
 *
 * <p>A new schedule may make a detour of what had begun: it may put another job on a machine that
 * has been set up, send a vehicle elsewhere after its empty leg, or carry a job on to another
 * machine. No schedule has entries for that. So where there is such a detour, the setup or leg that
 * follows it may be too short from where the checker takes it to start. Nothing else is excused,
 * but for what {@link JoinedFleet} says of batteries.
 */
final class Joined {
  private final Shop shop;
  private final Replan replan;
  private final List<Processing> operations = new ArrayList<>();
  private final JoinedFleet fleet;

  /** The tasks that follow a detour, as the checker names them. */
  private final List<String> afterDetours = new ArrayList<>();

  private final Schedule future;

  Joined(Shop withState, Replan replan, Schedule future) {
    shop = withState.withState(null);
    this.replan = replan;
    this.future = future;
    Tasks all = replan.past().then(Tasks.of(future));
    all.operations().forEach(entry -> operations.add(withItsSetup(entry)));
    fleet = new JoinedFleet(all, replan.preparations());
    afterDetours.addAll(fleet.afterDetours);
  }

  boolean hasDetours() {
    return !afterDetours.isEmpty() || carriesAJobOn();
  }

  void assertValid(String label) {
    Shop checked = carriesAJobOn() ? shop.withParts(shop.jobs(), shop.machines(), List.of()) : shop;
    Schedule joined =
        new Schedule(
            future.objectives(),
            null,
            operations,
            carriesAJobOn() ? List.of() : fleet.transports,
            carriesAJobOn() ? List.of() : fleet.charges);
    assertThat(Checker.check(checked, joined).violations())
        .as(label)
        .filteredOn(
            fault ->
                fault.rule() != Rule.WRONG_VALUE && !isExcused(fault) && !fleet.isExcused(fault))
        .isEmpty();
  }

  private boolean isExcused(Violation fault) {
    return (fault.rule() == Rule.SHORT_SETUP
            || fault.rule() == Rule.SHORT_EMPTY_LEG
            || fault.message().contains("empty leg"))
        && afterDetours.stream().anyMatch(fault.message()::contains);
  }

  /** Whether a job was brought to one machine for a step, which then runs at another place. */
  private boolean carriesAJobOn() {
    return fleet.transports.stream()
            .map(entry -> List.of(entry.job(), entry.step()))
            .distinct()
            .count()
        < fleet.transports.size();
  }

  /**
   * A setup that began before a replan belongs to the machine's next operation, if that is its own.
   */
  private Processing withItsSetup(Processing entry) {
    double free =
        operations.stream()
            .filter(each -> each.machine().equals(entry.machine()))
            .mapToDouble(Processing::end)
            .max()
            .orElse(0);
    List<Processing> setups =
        replan.preparations().operations().stream()
            .filter(
                each ->
                    each.machine().equals(entry.machine())
                        && each.setupStart() >= free
                        && each.end() <= entry.setupStart() + 1e-9)
            .toList();
    if (setups.isEmpty()) {
      return entry;
    }
    double begun = setups.get(0).setupStart();
    boolean isInterrupted =
        shop.machines().stream()
            .filter(machine -> machine.id().equals(entry.machine()))
            .flatMap(machine -> machine.availability().outages().stream())
            .anyMatch(outage -> outage.to() > begun && outage.from() < entry.end());
    if (isInterrupted
        || !setups.stream()
            .allMatch(each -> each.job().equals(entry.job()) && each.step() == entry.step())) {
      afterDetours.add("job " + entry.job() + " step " + entry.step() + " on " + entry.machine());
      return entry;
    }
    return new Processing(
        entry.job(),
        entry.step(),
        entry.machine(),
        entry.speed(),
        begun,
        entry.start(),
        entry.end());
  }
}
