package ejsp.cli;

import ejsp.command.Events;
import ejsp.command.RunBudget;
import ejsp.command.RunningSchedule;
import ejsp.io.Excerpt;
import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.replan.Situation;
import ejsp.replan.SteadySolver;
import ejsp.shop.Downtime;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replan",
    description =
        "Plan again from a point in time, after a breakdown or an edit of the shop, and say what changes. Takes 5 seconds unless told otherwise.",
    footer = {
      "",
      "Example:",
      "  ejsp replan instances/week.xlsx plan.xlsx --solution 3 \\",
      "    --now 2027-01-05T10:40 --machine-down Saw=2h --out new.xlsx"
    })
final class ReplanCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "SHOP",
      description = "The shop as it is now, in any readable format.")
  private Path shopPath;

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description = "The result of solve, exact or replan that was running.")
  private Path resultPath;

  @Option(
      names = "--solution",
      paramLabel = "N",
      description =
          "The schedule that was running: its number, from 1 (the default), or 'repaired' for that one of a replan.")
  private @Nullable String solution;

  @Mixin private EventOptions eventOptions;

  @Option(
      names = "--out-shop",
      paramLabel = "FILE",
      description =
          "Write the shop with its new state here: a workbook if it ends in .xlsx, and else JSON.")
  private @Nullable Path outShop;

  @Mixin private SearchOptions searchOptions;
  @Mixin private RunOptions runOptions;
  @Mixin private ShopOptions shopOptions;

  private final Console console;

  ReplanCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Solver search = searchOptions.solver();
    requireNewFiles();
    Situation situation = situation();
    Shop shop = situation.shop();
    Request request =
        searchOptions.limit(
            runOptions.request(shopPath, shop, shopOptions.earlierResults(shopPath, console)));
    Result result =
        runOptions.run(
            new SteadySolver(search, situation.replan()),
            request,
            RunBudget.REPLAN_SECONDS,
            console,
            situation.replan());
    if (outShop != null) {
      ShopFiles.write(shop, outShop);
    }
    Summary.printRun(shop, result, console.out());
    Summary.printPicks(shop, result, console.out());
    ChangeLines changes = new ChangeLines(shop, situation.replan());
    changes.missedDeadline(request).forEach(console.out()::println);
    changes.of(result, request.criteria().get(0)).forEach(console.out()::println);
    BoundLines.of(shop, result, request.criteria()).forEach(console.out()::println);
    runOptions.printFiles(console);
    if (outShop != null) {
      console.out().println("Wrote " + outShop);
    }
    return Exit.DONE;
  }

  private Situation situation() {
    Shop unpriced = shopOptions.readWithoutPrices(shopPath, console);
    Events events = eventOptions.typed();
    double now = events.timeIn(unpriced);
    Shop today = shopOptions.prices().applyTo(unpriced, now, console);
    List<Downtime> downtimes = events.downtimes(today, now);
    RunningSchedule running = new RunningSchedule(solution);
    Excerpt old = ResultFiles.read(resultPath, running::isAt);
    PriceOptions.missingFor(old.result(), today).ifPresent(console::warn);
    return InvalidInputException.at(
        resultPath,
        () ->
            Situation.of(
                today,
                old.result(),
                running.in(old, console::warn),
                now,
                downtimes,
                console::warn));
  }

  /** The old files stay as they are, since the plant may have to go back to them. */
  private void requireNewFiles() {
    List<Path> outputs = runOptions.files();
    for (Path output : outputs) {
      Outputs.requireUsable(output, shopPath, resultPath);
    }
    if (outShop != null) {
      Outputs.requireUsable(outShop, resultPath);
      Outputs.requireUsable(outShop, shopOptions.prices().inputsWith(shopPath));
      ShopFiles.requireWritableAs(outShop);
      for (Path output : outputs) {
        if (Outputs.isSameTarget(output, outShop)) {
          throw new InvalidInputException(
              outShop + ": --out-shop names the file of another output; give each its own");
        }
      }
    }
  }
}
