package ejsp.replan;

import static ejsp.replan.RandomReplans.breakdown;
import static ejsp.replan.RandomReplans.cutTime;
import static ejsp.replan.RandomReplans.edited;
import static ejsp.replan.RandomReplans.shop;
import static ejsp.replan.RandomReplans.withEnergy;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.check.Checker;
import ejsp.check.Rule;
import ejsp.check.Verdict;
import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.schedule.Changes;
import ejsp.schedule.Charge;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random shops, cut at random times. Each test runs without and with tariffs and batteries. */
class ReplanPropertiesTest {
  private static final int SHOPS = Integer.getInteger("ejsp.shops", 60);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withNothingChangedThePastAndTheRepairedScheduleAreOneValidSchedule(boolean energy) {
    for (int seed = 0; seed < 10 * SHOPS; seed++) {
      Shop shop = shop(seed, energy);
      Result old = Replans.randomResult(shop, seed);
      Situation situation = Replans.at(cutTime(old, 0, seed), shop, old);
      Replan replan = situation.replan();
      Joined joined = new Joined(situation.shop(), replan, replan.repaired());

      joined.assertValid("seed " + seed);
      assertThat(Changes.of(situation.shop(), replan, replan.repaired()).moves()).isEmpty();
      assertThat(old.solutions().get(0).operations()).containsAll(replan.past().operations());
      assertThat(old.solutions().get(0).transports()).containsAll(replan.past().transports());
      assertThat(old.solutions().get(0).charges()).containsAll(replan.past().charges());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void afterABreakdownThePastAndEachNewScheduleAreOneValidSchedule(boolean energy) {
    int withoutDetours = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      Shop shop = shop(seed, energy);
      Result old = Replans.randomResult(shop, seed);
      double now = cutTime(old, 0, seed);
      Situation situation = Replans.at(now, shop, old, breakdown(shop, now, seed));
      Result result = Replans.solved(situation, energy ? 1000 : 5000);

      assertThat(result.points())
          .anyMatch(point -> covers(point, situation.replan().repaired(), result));
      for (Schedule schedule : result.solutions()) {
        Joined joined = new Joined(situation.shop(), situation.replan(), schedule);
        joined.assertValid("seed " + seed);
        withoutDetours += joined.hasDetours() ? 0 : 1;
      }
    }
    assertThat(withoutDetours).isGreaterThan(SHOPS);
  }

  /**
   * The one exception is a setup or empty leg that had begun where even staying costs time, by the
   * diagonal of its table: the state asks for that too, so the remainder is no schedule of it.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withNothingChangedTheOldRemainderIsInTheFrontOrDominated(boolean energy) {
    int compared = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      Shop shop = shop(seed, energy);
      Result old = Replans.randomResult(shop, seed);
      Situation situation = Replans.at(cutTime(old, 0, seed), shop, old);
      Verdict remainder = Checker.check(situation.shop(), remainder(situation));
      List<Rule> broken =
          remainder.violations().stream()
              .map(fault -> fault.rule())
              .filter(rule -> rule != Rule.WRONG_VALUE)
              .toList();
      if (broken.isEmpty()) {
        Result result = Replans.solved(situation, 300);
        Schedule valued = situation.replan().repaired().withValues(remainder.objectives(), null);
        assertThat(result.points())
            .as("seed %d", seed)
            .anyMatch(point -> covers(point, valued, result));
        compared++;
      } else {
        assertThat(broken)
            .as("seed %d", seed)
            .isSubsetOf(Rule.SHORT_SETUP, Rule.SHORT_EMPTY_LEG, Rule.VEHICLE_OVERLAP);
        assertThat(situation.replan().preparations()).isNotEqualTo(Tasks.NONE);
      }
    }
    assertThat(compared).isGreaterThan(energy ? SHOPS / 2 : 2 * SHOPS / 3);
  }

  /**
   * Half of the weeks go on with the first file, and half with the shop that each replan writes.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tenReplansInARowLoseNoJobAndNoOperation(boolean energy) {
    for (int seed = 0; seed < SHOPS / 3; seed++) {
      Shop shop = shop(seed, energy);
      Result result = Replans.randomResult(shop, seed);
      Shop file = shop;
      double now = 0;
      for (int round = 0; round < 10; round++) {
        now += (cutTime(result, now, 10L * seed + round) - now) / 3;
        Situation situation =
            Replans.at(now, file, result, breakdown(shop, now, 10L * seed + round));
        result = stored(Replans.solved(situation, 500));
        file = seed % 2 == 0 ? shop : stored(situation.shop());
        Schedule running = result.solutions().get(0);

        assertThat(situation.replan().past().then(Tasks.of(running)).operations())
            .extracting(entry -> entry.job() + "/" + entry.step())
            .containsExactlyInAnyOrderElementsOf(steps(shop));
        assertThat(Checker.check(result.shopFrom(file), running).violations()).isEmpty();
        new Joined(situation.shop(), situation.replan(), running)
            .assertValid("seed " + seed + ", round " + round);
      }
    }
  }

  /** Longer times push work back, and so some of what was to have begun has not. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEditedShopKeepsEveryOperationThatItStillHas(boolean energy) {
    for (int seed = 0; seed < 5 * SHOPS; seed++) {
      Shop plant =
          RandomPlants.with(
              RandomShops.any(seed, RandomShops.Size.MEDIUM), seed, RandomPlants.RULES);
      Shop shop = energy ? withEnergy(plant, seed) : plant;
      Result old = Replans.randomResult(shop, seed);
      Shop edited = edited(shop);
      if (edited.jobs().size() > 1) {
        Situation situation = Replans.at(cutTime(old, 0, seed), edited, old);

        new Joined(situation.shop(), situation.replan(), situation.replan().repaired())
            .assertValid("seed " + seed);
      }
    }
  }

  /** The old tasks that had not begun, less the setups and empty legs that had. */
  private static Schedule remainder(Situation situation) {
    Replan replan = situation.replan();
    double now = replan.state().now();
    return new Schedule(
        replan.repaired().objectives(),
        null,
        replan.old().operations().stream()
            .map(
                each ->
                    each.setupStart() >= now
                        ? each
                        : new Processing(
                            each.job(),
                            each.step(),
                            each.machine(),
                            each.speed(),
                            each.start(),
                            each.start(),
                            each.end()))
            .toList(),
        replan.old().transports().stream()
            .map(
                each ->
                    each.emptyStart() >= now
                        ? each
                        : new Transport(
                            each.job(),
                            each.step(),
                            each.vehicle(),
                            each.speed(),
                            each.pickup(),
                            each.pickup(),
                            each.dropoff()))
            .toList(),
        replan.old().charges().stream()
            .map(
                each ->
                    each.emptyStart() >= now
                        ? each
                        : new Charge(
                            each.vehicle(),
                            each.charger(),
                            each.speed(),
                            each.start(),
                            each.start(),
                            each.end()))
            .toList());
  }

  private static boolean covers(Objectives point, Schedule schedule, Result result) {
    List<Criterion> chosen = Objects.requireNonNull(result.run()).criteria();
    return point.only(chosen).covers(schedule.objectives().only(chosen));
  }

  private static List<String> steps(Shop shop) {
    return shop.jobs().stream()
        .flatMap(
            job ->
                IntStream.rangeClosed(1, job.routing().size())
                    .mapToObj(step -> job.id() + "/" + step))
        .toList();
  }

  private Result stored(Result result) {
    ResultFiles.write(result, folder.resolve("result.json"));
    return ResultFiles.read(folder.resolve("result.json"));
  }

  private Shop stored(Shop shop) {
    ShopFiles.write(shop, folder.resolve("shop.json"));
    return ShopFiles.read(folder.resolve("shop.json"));
  }
}
