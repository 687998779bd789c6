package ejsp.exact;

import static ejsp.schedule.Criteria.TARDINESS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.exact.cpsat.CpSat;
import ejsp.exact.model.Formulation;
import ejsp.front.Front;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import ejsp.testing.Cases;
import ejsp.testing.HugeTimes;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both solvers on shops with due times, against exhaustive search. */
class DueDatesTest {
  private static final List<Shop> TINY =
      Exhaustive.tinyShops(Integer.getInteger("ejsp.shops", 16)).toList();

  /** What is done to a shop's ordinary due times and weights. */
  private enum Twist {
    NO_HURRY(job -> job.withDue(1e9, job.weight())),
    LONG_OVERDUE(job -> job.withDue(-1e9, job.weight())),
    OVERDUE_BEYOND_DOUBLES(job -> job.withDue(-1e15, 3)),
    ODD_DUE_TIME(job -> job.withDue(10 / 3.0, 2)),
    ODD_WEIGHT(job -> job.withDue(3.0, 1 / 3.0)),
    BOTH_ODD(job -> job.withDue(10 / 3.0, 1 / 3.0)),
    DECIMALS(job -> job.withDue(12.37, 0.123)),
    HEAVY(job -> job.withDue(20.1, 1e4)),
    HEAVIER(job -> job.withDue(20.0, 1e9)),
    HEAVIEST(job -> job.withDue(20.1, 1e15)),
    LIGHT(job -> job.withDue(5.0, 1e-9));

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
    private final UnaryOperator<Job> change;

    Twist(UnaryOperator<Job> change) {
      this.change = change;
    }

    Shop ofOneJob(Shop shop, int seed) {
      List<Job> jobs = new ArrayList<>(shop.jobs());
      jobs.set(seed % jobs.size(), change.apply(jobs.get(seed % jobs.size())));
      return new Shop(
          shop.name() + " " + this, jobs, shop.machines(), shop.vehicles(), shop.layout());
    }
  }

  private record DatedCase(int seed, Shop shop, List<Objectives> front) {
    DatedCase(int seed, Shop shop) {
      this(seed, shop, Exhaustive.front(shop));
    }

    /** One to four criteria in some order, with tardiness among them. */
    List<Criterion> criteria() {
      Random random = new Random(31L * seed + shop.name().hashCode());
      List<Criterion> criteria = new ArrayList<>(Criteria.PAPER);
      Collections.shuffle(criteria, random);
      criteria.subList(random.nextInt(4), 3).clear();
      criteria.add(random.nextInt(criteria.size() + 1), TARDINESS);
      return criteria;
    }

    Request request() {
      return Request.of(shop).withCriteria(criteria()).withEvaluations(2_000_000);
    }

    Objectives optimum() {
      List<Criterion> priority = criteria();
      return front.stream()
          .reduce((a, b) -> b.precedes(a, priority) ? b : a)
          .orElseThrow()
          .only(priority);
    }

    List<Objectives> chosenFront() {
      Front<Objectives> chosen = new Front<>(criteria());
      front.forEach(point -> chosen.offer(point, () -> point.only(criteria())));
      return chosen.sorted();
    }

    List<Objectives> chosenPoints(Result result) {
      return result.points().stream().map(point -> point.only(criteria())).toList();
    }

    @Override
    public String toString() {
      return seed + ": " + shop.name() + " by " + criteria();
    }
  }

  private static final List<DatedCase> ORDINARY = cases(DueDatesTest::dated);
  private static final List<DatedCase> AWKWARD =
      Stream.of(
              cases(DueDatesTest::twisted),
              cases(DueDatesTest::withNevers),
              cases(DueDatesTest::irrational).subList(0, TINY.size() / 8))
          .flatMap(List::stream)
          .toList();

  private static List<DatedCase> cases(IntFunction<Shop> maker) {
    return IntStream.range(0, TINY.size())
        .mapToObj(seed -> new DatedCase(seed, maker.apply(seed)))
        .toList();
  }

  private static Shop dated(int seed) {
    return RandomShops.withDueDates(TINY.get(seed), seed);
  }

  private static Shop twisted(int seed) {
    Twist[] twists = Twist.values();
    return twists[seed % twists.length].ofOneJob(dated(seed), seed);
  }

  private static Shop withNevers(int seed) {
    HugeTimes.Place[] places = HugeTimes.Place.values();
    HugeTimes.Place place = places[seed % places.length];
    List<Double> never = List.of(List.of(1e6, 1e9, 1e12).get(seed % 3));
    Shop shop =
        RandomShops.withDueDates(new HugeTimes(seed, place, 0.3, never).into(TINY.get(seed)), seed);
    return seed % 2 == 0 ? shop : Twist.NO_HURRY.ofOneJob(shop, seed / 2);
  }

  private static Shop irrational(int seed) {
    Shop shop =
        RandomShops.withDueDates(
            AwkwardNumbersTest.irrational(new Random(seed), seed % 2 == 1), seed);
    return seed % 3 == 0 ? Twist.BOTH_ODD.ofOneJob(shop, seed) : shop;
  }

  static Stream<Arguments> ordinary() {
    return Solving.withEach(ORDINARY);
  }

  static Stream<Arguments> awkward() {
    return Solving.withEach(AWKWARD);
  }

