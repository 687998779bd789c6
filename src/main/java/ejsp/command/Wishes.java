package ejsp.command;

import ejsp.schedule.Criteria;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What matters in a run, as it was typed.
 *
 * @param objectives null for the shop's own
 */
public record Wishes(@Nullable List<String> objectives, @Nullable String deadline) {
  public Request appliedTo(Request request) {
    Shop shop = request.shop();
    return request
        .withDeadline(deadlineIn(shop))
        .withCriteria(
            objectives == null
                ? Criteria.defaultsFor(shop)
                : objectives.stream().map(Criteria::named).toList());
  }

  private double deadlineIn(Shop shop) {
    String typed = deadline;
    return typed == null
        ? Double.POSITIVE_INFINITY
        : InvalidInputException.at("--deadline", () -> new TypedTimes(shop).moment(typed));
  }
}
