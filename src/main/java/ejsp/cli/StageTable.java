package ejsp.cli;

import ejsp.command.ValueWords;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.solver.Stage;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;

/** The stages of an exact solve, each with its value and its bound. */
final class StageTable {
  private StageTable() {}

  static void print(Shop shop, List<Stage> stages, PrintWriter out) {
    ValueWords words = new ValueWords(shop);
    TerminalTable table = new TerminalTable("stage", "status", "value", "bound", "gap", "seconds");
    for (Stage stage : stages) {
      Criterion criterion = stage.criterion();
      double value = Objects.requireNonNull(stage.value());
      table.add(
          words.heading(words.name(criterion), criterion),
          stage.status().name(),
          words.value(criterion, value),
          words
              .boundOnClock(criterion, stage.bound())
              .filter(roundedDown -> !Objectives.atMost(value, stage.bound()))
              .orElseGet(() -> words.value(criterion, stage.bound())),
          ValueWords.number(100 * Stage.gap(value, stage.bound())) + "%",
          ValueWords.number(stage.seconds()));
    }
    out.println();
    table.print(out);
  }
}