  static Stream<Arguments> ordinaryFronts() {
    return withFrontsUpTo(4, ORDINARY);
  }

  static Stream<Arguments> awkwardFronts() {
    return withFrontsUpTo(2, AWKWARD);
  }

  private static Stream<Arguments> withFrontsUpTo(int points, List<DatedCase> cases) {
    return Solving.withEach(
        cases.stream().filter(one -> one.chosenFront().size() <= points).toList());
  }

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void provesTheFirstPointOfTheCase(Formulation formulation) {
    Result result = Solving.optimum(formulation, Request.of(Cases.shop(Cases.DUE_DATES)));

    assertThat(result.proof().stages()).extracting(Stage::value).containsExactly(50.0, 88.0, 995.5);
    assertThat(result.proof().stages())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.OPTIMAL);
    assertThat(result.proof().lowerBounds()).containsEntry(TARDINESS, 50.0);
  }

  @Test
  void findsTheWholeFrontOfTheCase() {
    Request request = Request.of(Cases.shop(Cases.DUE_DATES));

    Result result = Solving.front(new CpSat(), request);

    Solving.assertSamePoints(
        result.points().stream().map(point -> point.only(request.criteria())).toList(),
        Cases.front(Cases.DUE_DATES));
    assertThat(result.proof().completeFront()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("ordinary")
  void provesTheOptimumInAnyOrder(Formulation formulation, DatedCase one) {
    Result result = Solving.optimum(formulation, one.request());

    Solving.assertSamePoints(one.chosenPoints(result), List.of(one.optimum()));
    assertThat(result.proof().stages())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.OPTIMAL);
  }

  @ParameterizedTest
  @MethodSource("ordinaryFronts")
  void findsTheFrontOfOneToFourCriteria(Formulation formulation, DatedCase one) {
    Result result = Solving.front(formulation, one.request());

    Solving.assertSamePoints(one.chosenPoints(result), one.chosenFront());
    assertThat(result.proof().completeFront()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("awkward")
  void claimsNothingFalseOfAwkwardNumbers(Formulation formulation, DatedCase one) {
    Result result = Solving.optimum(formulation, one.request());

    Objectives optimum = one.optimum();
    for (Stage stage : result.proof().stages()) {
      double least = optimum.get(stage.criterion());
      double rounding = rounding(least);
      assertThat(stage.bound()).as("%s", stage).isLessThanOrEqualTo(least + rounding);
      if (stage.status() == Stage.Status.OPTIMAL) {
        assertThat(stage.value()).as("%s", stage).isCloseTo(least, within(rounding));
      }
      if (rounding > 0.01) {
        // Doubles no longer tell which plans tie in this stage, so the next has no reference.
        break;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("awkwardFronts")
  void findsTheWholeFrontOrSaysThatItMayNotHave(Formulation formulation, DatedCase one) {
    Result result = Solving.front(formulation, one.request());

    boolean complete = Boolean.TRUE.equals(result.proof().completeFront());
    assertThat(one.chosenFront())
        .allMatch(
            point ->
                !complete
                    || result.points().stream()
                        .anyMatch(found -> covers(found, point, one.criteria())));
  }

  /** Claiming nothing would pass the tests above, so these numbers also have to be proven. */
  @ParameterizedTest
  @EnumSource(
      names = {
        "NO_HURRY",
        "LONG_OVERDUE",
        "ODD_DUE_TIME",
        "ODD_WEIGHT",
        "DECIMALS",
        "HEAVY",
        "HEAVIER"
      })
  void cpSatProvesTheNumbersThatPeopleType(Twist twist) {
    Shop shop = twist.ofOneJob(dated(0), 1);

    Result result = Solving.optimum(new CpSat(), Request.of(shop));

    assertThat(result.proof().stages())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.OPTIMAL);
  }

  /** The urgent job can only go first if the other takes the setup of 1e9, and so misses 1e6. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4096})
  void aShortenedSetupThatMeetsAFarDueTimeIsNotTaken(long seed) {
    List<Operation> route = List.of(Operation.on("M1", 10));
    List<Job> jobs =
        List.of(new Job("urgent", 0, route, 10.0, 3), new Job("calm", 0, route, 1e6, 1));
    Setups setups = new Setups(List.of(0.0, 0.0), Matrix.of(new double[][] {{0, 1e9}, {2, 0}}));
    Machine machine = new Machine("M1", "M1", Speed.DEFAULT, 0, 0, setups);
    Shop shop = new Shop("trap", jobs, List.of(machine), List.of(), null);

    Result result = Solving.optimum(new CpSat(), Request.of(shop).withSeed(seed));

    assertThat(result.proof().stages().get(0))
        .extracting(Stage::value, Stage::status)
        .containsExactly(3 * (10 + 2 + 10 - 10.0), Stage.Status.OPTIMAL);
  }

  private static boolean covers(Objectives found, Objectives point, List<Criterion> criteria) {
    return criteria.stream()
        .allMatch(of -> found.get(of) <= point.get(of) + rounding(point.get(of)));
  }

  /** What doubles lose in the sums that make up this value. */
  private static double rounding(double value) {
    return 2e-6 + 100 * Math.ulp(value);
  }
}
