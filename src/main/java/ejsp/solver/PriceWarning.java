package ejsp.solver;

import ejsp.Internal;
import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import java.util.List;
import java.util.Optional;

/** Says so if schedules run on after the listed prices, since their cost then rests on a guess. */
@Internal
public final class PriceWarning {
  private PriceWarning() {}

  public static Optional<String> of(Shop shop, List<Objectives> points) {
    Tariff tariff = shop.tariff();
    double end = tariff == null ? Double.NaN : tariff.end().orElse(Double.NaN);
    long beyond = points.stream().filter(each -> !Objectives.atMost(each.makespan(), end)).count();
    if (tariff == null || Double.isNaN(end) || beyond == 0 || shop.openJobs().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        ("the prices end at %s, and %s past that, until %s; the last price, %s, is taken to hold on."
                + " Give more prices, or an earlier --deadline")
            .formatted(
                shop.clock().moment(end),
                points.size() == 1
                    ? "the schedule runs"
                    : "%s of the %s schedules %s"
                        .formatted(beyond, points.size(), beyond == 1 ? "runs" : "run"),
                shop.clock()
                    .moment(points.stream().mapToDouble(Objectives::makespan).max().orElseThrow()),
                Numbers.rounded(tariff.prices().get(tariff.prices().size() - 1).price(), 6)));
  }
}
