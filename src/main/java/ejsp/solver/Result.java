package ejsp.solver;

import ejsp.Internal;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of a result file.
 *
 * @param instance the shop's name
 * @param vehicles the fleet size; null if a file from another tool does not state it
 * @param run null if a file from another tool does not state it
 * @param solutions sorted by makespan, with no dominated or repeated point
 * @param warnings what a person should know before relying on the schedules
 * @param version that of the file format; it is raised to what the content needs
 * @param replan what the run started from if it was a replan, or null
 */
public record Result(
    String instance,
    @Nullable Integer vehicles,
    @Nullable RunRecord run,
    Proof proof,
    List<Schedule> solutions,
    List<String> warnings,
    @Internal int version,
    @Internal @Nullable Replan replan) {
  @Internal
  public Result {
    solutions = List.copyOf(solutions);
    warnings = List.copyOf(warnings);
    version = Math.max(version, versionFor(run, proof, solutions));
  }

  /** A result in the oldest format that holds it. */
  public Result(
      String instance,
      @Nullable Integer vehicles,
      @Nullable RunRecord run,
      Proof proof,
      List<Schedule> solutions,
      List<String> warnings) {
    this(instance, vehicles, run, proof, solutions, warnings, 1, null);
  }

  /** A result without warnings. */
  public Result(
      String instance,
      @Nullable Integer vehicles,
      @Nullable RunRecord run,
      Proof proof,
      List<Schedule> solutions) {
    this(instance, vehicles, run, proof, solutions, List.of());
  }

  /** The same result with these warnings after its own, and each warning once. */
  public Result withWarnings(List<String> further) {
    List<String> all = Stream.concat(warnings.stream(), further.stream()).distinct().toList();
    return new Result(instance, vehicles, run, proof, solutions, all, version, replan);
  }

  /** The same result as that of a replan. */
  @Internal
  public Result withReplan(@Nullable Replan replan) {
    return new Result(instance, vehicles, run, proof, solutions, warnings, version, replan);
  }

  /**
   * The shop to which the schedules belong. For a replan it has that replan's state and downtimes.
   */
  public Shop shopFrom(Shop shop) {
    return replan == null ? shop : replan.appliedTo(shop);
  }

  /** For a replan: the old schedule, pushed back where it had to be. A solution may dominate it. */
  public Optional<Schedule> repaired() {
    return Optional.ofNullable(replan).map(Replan::repaired);
  }

  public List<Objectives> points() {
    return solutions.stream().map(Schedule::objectives).toList();
  }

  /** Version 1 knows the paper's objectives alone. */
  private static int versionFor(@Nullable RunRecord run, Proof proof, List<Schedule> solutions) {
    List<Criterion> named = new ArrayList<>(proof.lowerBounds().keySet());
    proof.stages().forEach(stage -> named.add(stage.criterion()));
    solutions.forEach(schedule -> named.addAll(schedule.objectives().criteria()));
    if (run != null) {
      named.addAll(run.criteria());
    }
    return Criteria.PAPER.containsAll(named) ? 1 : 2;
  }
}
