package ejsp.exact;

import ejsp.bounds.QuickBounds;
import ejsp.bounds.Routes;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Query;
import ejsp.exact.model.StandIn;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.solver.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** States what the stages of one solve of a {@link StandIn} prove of the shop as given. */
final class Translation {
  private final Routes given;
  private final StandIn standIn;
  private final Plan plan;
  private final Objectives values;
  private final Function<Query, Answer> solveAsGiven;
  private final Map<Criterion, Double> limits = new TreeMap<>(Criteria.ORDER);

  /**
   * Whether the earlier stages' limits in the stand-in admit every plan that the true limits do.
   */
  private boolean limitsHold = true;

  private boolean optimal = true;

  Translation(Routes given, StandIn standIn, Plan plan, Function<Query, Answer> solveAsGiven) {
    this.given = given;
    this.standIn = standIn;
    this.plan = plan;
    this.solveAsGiven = solveAsGiven;
    values = new Decoder(given.shop).evaluate(plan);
  }

  Lexicographic.Optimum of(Lexicographic.Optimum found) {
    List<Stage> stages = new ArrayList<>();
    found.stages().forEach(stage -> stages.add(next(stage)));
    return new Lexicographic.Optimum(plan, stages, found.argument(), optimal);
  }

  private Stage next(Stage found) {
    Criterion objective = found.criterion();
    double value = values.get(objective);
    double modelValue = Objects.requireNonNull(found.value());
    boolean unchanged = Objectives.same(value, modelValue);
    double gap = modelValue - found.bound();
    double bound = limitsHold ? found.bound() : 0;
    if (limitsHold && gap < standIn.slack(objective)) {
      bound = value - gap;
    } else if (!limitsHold || !unchanged) {
      bound = boundAsGiven(objective, bound);
      // A millionth of a huge value is more than a whole schedule, so no gap at all is allowed.
      optimal &= Objectives.atMost(value, bound);
    }
    optimal &= found.status() == Stage.Status.OPTIMAL;
    limitsHold &= unchanged || standIn.slack(objective) > 0;
    limits.put(objective, value);
    Stage.Status status = optimal ? Stage.Status.OPTIMAL : Stage.Status.FEASIBLE;
    return new Stage(objective, status, value, Math.min(value, bound), found.seconds());
  }

  /**
   * Solves the shop as given. Even that coarse model bounds a huge value better than the stand-in.
   */
  private double boundAsGiven(Criterion objective, double known) {
    double bound =
        solveAsGiven
            .apply(new Query(objective, limits, Double.POSITIVE_INFINITY, known, plan))
            .bound();
    return Math.max(
        bound,
        QuickBounds.of(given, List.of(objective), Double.POSITIVE_INFINITY).value(objective));
  }
}
