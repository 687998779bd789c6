package ejsp.search;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.check.Checker;
import ejsp.check.Verdict;
import ejsp.exact.Exhaustive;
import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.search.graph.Network;
import ejsp.shop.Shop;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** A shop, a weighting and a random plan, for a search to start from. */
public record Setting(CompiledShop shop, Weighting weighting, Plan plan) {
  /** How many random shops a property is tried on. */
  public static final int SHOPS = 300;

  /** Two shops in five get due times. One weighting in four counts time alone. */
  public static Setting of(Shop source, int seed) {
    boolean due = seed % 5 < 2;
    CompiledShop shop = new CompiledShop(due ? RandomShops.withDueDates(source, seed) : source);
    Random random = new Random(seed);
    Map<Criterion, Double> weights = new HashMap<>();
    weights.put(Objective.MAKESPAN, due || seed % 4 > 0 ? random.nextInt(3) : 1.0);
    if (seed % 4 > 0) {
      weights.put(Objective.IDLE_TIME, (double) random.nextInt(3));
      weights.put(Objective.ENERGY, 0.1 + random.nextDouble());
    }
    if (due) {
      weights.put(Criteria.TARDINESS, 0.1 + random.nextDouble());
    }
    return new Setting(shop, new Weighting(weights), RandomShops.plan(shop, seed));
  }

  public static Setting random(int seed) {
    return of(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed);
  }

  /** The same on a shop with a mix of a plant's rules. */
  public static Setting plant(int seed) {
    return of(RandomPlants.anyMix(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed), seed);
  }

  public Network network() {
    return new Network(shop);
  }

  /** The plan's cost by the checker's values. It must break no rule. */
  public double checkedCost(Plan candidate) {
    Verdict verdict = Checker.check(shop.shop, new Decoder(shop).decode(candidate));
    assertThat(verdict.violations()).isEmpty();
    return weighting.cost(verdict.objectives());
  }

  /** The lowest cost of any plan. The shop must be tiny. */
  public double optimum() {
    return Exhaustive.front(shop.shop).stream().mapToDouble(weighting::cost).min().orElseThrow();
  }

  /** The lowest cost that short runs find, from hot to cold. */
  public double annealed(LongFunction<Annealer> bySeed) {
    Front<Plan> front = new Front<>(shop.criteria);
    for (int seed = 0; seed < 6; seed++) {
      bySeed.apply(seed).run(new Cooling(1, 0.02), evaluations -> evaluations / 2000.0, front);
    }
    return front.sorted().stream().mapToDouble(this::checkedCost).min().orElseThrow();
  }

  /** Asserts that passes at temperature 0 often lower the cost, and never raise it. */
  public static void assertColdPassesOnlyGain(BiFunction<Setting, Long, Annealer> maker) {
    assertColdPassesOnlyGain(Setting::random, maker);
  }

  public static void assertColdPassesOnlyGain(
      IntFunction<Setting> settings, BiFunction<Setting, Long, Annealer> maker) {
    int gains = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      Setting setting = settings.apply(seed);
      Annealer annealer = maker.apply(setting, (long) seed);
      for (int pass = 0; pass < 8; pass++) {
        double before = setting.checkedCost(annealer.plan());
        annealer.pass(0);
        double after = setting.checkedCost(annealer.plan());
        assertThat(after).as("seed %d", seed).isLessThanOrEqualTo(before + 1e-6);
        gains += after < before - 1e-6 ? 1 : 0;
      }
    }
    assertThat(gains).isGreaterThan(SHOPS);
  }

  /** Settings on shops with few enough plans to try them all. */
  public static List<Setting> tiny(int count) {
    List<Shop> shops = Exhaustive.tinyShops(count).toList();
    return IntStream.range(0, count).mapToObj(seed -> of(shops.get(seed), seed)).toList();
  }
}
