package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ejsp.exact.cpsat.CpSat;
import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Availability;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import ejsp.shop.Units;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import ejsp.testing.RandomPlants;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** CP-SAT where closed time is far away, often repeated, or not on a tick. */
class ClosedTimeTest {
  private static final ShiftCalendar DAYS =
      new ShiftCalendar("days", 24, List.of(new Stretch(6, 10), new Stretch(11, 15)));
  private static final Machine MACHINE =
      Machine.plain("M1").withAvailability(Availability.of("days"));

  /**
   * 1,000 days of 8 hours pass before the release, and the 12 hours end at 10 on the second day.
   */
  @Test
  void countsOpenTimeFarBeyondTheUnrolledShifts() {
    Shop shop = shop(List.of(job("J1", 24_000, 5), job("J2", 24_000, 7)), MACHINE, DAYS);

    Result result = Solving.optimum(new CpSat(), Request.of(shop));

    assertThat(result.points()).containsExactly(new Objectives(24_000 + 24 + 10, 8_000, 0));
    assertThat(result.proof().stages())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.OPTIMAL);
  }

  /** Plants with all orders released some hundred periods later. */
  @Test
  void replaysPlansFarBeyondTheUnrolledShifts() {
    List<Shop> shops = Exhaustive.tinyShops(Integer.getInteger("ejsp.shops", 6)).toList();
    for (int seed = 0; seed < shops.size(); seed++) {
      Shop shop = RandomPlants.with(shops.get(seed), seed, RandomPlants.RULES);
      List<Job> late =
          shop.jobs().stream().map(job -> job.withRelease(job.release() + 5000)).toList();
      ReplayTest.assertReplays(
          new CpSat(), shop.withParts(late, shop.machines(), shop.vehicles()), seed);
    }
  }

  @Test
  void refusesAtOnceAShopWithTooManyBreaks() {
    List<Stretch> breaks =
        IntStream.range(0, 5000).mapToObj(hour -> new Stretch(hour, hour + 0.5)).toList();
    List<Job> jobs = IntStream.range(0, 100).mapToObj(job -> job("J" + job, 0, 30)).toList();
    Shop shop =
        shop(jobs, MACHINE.withAvailability(new Availability(null, breaks, List.of())), DAYS);

    assertThatThrownBy(() -> Solving.optimum(new CpSat(), Request.of(shop)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("too large");
  }

  /**
   * Thirds fill a shift exactly, though no tick divides them. A tick too many would cost a night.
   */
  @Test
  void workThatJustFillsAShiftFitsOnARoundedGrid() {
    ShiftCalendar shift = new ShiftCalendar("days", 24, List.of(new Stretch(19 / 3.0, 26 / 3.0)));
    Shop shop = shop(List.of(job("J1", 0, 2 / 3.0), job("J2", 0, 5 / 3.0)), MACHINE, shift);

    Result result = Solving.optimum(new CpSat(), Request.of(shop));

    assertThat(result.points().get(0).makespan()).isCloseTo(26 / 3.0, within(1e-9));
    assertThat(result.proof().stages())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.OPTIMAL);
  }

  /**
   * In sevenths, ends still meet edges exactly. Every third shop's periods are not whole either.
   */
  @Test
  void boundsAndProofsStayTrueOnARoundedGrid() {
    List<Shop> shops = Exhaustive.tinyPlants(Integer.getInteger("ejsp.shops", 9));
    int proven = 0;
    for (int seed = 0; seed < shops.size(); seed++) {
      Shop shop = inSevenths(shops.get(seed), seed % 3 > 0);
      List<Criterion> criteria = Criteria.of(shop);
      Criterion criterion = criteria.get(seed % criteria.size());
      OptionalDouble optimum =
          Exhaustive.front(shop).stream().mapToDouble(point -> point.get(criterion)).min();
      if (optimum.isPresent()) {
        Stage stage =
            Solving.optimum(
                    new CpSat(),
                    Request.of(shop).withCriteria(List.of(criterion)).withEvaluations(500_000))
                .proof()
                .stages()
                .get(0);

        assertThat(stage.bound())
            .as("seed " + seed)
            .isLessThanOrEqualTo(optimum.getAsDouble() + 1e-7);
        if (stage.status() == Stage.Status.OPTIMAL) {
          assertThat(stage.value())
              .as("seed " + seed)
              .isCloseTo(optimum.getAsDouble(), within(1e-5));
          proven++;
        }
      }
    }
    assertThat(proven).isGreaterThan(shops.size() / 3);
  }

  private static Shop inSevenths(Shop whole, boolean wholePeriods) {
    Shop shop = Times.changed(new CompiledShop(whole), time -> time / 7).shop;
    return new Shop(
        shop.name(),
        shop.jobs().stream()
            .map(job -> job.due() == null ? job : job.withDue(job.due() / 7, job.weight()))
            .toList(),
        shop.machines().stream()
            .map(each -> each.withAvailability(inSevenths(each.availability())))
            .toList(),
        shop.vehicles().stream()
            .map(each -> each.withAvailability(inSevenths(each.availability())))
            .toList(),
        shop.layout(),
        shop.units(),
        shop.start(),
        shop.families(),
        shop.products(),
        shop.calendars().stream()
            .map(
                each ->
                    new ShiftCalendar(
                        each.name(),
                        wholePeriods ? Math.floor(each.period() / 7) + 1 : each.period() / 7,
                        inSevenths(each.open())))
            .toList());
  }

  private static Availability inSevenths(Availability open) {
    return new Availability(open.calendar(), inSevenths(open.breaks()), inSevenths(open.outages()));
  }

  private static List<Stretch> inSevenths(List<Stretch> stretches) {
    return stretches.stream().map(each -> new Stretch(each.from() / 7, each.to() / 7)).toList();
  }

  private static Job job(String id, double release, double time) {
    return new Job(id, release, List.of(Operation.on("M1", time)));
  }

  private static Shop shop(List<Job> jobs, Machine machine, ShiftCalendar calendar) {
    return new Shop(
        "plant",
        jobs,
        List.of(machine),
        List.of(),
        null,
        Units.NONE,
        null,
        List.of(),
        List.of(),
        List.of(calendar));
  }
}
