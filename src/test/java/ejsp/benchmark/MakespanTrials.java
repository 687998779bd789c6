package ejsp.benchmark;

import static ejsp.benchmark.Trials.header;
import static ejsp.benchmark.Trials.median;
import static ejsp.benchmark.Trials.row;
import static ejsp.benchmark.Trials.spread;

import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The hybrid on makespan alone. */
record MakespanTrials(Trials trials, PublishedShops shops, Predicate<String> wanted) {
  /** It is only there for comparison, and would else take half of the time. */
  private static final int MOST_SEEDS_OF_CP_SAT = 3;

  void onThePapersShops() {
    table("the paper's shops", new TreeMap<>(KnownSchedules.BEST), 10, false);
  }

  void onSet(String set, int seconds) {
    table(set, shops.bestKnown(set), seconds, false);
  }

  void onTaillard() {
    table("taillard", shops.bestKnown("taillard"), 30, true);
  }

  void onJsplib() {
    Map<String, Double> known = shops.bestKnown("jsplib");
    known.keySet().removeIf(name -> name.matches("ft06|la0\\d|la1[0-5]"));
    table("jsplib", known, 5, false);
  }

  private void table(String title, Map<String, Double> known, int seconds, boolean withCpSat) {
    header(
        "Makespan at " + seconds + " s, " + title,
        "Best known",
        "Hybrid",
        "Gap (%)",
        withCpSat ? "Plain CP-SAT" : "");
    double[] gaps =
        known.keySet().stream()
            .filter(wanted)
            .mapToDouble(name -> gap(name, known.get(name), seconds, withCpSat))
            .toArray();
    row(
        "Met on " + Arrays.stream(gaps).filter(gap -> gap < 1e-9).count() + " of " + gaps.length,
        "",
        "mean",
        Arrays.stream(gaps).average().orElse(0),
        "");
  }

  private double gap(String name, double known, int seconds, boolean withCpSat) {
    Shop shop = shops.shop(name);
    List<Result> results = trials.solve(shop, seconds, "--objectives=makespan");
    double gap = 100 * (median(results, Trials::makespan) / known - 1);
    String rival = withCpSat ? plainCpSat(shop, seconds) : "";
    row(name, known, spread(results, Trials::makespan, 1), gap, rival);
    return gap;
  }

  private String plainCpSat(Shop shop, int seconds) {
    Trials fewer = new Trials(trials.ejsp(), Math.min(trials.seeds(), MOST_SEEDS_OF_CP_SAT));
    return spread(
        fewer.bySeed(seed -> PlainJobShop.makespan(shop, seconds, seed)), each -> each, 1);
  }
}
