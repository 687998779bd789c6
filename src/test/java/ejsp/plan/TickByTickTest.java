package ejsp.plan;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Availability;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import ejsp.shop.Vehicle;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The checker shows that decoded times are allowed. This shows that none could be earlier, by
 * trying each tick in turn. Exhaustive search relies on that.
 */
class TickByTickTest {
  /** Every time of a random plant is a multiple of a twentieth. */
  private static final int TICKS = 20;

  @Test
  void everyTaskEndsAtTheFirstTickThatTheRulesAllow() {
    for (int seed = 0; seed < Integer.getInteger("ejsp.shops", 100); seed++) {
      CompiledShop shop =
          new CompiledShop(
              RandomPlants.anyMix(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed));
      Schedule schedule = new Decoder(shop).decode(RandomShops.plan(shop, seed));

      for (Processing entry : schedule.operations()) {
        assertThat(ticks(entry.end()))
            .as("seed " + seed + ", " + entry)
            .isEqualTo(earliestEnd(shop.shop, schedule, entry));
      }
      for (Transport entry : schedule.transports()) {
        assertThat(ticks(entry.dropoff()))
            .as("seed " + seed + ", " + entry)
            .isEqualTo(earliestDropoff(shop.shop, schedule, entry));
      }
    }
  }

  private static int earliestEnd(Shop shop, Schedule schedule, Processing entry) {
    Machine machine = machine(shop, entry);
    Optional<Processing> before =
        schedule.operations().stream()
            .takeWhile(other -> !other.equals(entry))
            .filter(other -> other.machine().equals(entry.machine()))
            .reduce((one, next) -> next);
    int family = family(shop, entry.job());
    int setup =
        ticks(
            before
                .map(other -> machine.setups().between(family(shop, other.job()), family))
                .orElse(machine.setups().before(family)));
    Job job = job(shop, entry.job());
    int work =
        ticks(
            job.routing().get(entry.step() - 1).times().get(machine.id())
                * job.quantity()
                / entry.speed());
    int arrival =
        schedule.transports().stream()
            .filter(trip -> trip.job().equals(entry.job()) && trip.step() == entry.step())
            .map(trip -> ticks(trip.dropoff()))
            .findAny()
            .orElse(ready(schedule, job, entry.step()));
    int free = before.map(other -> ticks(other.end())).orElse(0);
    IntPredicate open = open(shop, machine.availability());
    for (int start = machine.setupAhead() ? free : Math.max(free, arrival); ; start++) {
      int end = after(Math.max(arrival, after(start, setup, open)), work, open);
      if (IntStream.range(start, end)
          .noneMatch(tick -> within(machine.availability().outages(), tick))) {
        return end;
      }
    }
  }

  private static int earliestDropoff(Shop shop, Schedule schedule, Transport entry) {
    Vehicle vehicle =
        shop.vehicles().stream()
            .filter(each -> each.id().equals(entry.vehicle()))
            .findAny()
            .orElseThrow();
    Optional<Transport> before =
        schedule.transports().stream()
            .takeWhile(other -> !other.equals(entry))
            .filter(other -> other.vehicle().equals(entry.vehicle()))
            .reduce((one, next) -> next);
    int parked =
        before
            .map(other -> place(shop, schedule, other.job(), other.step()))
            .orElse(place(shop, schedule, entry.job(), 0));
    int origin = place(shop, schedule, entry.job(), entry.step() - 1);
    int target = place(shop, schedule, entry.job(), entry.step());
    int empty = ticks(shop.layout().distances().get(parked, origin) / entry.speed());
    int loaded =
        ticks(
            vehicle.loadTime()
                + shop.layout().distances().get(origin, target) / entry.speed()
                + vehicle.unloadTime());
    IntPredicate open = open(shop, vehicle.availability());
    int there = afterUnbroken(before.map(other -> ticks(other.dropoff())).orElse(0), empty, open);
    return afterUnbroken(
        Math.max(there, ready(schedule, job(shop, entry.job()), entry.step())), loaded, open);
  }

  private static int after(int start, int length, IntPredicate open) {
    int tick = start;
    for (int done = 0; done < length; tick++) {
      done += open.test(tick) ? 1 : 0;
    }
    return tick;
  }

  private static int afterUnbroken(int start, int length, IntPredicate open) {
    int tick = start;
    for (int done = 0; done < length; tick++) {
      done = open.test(tick) ? done + 1 : 0;
    }
    return tick;
  }

  private static IntPredicate open(Shop shop, Availability availability) {
    Optional<ShiftCalendar> calendar = shop.calendarOf(availability);
    return tick ->
        calendar.map(each -> within(each.open(), tick % ticks(each.period()))).orElse(true)
            && !within(availability.breaks(), tick)
            && !within(availability.outages(), tick);
  }

  private static boolean within(List<Stretch> stretches, int tick) {
    for (Stretch stretch : stretches) {
      if (ticks(stretch.from()) <= tick && tick < ticks(stretch.to())) {
        return true;
      }
    }
    return false;
  }

  /** When the job may leave for this step. */
  private static int ready(Schedule schedule, Job job, int step) {
    return ticks(
        operation(schedule, job.id(), step - 1)
            .map(entry -> entry.end() + job.routing().get(step - 2).lag())
            .orElse(job.release()));
  }

  /** Step 0 is at the source, and the one after the last at the sink. */
  private static int place(Shop shop, Schedule schedule, String job, int step) {
    Layout layout = shop.layout();
    return layout
        .locations()
        .indexOf(
            operation(schedule, job, step)
                .map(entry -> machine(shop, entry).location())
                .orElse(step == 0 ? layout.source() : layout.sink()));
  }

  private static Optional<Processing> operation(Schedule schedule, String job, int step) {
    return schedule.operations().stream()
        .filter(entry -> entry.job().equals(job) && entry.step() == step)
        .findAny();
  }

  private static Machine machine(Shop shop, Processing entry) {
    return shop.machines().stream()
        .filter(each -> each.id().equals(entry.machine()))
        .findAny()
        .orElseThrow();
  }

  private static Job job(Shop shop, String id) {
    return shop.jobs().stream().filter(each -> each.id().equals(id)).findAny().orElseThrow();
  }

  private static int family(Shop shop, String job) {
    return shop.setupIndex(shop.jobs().indexOf(job(shop, job)));
  }

  private static int ticks(double time) {
    return (int) Math.round(time * TICKS);
  }
}
