package ejsp.cli;

import ejsp.shop.Shop;
import ejsp.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tune",
    description = "Find the effect of N, CR, MR and r with the Taguchi design's 25 settings.",
    footer = {
      "",
      "Example:",
      "  ejsp study tune instances/6x6x3.json --evaluations 20000 --out tuning"
    })
final class TuneCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SHOP", arity = "1..*", description = "Shops, in any readable format.")
  private List<Path> shopPaths;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "emoea (the default), nsga2, spea2 or moead.")
  private String algorithm = "emoea";

  @Mixin private StudyOptions studyOptions;
  @Mixin private ShopOptions shopOptions;

  private final Console console;

  TuneCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Shop> shops = shopPaths.stream().map(path -> shopOptions.read(path, console)).toList();
    return studyOptions.run(
        Study.tune(shops, values -> Algorithms.entrant(algorithm, values)), console);
  }
}
