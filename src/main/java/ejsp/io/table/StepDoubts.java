package ejsp.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Warns of step numbers that a lost row or a slip of the finger would explain. */
final class StepDoubts {
  private final List<Route> routes;
  private final Doubts doubts;

  /** The number with which jobs begin, and by how much their steps go up. */
  private final long first;

  private final long stride;

  StepDoubts(List<Route> routes, Reading reading) {
    this.routes = routes;
    doubts = new Doubts(reading, "steps");
    first = routes.stream().mapToLong(route -> route.steps.firstKey()).min().orElse(1);
    long usual =
        Commonest.of(routes.stream().flatMap(StepDoubts::rises)).orElse(Math.max(1, first));
    stride = first > 0 ? Math.min(first, usual) : usual;
  }

  void note() {
    Set<Route> explained = noteChoices();
    boolean startsAnew = startsAnew();
    List<Route> odd =
        routes.stream()
            .filter(route -> skips(route) || (startsAnew && route.steps.firstKey() > first))
            .toList();
    // Many plants leave numbers out as a habit, and plan jobs that are half done.
    boolean isHabit = stride > 1 && 2 * odd.size() > routes.size();
    for (Route route : odd) {
      if (!explained.contains(route) && (!isHabit || route.steps.size() == 1)) {
        doubts.add(
            route.cell,
            "the steps of '%s' are %s; see that none is lost, or stands under a mistyped job"
                .formatted(
                    route.job,
                    Spelling.some(route.steps.keySet().stream().map(String::valueOf).toList())));
      }
    }
    doubts.close();
  }

  /**
   * Warns of choices of machines that may be a step number typed twice, and returns their jobs.
   * Such a slip leaves a gap beside it, or makes a choice that other jobs do not have.
   */
  private Set<Route> noteChoices() {
    Map<Set<String>, Long> uses =
        steps()
            .filter(step -> step.times.size() > 1)
            .collect(Collectors.groupingBy(step -> step.times.keySet(), Collectors.counting()));
    long choices = uses.values().stream().mapToLong(Long::longValue).sum();
    boolean areRare = choices <= Math.max(2, steps().count() / 10);
    Set<String> common = sharedWords(steps().flatMap(step -> step.times.keySet().stream()));
    Map<Set<String>, List<Route>> inARow = visitedInARow();
    Set<Route> noted = new HashSet<>();
    for (Route route : routes) {
      route.steps.forEach(
          (number, step) -> {
            Set<String> machines = step.times.keySet();
            boolean isOdd =
                areRare
                    && uses.getOrDefault(machines, 0L) == 1
                    && common.containsAll(sharedWords(machines.stream()));
            List<Route> others = inARow.getOrDefault(machines, List.of());
            boolean isShortened =
                uses.getOrDefault(machines, 0L) <= others.size()
                    && others.stream()
                        .anyMatch(other -> other.steps.size() == route.steps.size() + 1);
            if (!step.isListedChoice()
                && (isOdd || isShortened || (machines.size() > 1 && bordersAGap(route, number)))) {
              noted.add(route);
              noteChoice(route, number, step);
            }
          });
    }
    return noted;
  }

  /** For each two machines, the jobs that need one right after the other. */
  private Map<Set<String>, List<Route>> visitedInARow() {
    Map<Set<String>, List<Route>> jobs = new HashMap<>();
    for (Route route : routes) {
      Set<String> before = Set.of();
      for (Route.TypedStep step : route.steps.values()) {
        Set<String> now = step.times.keySet();
        if (before.size() == 1 && now.size() == 1 && !before.equals(now)) {
          jobs.computeIfAbsent(
                  Set.of(before.iterator().next(), now.iterator().next()),
                  unused -> new ArrayList<>())
              .add(route);
        }
        before = now;
      }
    }
    return jobs;
  }

  private void noteChoice(Route route, long number, Route.TypedStep step) {
    doubts.add(
        List.copyOf(step.cells.values()).get(1),
        "step %s of '%s' is given more than once, so only one of %s does it; if the job needs each, give them different steps"
            .formatted(number, route.job, Spelling.some(step.times.keySet())));
  }

  private boolean bordersAGap(Route route, long number) {
    Long before = route.steps.lowerKey(number);
    Long after = route.steps.higherKey(number);
    return (before == null ? number == first + stride : number - before == 2 * stride)
        || (after != null && after - number == 2 * stride);
  }

  private boolean skips(Route route) {
    return rises(route).anyMatch(rise -> rise > stride);
  }

  /**
   * Whether each job numbers its steps anew, as opposed to numbers that run on through all jobs.
   */
  private boolean startsAnew() {
    return routes.stream().flatMap(route -> route.steps.keySet().stream()).distinct().count()
        < steps().count();
  }

  private Stream<Route.TypedStep> steps() {
    return routes.stream().flatMap(route -> route.steps.values().stream());
  }

  /** The words that all these names have, such as "lathe" in "Old lathe" and "Lathe 2". */
  private static Set<String> sharedWords(Stream<String> machines) {
    return machines
        .distinct()
        .<Set<String>>map(name -> new HashSet<>(Arrays.asList(StringUtils.split(words(name), ' '))))
        .reduce(
            (shared, words) -> {
              shared.retainAll(words);
              return shared;
            })
        .orElse(Set.of());
  }

  private static String words(String name) {
    return Spelling.key(name).replaceAll("\\P{L}+", " ");
  }

  private static Stream<Long> rises(Route route) {
    List<Long> numbers = List.copyOf(route.steps.keySet());
    return IntStream.range(1, numbers.size()).mapToObj(at -> numbers.get(at) - numbers.get(at - 1));
  }
}
