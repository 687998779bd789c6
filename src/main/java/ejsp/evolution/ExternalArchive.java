package ejsp.evolution;

import ejsp.front.Front;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.solver.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;

/**
 * The best schedules so far: the external archive of the paper's section 4.6. It also holds the
 * schedules that a run starts from, which may have no chromosome.
 */
final class ExternalArchive {
  private record Archived(@Nullable Solution solution, Supplier<Schedule> schedule) {}

  private final ShopProblem problem;
  private final int capacity;
  private final Front<Archived> front;

  ExternalArchive(ShopProblem problem, int capacity) {
    this.problem = problem;
    this.capacity = capacity;
    front = new Front<>(problem.criteria());
  }

  /** A plan without a schedule, or past the deadline, stays out, so the archive may be empty. */
  void offer(Solution solution, Objectives values) {
    if (values.exist()) {
      front.offer(values, () -> new Archived(solution, () -> problem.schedule(solution)));
    }
  }

  void seed(Schedule start) {
    Schedule tight = problem.withoutSlack(start);
    if (problem.withinDeadline(tight.objectives()).exist()) {
      front.seed(tight.objectives(), new Archived(null, () -> tight));
    }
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

  Optional<Progress> progress(long evaluations) {
    return front.size() == 0
        ? Optional.empty()
        : Optional.of(new Progress("evolving", evaluations, front.size(), front.ideal()));
  }
}
