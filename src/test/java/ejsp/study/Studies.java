package ejsp.study;

import ejsp.evolution.EmoeaParameters;
import ejsp.evolution.EmoeaSolver;
import ejsp.schedule.Criterion;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Request;
import ejsp.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Small studies for tests, and solvers such as a library user might enter. */
public final class Studies {
  public static final List<Shop> SHOPS =
      List.of(Recipe.generate(3, 3, 2, 1), Recipe.generate(4, 3, 2, 1));
  public static final Entrant EMOEA =
      Entrant.of("emoea", () -> new EmoeaSolver(EmoeaParameters.PAPER));

  private Studies() {}

  /** EMOEA without OBL, which does something else first. */
  public static Solver after(Consumer<Request> action) {
    return new Solver() {
      @Override
      public String name() {
        return "own";
      }

      @Override
      public Map<String, Object> parameters() {
        return Map.of("depth", 3L);
      }

      @Override
      public Outcome solve(Request request, Control control) {
        action.accept(request);
        return new EmoeaSolver(new EmoeaParameters(20, 0.8, 0.5, 0)).solve(request, control);
      }
    };
  }

  /** EMOEA against the given solver. */
  public static Study against(Entrant.Factory own) {
    return Study.compare(SHOPS, List.of(EMOEA, Entrant.of("own", own)));
  }

  /** It throws on the larger shop. */
  public static Study failing() {
    return against(
        () ->
            after(
                request -> {
                  if (request.shop().jobs().size() == 4) {
                    throw new AssertionError("out of ideas");
                  }
                }));
  }

  /** Runs of 300 evaluations, with seed 1. */
  public static Settings settings(int runs, List<Criterion> criteria) {
    return new Settings(runs, 300, Double.POSITIVE_INFINITY, 1, 100, criteria);
  }

  /** Copies the study folder that is kept of a format, such as "version1". */
  static Path copyOfSample(String version, Path copy) throws IOException {
    Path sample = Path.of("src/test/resources", version, "study");
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(sample.relativize(file)));
      }
    }
    return copy;
  }

  public static StudyResult run(Study study, int runs, Path folder, Workers workers) {
    return study.run(
        Settings.ofEvaluations(runs, 300), folder, workers, Control.unlimited(), progress -> {});
  }
}
