package ejsp.benchmark;

import ejsp.evolution.EmoeaParameters;
import ejsp.evolution.EmoeaSolver;
import ejsp.hybrid.HybridSolver;
import ejsp.shop.Recipe;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The hybrid's figures in {@code docs/benchmarks.md}, as medians over seeds. */
@Command(name = "hybrid", description = "Fronts, makespans and scaling of the hybrid.")
public final class HybridBenchmark implements Callable<Integer> {
  enum HybridGroup {
    FRONTS,
    EMOEA,
    SHAPES,
    TINY,
    GENERAL,
    BREAKS,
    MAKESPAN,
    BILGE,
    JSPLIB,
    DEROUSSI,
    BRANDIMARTE,
    THREADS,
    LARGE
  }

  @Parameters(index = "0", paramLabel = "DATA", description = "The folder of benchmark files.")
  private Path data;

  @Parameters(
      index = "1..*",
      paramLabel = "GROUP",
      description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  private List<HybridGroup> groups = List.of(HybridGroup.values());

  @Option(names = "--seeds", paramLabel = "N", description = "Runs per shop (default: 3).")
  private int seeds = 3;

  @Option(names = "--only", paramLabel = "REGEX", description = "Only shops with such a name.")
  private String only = ".*";

  @Option(names = "--no-cpsat", description = "Leave out the runs of CP-SAT alone.")
  private boolean noCpSat;

  @Option(
      names = "--quick",
      description = "For tuning: a few shops, one seed, and a third of each time limit.")
  private boolean quick;

  @Override
  public Integer call() {
    Trials trials = quick ? new Trials(1, 1.0 / 3) : new Trials(seeds, 1);
    Predicate<String> wanted =
        Pattern.compile(quick ? "he(13|21|25|33|68)|la(29|38)|.*-seed.*" : only).asMatchPredicate();
    FrontTrials fronts = new FrontTrials(trials, new PublishedShops(data), wanted);
    MakespanTrials makespans =
        new MakespanTrials(trials, new PublishedShops(data), wanted, !noCpSat && !quick);
    for (HybridGroup group :
        quick
            ? List.of(
                HybridGroup.FRONTS, HybridGroup.SHAPES, HybridGroup.MAKESPAN, HybridGroup.JSPLIB)
            : groups) {
      switch (group) {
        case FRONTS -> fronts.againstYardstick();
        case EMOEA -> fronts.againstEmoea();
        case SHAPES -> fronts.onOtherShapes();
        case TINY -> fronts.againstExhaustiveSearch();
        case BREAKS -> fronts.withBreaks();
        case GENERAL -> fronts.ofTheGeneralSearch();
        case MAKESPAN -> makespans.onThePapersShops();
        case BILGE -> makespans.onBilgeUlusoy();
        case JSPLIB -> makespans.onJsplib();
        case DEROUSSI -> makespans.onDeroussiNorre();
        case BRANDIMARTE -> makespans.onBrandimarte();
        case THREADS -> threads(trials);
        case LARGE -> large(trials);
      }
    }
    return 0;
  }

  private static void threads(Trials trials) {
    Request request = Request.of(Recipe.generate(20, 10, 5, 1));
    Trials.header("Threads, 20x10x5 for 5 s", "Million evaluations");
    new Trials(1, 1).run(new HybridSolver(), request, 3);
    for (int threads : List.of(1, 2)) {
      Trials.row(
          threads,
          Trials.median(
              trials.run(new HybridSolver(), request.withThreads(threads), 5),
              result -> result.run().evaluations() / 1e6));
    }
  }

  private static void large(Trials trials) {
    Request request = Request.of(Recipe.generate(150, 20, 20, 1));
    Trials.header(
        "150x20x20 for 20 s, heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
        "Best makespan",
        "Seconds, checking included");
    for (Solver solver : List.of(new HybridSolver(), new EmoeaSolver(EmoeaParameters.PAPER))) {
      List<Result> results = trials.run(solver, request, 20);
      Trials.row(
          solver.name(),
          Trials.median(results, Trials::makespan),
          Trials.median(results, result -> result.run().seconds()));
    }
  }
}
