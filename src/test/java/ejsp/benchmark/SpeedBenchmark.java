package ejsp.benchmark;

import ejsp.evolution.EmoeaParameters;
import ejsp.evolution.EmoeaSolver;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Request;
import ejsp.testing.RandomShops;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine.Command;

/** Evaluations per second on a 20x10 shop with 5 vehicles: the bare decoder, and all of EMOEA. */
@Command(name = "speed", description = "The decoder's rate and allocation, and EMOEA's rate.")
@State(Scope.Thread)
// In a heap of gigabytes the first touch of each page would be measured, and not the code.
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class SpeedBenchmark implements Callable<Integer> {
  private static final int PLANS = 60;
  private static final int EVALUATIONS = 100_000;

  private final Shop shop = Recipe.generate(20, 10, 5, 1);
  private final CompiledShop compiled = new CompiledShop(shop);
  private final Decoder decoder = new Decoder(compiled);
  private final int[][] orders = arrays(Plan::order);
  private final int[][] resources = arrays(Plan::resources);
  private final int[][] levels = arrays(Plan::levels);

  @Override
  public Integer call() throws RunnerException {
    new Runner(
            new OptionsBuilder()
                .include(getClass().getSimpleName())
                .addProfiler(GCProfiler.class)
                .build())
        .run();
    return 0;
  }

  /**
   * As many different plans as a population has, so that the processor cannot learn one by heart.
   */
  @Benchmark
  @OperationsPerInvocation(PLANS)
  public Decoder decoder() {
    for (int plan = 0; plan < PLANS; plan++) {
      decoder.run(orders[plan], resources[plan], levels[plan]);
    }
    return decoder;
  }

  @Benchmark
  @OperationsPerInvocation(EVALUATIONS)
  public Outcome emoea() {
    return new EmoeaSolver(EmoeaParameters.PAPER)
        .solve(Request.of(shop).withEvaluations(EVALUATIONS), Control.unlimited());
  }

  private int[][] arrays(Function<Plan, int[]> part) {
    return IntStream.range(0, PLANS)
        .mapToObj(seed -> part.apply(chromosomePlan(seed)))
        .toArray(int[][]::new);
  }

  /** Each trip directly before its operation, as in EMOEA. Any other order decodes more slowly. */
  private Plan chromosomePlan(int seed) {
    Plan plan = RandomShops.plan(compiled, seed);
    int[] order =
        Arrays.stream(plan.order())
            .filter(task -> !compiled.isOperation[task])
            .flatMap(
                trip ->
                    IntStream.rangeClosed(
                        trip, Math.min(trip + 1, compiled.lastTask(compiled.jobOf[trip]))))
            .toArray();
    return new Plan(order, plan.resources(), plan.levels());
  }
}
