package ejsp.replan;

import ejsp.shop.Downtime;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import java.util.ArrayList;
import java.util.List;

/** The downtimes of all replans so far, and the shop that has them as outages. */
final class Downtimes {
  private final List<Downtime> all = new ArrayList<>();
  private Shop shop;

  Downtimes(Shop today, List<Downtime> earlier) {
    shop = today;
    earlier.stream().filter(each -> each.isKnownIn(today)).forEach(this::add);
  }

  /**
   * The latest word on a machine or vehicle holds, so an earlier downtime ends where this starts.
   */
  void report(Downtime latest) {
    latest.requireKnownIn(shop);
    double now = latest.time().from();
    for (Downtime earlier : List.copyOf(all)) {
      Stretch time = earlier.time();
      if (earlier.isOfSameResource(latest) && time.to() > now) {
        all.remove(earlier);
        shop = earlier.takenFrom(shop);
        add(
            new Downtime(
                earlier.isMachine(), earlier.id(), new Stretch(Math.min(time.from(), now), now)));
      }
    }
    add(latest);
  }

  List<Downtime> all() {
    return all;
  }

  Shop shop() {
    return shop;
  }

  private void add(Downtime downtime) {
    if (downtime.time().length() > 0) {
      all.add(downtime);
      shop = downtime.addedTo(shop);
    }
  }
}
