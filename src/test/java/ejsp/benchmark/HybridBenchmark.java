package ejsp.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The hybrid's figures in {@code docs/benchmarks.md}, each from fresh processes. */
@Command(name = "hybrid", description = "Fronts, makespans, start-up and size of the hybrid.")
public final class HybridBenchmark implements Callable<Integer> {
  enum HybridGroup {
    SMALL,
    FRONTS,
    SHAPES,
    WEEKS,
    BUSY,
    BREAKS,
    EMOEA,
    TINY,
    MAKESPAN,
    TRANSPORT,
    TAILLARD,
    JSPLIB,
    DEROUSSI,
    BRANDIMARTE,
    START,
    LARGE
  }

  @Parameters(index = "0", paramLabel = "DATA", description = "The folder of benchmark files.")
  private Path data;

  @Parameters(
      index = "1..*",
      paramLabel = "GROUP",
      description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  private List<HybridGroup> groups = List.of(HybridGroup.values());

  @Option(names = "--seeds", paramLabel = "N", description = "Runs per shop (default: 5).")
  private int seeds = 5;

  @Option(names = "--only", paramLabel = "REGEX", description = "Only shops with such a name.")
  private String only = ".*";

  @Override
  public Integer call() {
    Trials trials = new Trials(new Launcher("./ejsp", ""), seeds);
    // Any build happens here, and so is not measured.
    trials.ejsp().seconds("--version");
    Predicate<String> wanted = Pattern.compile(only).asMatchPredicate();
    PublishedShops shops = new PublishedShops(data);
    FrontTrials fronts = new FrontTrials(trials, shops, wanted);
    MakespanTrials makespans = new MakespanTrials(trials, shops, wanted);
    for (HybridGroup group : groups) {
      switch (group) {
        case SMALL -> fronts.onSmallShops();
        case FRONTS -> fronts.onLargeShops();
        case SHAPES -> fronts.onOtherShapes();
        case WEEKS -> fronts.onWeeks();
        case BUSY -> fronts.besideAnotherProgram();
        case BREAKS -> fronts.withBreaks();
        case EMOEA -> fronts.againstEmoea();
        case TINY -> fronts.againstExhaustiveSearch();
        case MAKESPAN -> makespans.onThePapersShops();
        case TRANSPORT -> makespans.onSet("mk-transport", 30);
        case TAILLARD -> makespans.onTaillard();
        case JSPLIB -> makespans.onJsplib();
        case DEROUSSI -> makespans.onSet("deroussi-norre", 5);
        case BRANDIMARTE -> makespans.onSet("brandimarte", 5);
        case START -> new ClockTrials(trials).ofTheStart(shops.shop("he35"));
        case LARGE -> new ClockTrials(trials).ofLargeShops();
      }
    }
    return 0;
  }
}
