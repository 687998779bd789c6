package ejsp.study.designs;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.shop.Shop;
import ejsp.shop.WallClock;
import ejsp.study.TextTable.Cell;
import ejsp.study.statistics.Sample;
import java.util.List;
import java.util.Optional;

/** How a study's tables and plots show objectives: on the clock if all its shops have a start. */
record Wording(List<Shop> shops) {
  String title(Criterion criterion) {
    List<String> titles = shops.stream().map(criterion::titleOnClock).distinct().toList();
    return hasDates() && titles.size() == 1 ? titles.get(0) : criterion.title();
  }

  String title(Measure measure) {
    return measure.title(title(measure.criterion()));
  }

  /** What to add to the title of a plot's axis, whose numbers stay the shop's own. */
  String scale(Criterion criterion, Shop shop) {
    if (!hasDates()) {
      return "";
    }
    if (criterion == Objective.ENERGY || criterion == Criteria.COST) {
      return unit(criterion, shop).map(unit -> " (" + unit + ")").orElse("");
    }
    String origin = criterion == Objective.MAKESPAN ? " from the start" : "";
    return " (" + shop.clock().unit() + origin + ")";
  }

  /** The mean, and the standard deviation in brackets. */
  Cell cell(Criterion criterion, Sample sample, Shop shop) {
    WallClock clock = shop.clock();
    Cell numbers = Figures.ofAnySize(sample);
    if (!hasDates() || sample.count() == 0) {
      return numbers;
    }
    String deviation = sample.count() < 2 ? "" : " (" + clock.duration(sample.deviation()) + ")";
    return Cell.of(
        criterion
            .onClock(sample.mean(), clock)
            .map(mean -> mean + deviation)
            .orElse(numbers.text() + unit(criterion, shop).map(unit -> " " + unit).orElse("")));
  }

  /** For what is no time. A study keeps energy as power times time, as its files do. */
  private static Optional<String> unit(Criterion criterion, Shop shop) {
    if (criterion != Objective.ENERGY) {
      return Optional.ofNullable(criterion.unit(shop));
    }
    return Optional.ofNullable(shop.units().power())
        .map(power -> power + " " + shop.clock().unit());
  }

  private boolean hasDates() {
    return shops.stream().allMatch(shop -> shop.start() != null);
  }
}
