package ejsp.cli;

import ejsp.command.ResultCheck;
import ejsp.io.ResultStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Check every schedule of a result against the rules, and recompute its values.",
    footer = {"", "Example:", "  ejsp check instances/example.json result.json"})
final class CheckCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "SHOP", description = "The shop, in any readable format.")
  private Path shopPath;

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description = "A result of solve or exact, or JSON from another tool.")
  private Path resultPath;

  @Mixin private ShopOptions shopOptions;

  private final Console console;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    ResultStream stream = new ResultStream(resultPath);
    ResultCheck check =
        new ResultCheck(shopOptions.readFor(stream.head(), shopPath, console), stream);
    check.notes().forEach(note -> console.note(resultPath + ": " + note));
    check.faults().forEach(fault -> console.out().println(Console.printable(fault)));
    console.out().println(resultPath + ": " + check.summary());
    return check.faults().isEmpty() ? Exit.DONE : Exit.FAILED;
  }
}
