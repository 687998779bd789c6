package ejsp.cli;

import ejsp.shop.Shop;
import ejsp.study.Entrant;
import ejsp.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Compare algorithms by hypervolume and C-metric, with tests of significance.",
    footer = {
      "",
      "Example:",
      "  ejsp study compare instances/6x6x3.json --algorithms emoea,emoea:oblRate=0 \\",
      "    --runs 10 --evaluations 20000 --out ablation"
    })
final class CompareCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SHOP", arity = "1..*", description = "Shops, in any readable format.")
  private List<Path> shopPaths;

  @Option(
      names = "--algorithms",
      paramLabel = "LIST",
      split = ",",
      defaultValue = "emoea,spea2,nsga2,moead",
      description =
          "Two or more of "
              + Algorithms.NAMES
              + "; the first is tested against the others (default: ${DEFAULT-VALUE}). "
              + Algorithms.PARAMETERS)
  private List<String> algorithms;

  @Mixin private StudyOptions studyOptions;
  @Mixin private ShopOptions shopOptions;

  private final Console console;

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Entrant> entrants =
        algorithms.stream().map(text -> Algorithms.entrant(text, Map.of())).toList();
    List<Shop> shops = shopPaths.stream().map(path -> shopOptions.read(path, console)).toList();
    return studyOptions.run(Study.compare(shops, entrants), console);
  }
}
