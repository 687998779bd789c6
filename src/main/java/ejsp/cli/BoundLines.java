package ejsp.cli;

import ejsp.command.ValueWords;
import ejsp.exact.Prover;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Says how far a result's best values may be from the optimum. */
final class BoundLines {
  private BoundLines() {}

  /** A line for each of these criteria about which something is proven. */
  static List<String> of(Shop shop, Result result, List<Criterion> criteria) {
    List<String> lines = new ArrayList<>();
    boolean hasGap = false;
    boolean hasBound = false;
    for (Criterion criterion : criteria) {
      Optional<String> perfect = LateJobs.perfectScore(criterion, shop, result);
      Double bound = result.proof().lowerBounds().get(criterion);
      if (perfect.isPresent()) {
        lines.add(perfect.get());
      } else if (bound != null) {
        double best = best(result, criterion);
        lines.add(
            line(
                criterion,
                best,
                bound,
                result.proof().arguments().get(criterion),
                new ValueWords(shop)));
        hasGap |= !Objectives.atMost(best, bound);
        hasBound = true;
      }
    }
    if (hasBound) {
      givenDeadline(shop, result).ifPresent(lines::add);
    }
    if (hasGap && Prover.isWorthTrying(new CompiledShop(shop), Objective.MAKESPAN)) {
      lines.add("On a shop of this size, 'ejsp exact' may narrow the gap.");
    }
    return lines;
  }

  /** Names the argument that gave a criterion's bound, unless that meets the best value. */
  static Optional<String> source(Shop shop, Result result, Criterion criterion) {
    Proof proof = result.proof();
    return Optional.ofNullable(proof.arguments().get(criterion))
        .filter(
            name ->
                !Objectives.atMost(best(result, criterion), proof.namedBounds().value(criterion)))
        .map(
            name ->
                "The bound on %s is shown by: %s."
                    .formatted(new ValueWords(shop).title(criterion), name));
  }

  /** Says for which schedules the bounds hold, if the run had a deadline. */
  static Optional<String> givenDeadline(Shop shop, Result result) {
    return Stream.ofNullable(result.run())
        .flatMapToDouble(run -> run.deadline().stream())
        .mapToObj(
            time -> "Bounds and proofs hold given the deadline, " + shop.clock().moment(time) + ".")
        .findFirst();
  }

  private static double best(Result result, Criterion criterion) {
    return result.points().stream().mapToDouble(point -> point.get(criterion)).min().orElseThrow();
  }

  private static String line(
      Criterion criterion, double best, double bound, @Nullable String argument, ValueWords words) {
    String title = words.title(criterion);
    boolean isDate = words.hasDates() && criterion == Objective.MAKESPAN;
    if (Objectives.atMost(best, bound)) {
      return "%s %s is optimal."
          .formatted(StringUtils.capitalize(title), words.value(criterion, best));
    }
    if (Objectives.same(bound, 0)) {
      return "It is not known how much %s is possible."
          .formatted(isDate ? "earlier a finish" : "less " + title);
    }
    // The bound is rounded down and the gap up, so that neither claims more than is proven.
    double inUnit = Math.floor(100 * bound * criterion.unitFactor(words.shop().units())) / 100;
    return "No %s can be %s %s: a gap of %s%%.%s"
        .formatted(
            title,
            isDate ? "before" : "below",
            words.boundOnClock(criterion, bound).orElse(ValueWords.number(inUnit)),
            ValueWords.number(Math.ceil(1e4 * Stage.gap(best, bound)) / 100),
            argument == null ? "" : " Shown by: " + argument + ".");
  }
}
