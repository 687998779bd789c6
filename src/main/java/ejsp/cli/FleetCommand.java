package ejsp.cli;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.study.Entrant;
import ejsp.study.Study;
import ejsp.study.designs.Combinations;
import ejsp.study.designs.Counts;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fleet",
    description = "Solve a shop with each fleet size and number of chargers, and recommend one.",
    footer = {
      "",
      "Example:",
      "  ejsp study fleet instances/6x6x3.json --vehicles 1..6 --time-limit 1 \\",
      "    --out fleet"
    })
final class FleetCommand implements Callable<Integer> {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?");

  @Parameters(paramLabel = "SHOP", description = "The shop, in any readable format.")
  private Path shopPath;

  @Option(
      names = "--vehicles",
      paramLabel = "FROM..TO",
      description =
          "The fleet sizes: the shop's first vehicles, repeating the list if it is shorter. With --chargers it may be one number, or be left out.")
  private @Nullable String vehicles;

  @Option(
      names = "--chargers",
      paramLabel = "FROM..TO",
      description =
          "The numbers of chargers: the shop's first ones, repeating the list if it is shorter. With --vehicles it may be one number.")
  private @Nullable String chargers;

  @Option(names = "--algorithm", paramLabel = "NAME", description = Algorithms.HELP)
  private String algorithm = Algorithms.DEFAULT;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description =
          "Recommend the smallest fleet within this share of the highest hypervolume (default: 0.01).")
  private double tolerance = 0.01;

  @Mixin private FormatOptions format;
  @Mixin private StudyOptions studyOptions;

  private final Console console;

  FleetCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (vehicles == null && chargers == null) {
      throw new InvalidInputException(
          "the study has nothing to vary; give --vehicles, such as 1..10, or --chargers, or both");
    }
    Counts fleets = vehicles == null ? null : counts("--vehicles", vehicles, chargers != null);
    Counts stations = chargers == null ? null : counts("--chargers", chargers, vehicles != null);
    Entrant entrant = Algorithms.entrant(algorithm, Map.of());
    Shop shop = format.read(shopPath, console);
    Counts sizes =
        fleets == null ? new Counts(shop.vehicles().size(), shop.vehicles().size()) : fleets;
    Study study =
        InvalidInputException.at(
            shopPath,
            () ->
                stations == null
                    ? Study.fleet(shop, sizes.from(), sizes.to(), entrant, tolerance)
                    : Study.fleet(new Combinations(shop, sizes, stations), entrant, tolerance));
    return studyOptions.run(study, console);
  }

  private static Counts counts(String flag, String text, boolean mayBeOneNumber) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches() || (range.group(2) == null && !mayBeOneNumber)) {
      throw new InvalidInputException(flag + " is '" + text + "'; give a range, such as 1..10");
    }
    int from = Integer.parseInt(range.group(1));
    return new Counts(from, range.group(2) == null ? from : Integer.parseInt(range.group(2)));
  }
}
