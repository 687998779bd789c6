package ejsp.cli;

import ejsp.exact.cpsat.CpSat;
import ejsp.exact.milp.Milp;
import ejsp.io.OutputFile;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Request;
import ejsp.validation.Agreement;
import ejsp.validation.AgreementTable;
import ejsp.validation.ComparisonTable;
import ejsp.validation.Published;
import ejsp.validation.TitledTable;
import ejsp.validation.Validation;
import ejsp.validation.Validator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description =
        "Hold the exact solvers against the decoder, the checker and EMOEA (the paper's Tables 2 and 3). Each shop gets the whole budget, or 60 seconds.",
    footer = {"", "Example:", "  ejsp validate instances/3x3x2.json --time-limit 30s --out tables"})
final class ValidateCommand implements Callable<Integer> {
  private static final double DEFAULT_SECONDS = 60;

  @Parameters(paramLabel = "SHOP", arity = "1..*", description = "Shops, in any readable format.")
  private List<Path> shopPaths;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write both tables into this folder, as Markdown and CSV.")
  private @Nullable Path out;

  @Option(
      names = "--published",
      paramLabel = "CSV",
      description = "Print these figures beside ours in Table 2.")
  private @Nullable Path publishedPath;

  @Mixin private BudgetOptions budget;
  @Mixin private ShopOptions shopOptions;

  private final Console console;
  private final Validator validator =
      new Validator(List.of(new CpSat(), new Milp()), ExactCommand.heuristic());

  ValidateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Request> requests = shopPaths.stream().map(this::request).toList();
    List<Published> published = publishedPath == null ? List.of() : Published.read(publishedPath);
    if (out != null) {
      prepare(out);
    }
    List<Validation> validations = new ArrayList<>();
    List<String> unscheduled = new ArrayList<>();
    for (int index = 0; index < requests.size() && !console.control().isCancelled(); index++) {
      try {
        validations.add(validate(requests.get(index)));
      } catch (NoScheduleException e) {
        unscheduled.add(
            requests.get(index).shop().name() + ": not validated, since " + e.getMessage());
      }
    }
    show(ComparisonTable.of(validations, published), "table2");
    show(AgreementTable.of(validations), "table3");
    validations.forEach(this::printVerdict);
    unscheduled.forEach(line -> console.out().println(Console.printable(line)));
    boolean interrupted = console.control().isCancelled();
    return unscheduled.isEmpty()
            && validations.stream()
                .allMatch(one -> interrupted ? one.mismatches().isEmpty() : one.passed())
        ? Exit.DONE
        : Exit.FAILED;
  }

  private Request request(Path path) {
    Request request = budget.request(shopOptions.read(path, console));
    return InvalidInputException.at(path, () -> validator.requireSuitable(request));
  }

  private Validation validate(Request request) {
    double limit = budget.seconds(DEFAULT_SECONDS);
    try (ProgressLine line = new ProgressLine(console, request.shop(), request.criteria())) {
      return validator.validate(
          request, console.control().limitedTo(limit).reportingTo(line::show));
    }
  }

  private static void prepare(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InvalidInputException(
          folder + ": cannot make this folder; name a folder that can be written", e);
    }
    for (String name : List.of("table2.md", "table2.csv", "table3.md", "table3.csv")) {
      OutputFile.requireWritable(folder.resolve(name));
    }
  }

  private void show(TitledTable titled, String fileName) {
    TerminalTable table = new TerminalTable(titled.header().toArray(String[]::new));
    titled.lines().stream().skip(1).forEach(cells -> table.add(cells.toArray(String[]::new)));
    console.out().printf("%s%n%s%n%n", titled.title(), titled.note());
    table.print(console.out());
    console.out().println();
    if (out != null) {
      OutputFile.write(out.resolve(fileName + ".md"), titled.markdown());
      OutputFile.write(out.resolve(fileName + ".csv"), titled.csv());
    }
  }

  private void printVerdict(Validation validation) {
    List<String> lines = new ArrayList<>();
    validation.mismatches().forEach(mismatch -> lines.add("MISMATCH: " + mismatch));
    validation.gaps().forEach(gap -> lines.add("not compared: " + gap));
    if (validation.passed()) {
      long count = validation.agreements().stream().filter(Agreement::isComplete).count();
      lines.add("no mismatch in " + Numbers.count(count, "comparison"));
    } else if (validation.mismatches().isEmpty()) {
      lines.add("not validated, since no model finished; allow more time");
    }
    lines.forEach(
        line -> console.out().println(Console.printable(validation.shop().name() + ": " + line)));
  }
}
