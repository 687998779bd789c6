package ejsp.benchmark;

import static ejsp.benchmark.Trials.header;
import static ejsp.benchmark.Trials.median;
import static ejsp.benchmark.Trials.row;

import ejsp.evolution.EmoeaParameters;
import ejsp.evolution.EmoeaSolver;
import ejsp.exact.ExactSolver;
import ejsp.exact.cpsat.CpSat;
import ejsp.hybrid.HybridSolver;
import ejsp.schedule.Objective;
import ejsp.shop.Numbers;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The hybrid on makespan alone. A run ends once it has a proven or published optimum, which saves
 * time and changes no figure.
 *
 * @param withCpSat whether CP-SAT alone gets the same time wherever the hybrid has no such optimum
 */
record MakespanTrials(
    Trials trials, PublishedShops shops, Predicate<String> wanted, boolean withCpSat) {
  private static final Map<String, Double> PROVEN =
      Map.ofEntries(
          Map.entry("he01", 377.0),
          Map.entry("he03", 293.0),
          Map.entry("he05", 293.0),
          Map.entry("he10", 293.0),
          Map.entry("he12", 633.5),
          Map.entry("he13", 589.0),
          Map.entry("he14", 587.0),
          Map.entry("he15", 587.0),
          Map.entry("he16", 587.0),
          Map.entry("he17", 587.0),
          Map.entry("he20", 587.0),
          Map.entry("hereal", 1037.0));

  /** The best that plain annealing and a beam search had found. */
  private static final Map<String, Double> BEST_KNOWN =
      Map.of(
          "he11", 990.5, "he21", 2775.0, "he23", 1138.5, "he25", 979.5, "he31", 5286.5, "he33",
          2006.0, "he35", 1376.0, "he55", 1985.5, "he68", 1599.0);

  void onThePapersShops() {
    table("proven optima", new TreeMap<>(PROVEN), 30, true);
    table("best known", new TreeMap<>(BEST_KNOWN), 30, false);
  }

  void onBilgeUlusoy() {
    table("Bilge and Ulusoy", shops.bestKnown("bilge-ulusoy"), 5, true);
  }

  void onDeroussiNorre() {
    table("Deroussi and Norre", shops.bestKnown("deroussi-norre"), 10, true);
  }

  void onBrandimarte() {
    table("Brandimarte", shops.bestKnown("brandimarte"), 30, true);
  }

  void onJsplib() {
    Map<String, Double> known = shops.bestKnown("jsplib");
    known.keySet().removeIf(name -> name.matches("ft06|la0\\d|la1[0-5]"));
    table("JSPLIB", known, 10, true);
  }

  private void table(String title, Map<String, Double> known, double seconds, boolean optimal) {
    header(
        "Makespan at " + Numbers.exact(seconds) + " s, " + title,
        "Known",
        "Hybrid",
        "Gap (%)",
        "Seconds",
        "CP-SAT alone");
    double[] gaps =
        known.keySet().stream()
            .filter(wanted)
            .mapToDouble(name -> gap(name, known.get(name), seconds, optimal))
            .toArray();
    row(
        "Met on " + Arrays.stream(gaps).filter(gap -> gap < 1e-9).count() + " of " + gaps.length,
        "",
        "mean",
        Arrays.stream(gaps).average().orElse(0),
        "",
        "");
  }

  private double gap(String name, double known, double seconds, boolean optimal) {
    Request request = Request.of(shops.shop(name)).withObjectives(List.of(Objective.MAKESPAN));
    List<Result> results = trials.run(new HybridSolver(), request, seconds, optimal ? known : -1);
    double makespan = median(results, Trials::makespan);
    double gap = 100 * (makespan / known - 1);
    // CP-SAT starts from EMOEA here, so that it owes nothing to the hybrid.
    Solver cpSat = ExactSolver.lexicographic(new CpSat(), new EmoeaSolver(EmoeaParameters.PAPER));
    Object rival =
        withCpSat && (!optimal || gap > 1e-9)
            ? median(trials.run(cpSat, request, seconds), Trials::makespan)
            : "";
    row(
        name,
        known,
        makespan,
        gap,
        Numbers.rounded(median(results, result -> result.run().seconds()), 1),
        rival);
    return gap;
  }
}
