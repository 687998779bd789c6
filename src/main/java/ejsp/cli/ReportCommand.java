package ejsp.cli;

import ejsp.io.OutputFile;
import ejsp.io.ResultFiles;
import ejsp.report.CheckedResult;
import ejsp.report.Export;
import ejsp.report.PickNames;
import ejsp.report.Report;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = "Write results as an interactive page, a workbook, a chart or a table.",
    footer = {
      "%nExample:",
      "  ejsp report instances/example.json result.json --out report.html",
      "  ejsp report instances/example.json result.json --pick fastest --out work.csv"
    })
final class ReportCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "SHOP", description = "The shop, in any readable format.")
  private Path shopPath;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "RESULT",
      description = "A result of solve or exact. The fronts of several are overlaid.")
  private List<Path> resultPaths = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The page (.html), a workbook (.xlsx), a chart (.svg) or a table (.csv).")
  private Path out;

  @Option(
      names = "--pick",
      paramLabel = "WHICH",
      completionCandidates = PickNames.class,
      description =
          "The schedule: ${COMPLETION-CANDIDATES}, or its number. 2:17 is schedule 17 of the"
              + " second result. Default: balanced, or most-punctual if jobs have due times.")
  private @Nullable String pick;

  @Option(
      names = "--show",
      paramLabel = "WHAT",
      description =
          "In an SVG: gantt (the default), front, energy, power, usage or battery."
              + " In a CSV: schedule (the default), front, jobs, shifts, or for a replan changes.")
  private @Nullable String show;

  @Mixin private ShopOptions shopOptions;

  private final Console console;

  ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Optional<Export> export = export();
    Outputs.requireUsable(out, shopOptions.prices().inputsWith(shopPath));
    Outputs.requireUsable(out, resultPaths.toArray(Path[]::new));
    List<CheckedResult> checked = new ArrayList<>();
    Result last = null;
    for (Path path : resultPaths) {
      last = ResultFiles.read(path);
      checked.add(checked(last, path));
    }
    Report report = picked(Report.of(checked));
    if (Outputs.isWorkbook(out)) {
      ResultFiles.writeWorkbook(report.worksheets(), checked.size() == 1 ? last : null, out);
    } else {
      OutputFile.write(
          out,
          export
              .map(file -> InvalidInputException.at("--show", () -> report.export(file)))
              .orElseGet(report::page));
    }
    console.out().println("Wrote " + out);
    return Exit.DONE;
  }

  private Report picked(Report report) {
    String name = pick;
    return name == null
        ? report.selectingDefault()
        : InvalidInputException.at("--pick", () -> report.selecting(name));
  }

  /** The chart or table that the flags ask for. Empty for the page and the workbook. */
  private Optional<Export> export() {
    if (Outputs.isPage(out) || Outputs.isWorkbook(out)) {
      if (show != null) {
        throw new InvalidInputException(
            "--show is for .svg and .csv; the page shows everything, and a workbook all tables");
      }
      return Optional.empty();
    }
    List<Export> offered =
        Arrays.stream(Export.values())
            .filter(export -> export.fileName().endsWith("." + Outputs.extension(out)))
            .toList();
    if (offered.isEmpty()) {
      throw new InvalidInputException(
          out + ": the name must end in .html, .svg or .csv, or in .xlsx");
    }
    return Optional.of(
        offered.stream()
            .filter(export -> show == null || export.content().equalsIgnoreCase(show))
            .findFirst()
            .orElseThrow(() -> notAmong(offered)));
  }

  private InvalidInputException notAmong(List<Export> offered) {
    String choices = offered.stream().map(Export::content).collect(Collectors.joining(", "));
    return new InvalidInputException(
        "--show: " + out + " cannot show '" + show + "'; use one of " + choices);
  }

  private CheckedResult checked(Result stated, Path path) {
    Shop shop = shopOptions.readFor(stated, shopPath, console);
    Result result = stated.withWarnings(console.warnings());
    return InvalidInputException.at(path, () -> new CheckedResult(label(path), shop, result));
  }

  /** The file's name, with as many of its folders as it takes to tell it from the others. */
  private String label(Path path) {
    for (int first = path.getNameCount() - 1; first >= 0; first--) {
      Path tail = path.subpath(first, path.getNameCount());
      if (resultPaths.stream().allMatch(other -> other.equals(path) || !other.endsWith(tail))) {
        return tail.toString();
      }
    }
    return path.toString();
  }
}
