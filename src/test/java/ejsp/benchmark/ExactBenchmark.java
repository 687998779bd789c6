package ejsp.benchmark;

import ejsp.exact.ExactSolver;
import ejsp.hybrid.HybridSolver;
import ejsp.schedule.Objective;
import ejsp.shop.Numbers;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.solver.Stage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The exact solvers on the public benchmark files, as a Markdown table with a row per run. */
@Command(name = "exact", description = "Proofs of the exact solvers on the public shops.")
public final class ExactBenchmark implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "DATA", description = "The folder of benchmark files.")
  private Path data;

  @Parameters(
      index = "1..*",
      paramLabel = "GROUP",
      description = "Any of stages, makespan, bilge, deroussi, jsplib and milp (default: all).")
  private List<String> groups = Arrays.stream(ExactTargets.Group.values()).map(Enum::name).toList();

  @Option(names = "--only", paramLabel = "REGEX", description = "Only shops with such a name.")
  private String only = ".*";

  @Option(
      names = "--at-most",
      paramLabel = "SECONDS",
      description = "Cut longer time limits to this.")
  private int atMost = Integer.MAX_VALUE;

  @Override
  public Integer call() {
    ExactTargets all = new ExactTargets(data);
    List<ExactTargets.Target> targets =
        groups.stream()
            .flatMap(group -> all.of(ExactTargets.Group.valueOf(group.toUpperCase(Locale.ROOT))))
            .filter(target -> target.name().matches(only))
            .toList();
    System.out.println(
        "| Shop | Solver | Target | Limit (s) | Values | Stages proven | Makespan bound | Seconds | Met |");
    System.out.println("|---".repeat(9) + "|");
    long met = targets.stream().filter(this::run).count();
    System.out.println("\nMet: " + met + " of " + targets.size() + ".");
    return met == targets.size() ? 0 : 1;
  }

  private boolean run(ExactTargets.Target target) {
    int seconds = Math.min(target.seconds(), atMost);
    Result result =
        Runner.run(
            ExactSolver.lexicographic(target.model(), HybridSolver.withoutProofs()),
            Request.of(target.shop()).withObjectives(Objective.ALL.subList(0, target.stages())),
            Control.unlimited().limitedTo(seconds));
    List<Stage> stages = result.proof().stages();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %d | %s | %d of %d | %s | %.1f | %s |%n",
        target.name(),
        target.model().name(),
        demand(target),
        seconds,
        numbers(stages.stream().map(Stage::value).toList()),
        stages.stream().filter(stage -> stage.status() == Stage.Status.OPTIMAL).count(),
        stages.size(),
        Numbers.rounded(stages.get(0).bound(), 2),
        result.run().seconds(),
        target.isMetBy(result) ? "yes" : "no");
    return target.isMetBy(result);
  }

  private static String demand(ExactTargets.Target target) {
    if (target.known().isEmpty()) {
      return "prove";
    }
    return target.demand().name().toLowerCase(Locale.ROOT) + " " + numbers(target.known());
  }

  private static String numbers(List<Double> values) {
    return values.stream()
        .map(value -> Numbers.rounded(value, 2))
        .collect(Collectors.joining(", "));
  }
}
