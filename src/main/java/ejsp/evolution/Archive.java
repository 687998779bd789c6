package ejsp.evolution;

import ejsp.front.Front;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.solver.Progress;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;

/** The external archive of section 4.6. It also holds seeds, which may have no chromosome. */
final class Archive {
  private record Entry(@Nullable Solution solution, Supplier<Schedule> schedule) {}

  private final ShopProblem problem;
  private final int capacity;
  private final Front<Entry> front;

  Archive(ShopProblem problem, int capacity) {
    this.problem = problem;
    this.capacity = capacity;
    front = new Front<>(problem.objectives());
  }

  void offer(Solution solution, Objectives values) {
    front.offer(values, () -> new Entry(solution, () -> problem.schedule(solution)));
  }

  void seed(Schedule start) {
    Schedule tight = problem.withoutSlack(start);
    front.seed(tight.objectives(), new Entry(null, () -> tight));
  }

  void prune() {
    front.prune(capacity);
  }

  /** The members that the algorithm found itself. */
  List<Solution> solutions() {
    return front.sorted().stream().flatMap(entry -> Stream.ofNullable(entry.solution)).toList();
  }

  List<Schedule> schedules() {
    return front.sorted().stream().map(entry -> entry.schedule.get()).toList();
  }

  Progress progress(long evaluations) {
    return new Progress("evolving", evaluations, front.size(), front.ideal());
  }
}
