package ejsp.replan;

import ejsp.plan.OpenHours;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks again at the operations that were running at the last replan. Its state has them as done,
 * but one may since have turned out longer, or its machine may have broken down under it.
 */
final class UnderWay {
  /** The past, with the new ends. */
  final List<Processing> kept = new ArrayList<>();

  /** Those that have met an outage, and have to be done again. */
  final List<Processing> abandoned = new ArrayList<>();

  private final Shop shop;
  private final Parts parts;
  private final OpenHours[] hours;
  private final Standing standing;

  /** The shop has the last replan's state. */
  UnderWay(Shop shop, Parts parts, List<Processing> past) {
    this.shop = shop;
    this.parts = parts;
    hours = OpenHours.byResource(shop);
    standing = new Standing(shop, parts);
    for (Processing entry : past) {
      if (Objectives.atMost(entry.end(), shop.standing().now()) || parts.work(entry).isEmpty()) {
        kept.add(entry);
      } else {
        revise(entry);
      }
    }
  }

  State state() {
    return standing.at(shop.standing().now());
  }

  /** Those of the abandoned operations, which were not in vain. */
  List<Processing> setups() {
    return abandoned.stream().map(entry -> entry.setupAlone(entry.start())).toList();
  }

  private void revise(Processing entry) {
    OpenHours open = hours[parts.machine(entry.machine())];
    double end = open.after(entry.start(), parts.work(entry).orElseThrow());
    if (Double.isNaN(open.outageEndWithin(entry.start(), end))) {
      Processing revised =
          new Processing(
              entry.job(),
              entry.step(),
              entry.machine(),
              entry.speed(),
              entry.setupStart(),
              entry.start(),
              end);
      standing.process(revised);
      kept.add(revised);
    } else {
      standing.abandon(entry);
      abandoned.add(entry);
    }
  }
}
