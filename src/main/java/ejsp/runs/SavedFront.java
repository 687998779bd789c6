package ejsp.runs;

import ejsp.command.ValueWords;
import ejsp.report.PowerData;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Picking;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import java.util.List;
import java.util.Objects;

/**
 * What a list of runs says of a saved result.
 *
 * @param seconds how long the run had searched
 * @param best for each objective of the run, its best value in any schedule; none if nothing was
 *     left to plan
 */
public record SavedFront(int schedules, double seconds, List<BestValue> best) {
  /**
   * One objective's best.
   *
   * @param value as in the result's file
   * @param text as people read it, with its unit or as a date
   */
  public record BestValue(String objective, String title, double value, String text) {}

  static SavedFront of(Shop shop, Result result) {
    RunRecord run = Objects.requireNonNull(result.run());
    List<Objectives> points = result.points();
    // Where all work is done, the makespan is only the present time.
    List<Criterion> criteria =
        shop.openJobs().isEmpty() ? List.of() : PowerData.worthShowing(run.criteria(), shop);
    return new SavedFront(
        points.size(),
        run.seconds(),
        criteria.stream().map(each -> best(each, points, new ValueWords(shop))).toList());
  }

  private static BestValue best(Criterion criterion, List<Objectives> points, ValueWords words) {
    double value = points.get(Picking.best(points, criterion)).get(criterion);
    return new BestValue(
        criterion.toString(), words.title(criterion), value, words.measured(criterion, value));
  }
}
