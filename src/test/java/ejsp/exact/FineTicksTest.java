package ejsp.exact;

import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.cpsat.CpSat;
import ejsp.hybrid.HybridSolver;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** With billions of ticks, CP-SAT's default presolve cuts off the optima of shops like this one. */
class FineTicksTest {
  /** By job, operation and machine. A machine with 0 cannot do it. */
  private static final double[][][] TIMES = {
    {{10, 29, 22}},
    {{18, 5, 5}, {0, 4, 0}},
    {{5, 0, 2}},
    {{5, 4, 1}, {0, 13, 0}},
    {{0, 4, 0}, {16, 11, 5}}
  };

  private static final double[] FIRST_SETUPS = {11, 8, 2};
  private static final double[] SETUPS = {1, 0, 7};

  @Test
  void noProvenMakespanIsAboveOneThatASearchFinds() {
    for (int seed = 0; seed < 40; seed++) {
      Request request = Request.of(shop(new Random(seed))).withCriteria(List.of(MAKESPAN));
      Result found =
          Runner.run(
              HybridSolver.withoutProofs(), request.withEvaluations(5000), Control.unlimited());

      Result proven = Solving.optimum(new CpSat(), request.withSeed(seed));

      assertThat(proven.proof().lowerBounds().get(MAKESPAN))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(found.points().get(0).makespan() + 1e-9);
    }
  }

  private static Shop shop(Random random) {
    List<Machine> machines =
        IntStream.range(0, SETUPS.length).mapToObj(at -> machine(at, random)).toList();
    List<Job> jobs = IntStream.range(0, TIMES.length).mapToObj(at -> job(at, random)).toList();
    return new Shop("fine", jobs, machines, List.of(), null);
  }

  private static Machine machine(int index, Random random) {
    double first = blurred(FIRST_SETUPS[index], random);
    double later = blurred(SETUPS[index], random);
    double[][] between = new double[TIMES.length][TIMES.length];
    Arrays.stream(between).forEach(row -> Arrays.fill(row, later));
    Setups setups = new Setups(Collections.nCopies(TIMES.length, first), Matrix.of(between));
    return new Machine("M" + index, "M" + index, Speed.DEFAULT, 0, 0, setups);
  }

  private static Job job(int index, Random random) {
    return new Job(
        "J" + index, 0, Arrays.stream(TIMES[index]).map(each -> operation(each, random)).toList());
  }

  private static Operation operation(double[] byMachine, Random random) {
    Map<String, Double> times = new TreeMap<>();
    for (int machine = 0; machine < byMachine.length; machine++) {
      if (byMachine[machine] > 0) {
        times.put("M" + machine, blurred(byMachine[machine], random));
      }
    }
    return new Operation(times);
  }

  private static double blurred(double time, Random random) {
    return time * (0.9 + 0.2 * random.nextDouble());
  }
}
