package ejsp.cli;

import ejsp.exact.MakespanProver;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.shop.Units;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Says how far a result's best values may be from the optimum. */
final class BoundLines {
  private BoundLines() {}

  /** A line for each of these criteria about which something is proven. */
  static List<String> of(Shop shop, Result result, List<Criterion> criteria) {
    List<String> lines = new ArrayList<>();
    boolean hasGap = false;
    for (Criterion criterion : criteria) {
      Optional<String> perfect = LateJobs.perfectScore(criterion, shop, result);
      Double bound = result.proof().lowerBounds().get(criterion);
      if (perfect.isPresent()) {
        lines.add(perfect.get());
      } else if (bound != null) {
        double best = best(result, criterion);
        lines.add(line(criterion, best, bound, shop.units()));
        hasGap |= !Objectives.atMost(best, bound);
      }
    }
    if (hasGap && MakespanProver.isWorthTrying(new CompiledShop(shop))) {
      lines.add("On a shop of this size, 'ejsp exact' may narrow the gap.");
    }
    return lines;
  }

  private static double best(Result result, Criterion criterion) {
    return result.points().stream().mapToDouble(point -> point.get(criterion)).min().orElseThrow();
  }

  private static String line(Criterion criterion, double best, double bound, Units units) {
    String title = criterion.title();
    if (Objectives.atMost(best, bound)) {
      return "%s %s is optimal."
          .formatted(StringUtils.capitalize(title), Summary.value(criterion, best, units));
    }
    if (Objectives.atMost(bound, 0)) {
      return "It is not known how much less %s is possible.".formatted(title);
    }
    // The bound is rounded down and the gap up, so that neither claims more than is proven.
    return "No %s can be below %s: a gap of %s%%."
        .formatted(
            title,
            Summary.number(Math.floor(100 * bound * criterion.unitFactor(units)) / 100),
            Summary.number(Math.ceil(1e4 * Stage.gap(best, bound)) / 100));
  }
}
