package ejsp.benchmark;

import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import ejsp.solver.Control;
import ejsp.solver.Progress;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs solvers once per seed, and prints rows of a Markdown table. */
record Trials(int seeds, double timeFactor) {
  /** One result per seed. Each run ends early if its makespan reaches {@code optimum}. */
  List<Result> run(Solver solver, Request request, double seconds, double optimum) {
    List<Result> results = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      Control control = Control.unlimited().limitedTo(seconds * timeFactor);
      Consumer<Progress> stopAtOptimum =
          progress -> {
            if (Objectives.atMost(progress.best().makespan(), optimum)) {
              control.cancel();
            }
          };
      results.add(Runner.run(solver, request.withSeed(seed), control.reportingTo(stopAtOptimum)));
    }
    return results;
  }

  List<Result> run(Solver solver, Request request, double seconds) {
    return run(solver, request, seconds, -1);
  }

  static <T> double median(List<T> results, ToDoubleFunction<T> measure) {
    double[] values = results.stream().mapToDouble(measure).sorted().toArray();
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  static double makespan(Result result) {
    return result.points().get(0).makespan();
  }

  static void header(String... titles) {
    System.out.println();
    row((Object[]) titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells)
            .map(
                cell ->
                    cell instanceof Double number ? Numbers.rounded(number, 3) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
