package ejsp.replan;

import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import ejsp.shop.Downtime;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warnings about what a replan has had to assume. */
final class ReplanDoubts {
  private static final int MOST_NAMED = 10;

  private ReplanDoubts() {}

  static List<String> of(History history, Result old, List<Downtime> reported) {
    List<String> doubts = new ArrayList<>();
    addFleet(history, old, doubts);
    reported.forEach(downtime -> addBusy(history, downtime, doubts));
    addRepeated(reported, doubts);
    return doubts;
  }

  /** Deleting an order is how it is cancelled, but an older file looks just the same. */
  static Optional<String> ofDroppedJobs(Shop shop, Tasks running, double now) {
    Parts parts = new Parts(shop);
    List<String> dropped =
        Stream.concat(
                running.operations().stream().filter(each -> each.end() > now).map(Processing::job),
                running.transports().stream()
                    .filter(each -> each.dropoff() > now)
                    .map(Transport::job))
            .filter(job -> !parts.has(job))
            .distinct()
            .sorted()
            .toList();
    if (dropped.isEmpty()) {
      return Optional.empty();
    }
    String more =
        dropped.size() > MOST_NAMED ? " and " + (dropped.size() - MOST_NAMED) + " more" : "";
    return Optional.of(
        "unfinished work that the shop no longer has is taken as cancelled, and counts in no figure: "
            + dropped.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
            + more);
  }

  private static void addRepeated(List<Downtime> reported, List<String> doubts) {
    reported.stream()
        .filter(each -> reported.stream().filter(each::isOfSameResource).count() > 1)
        .map(
            each ->
                "%s %s is reported more than once, and only the last counts"
                    .formatted(each.kind(), each.id()))
        .distinct()
        .forEach(doubts::add);
  }

  /** A fleet that differs may be an edit, or a run with another fleet size. */
  private static void addFleet(History history, Result old, List<String> doubts) {
    Shop shop = history.shop();
    Parts parts = new Parts(shop);
    List<String> gone =
        history.planned().transports().stream()
            .map(Transport::vehicle)
            .distinct()
            .filter(id -> parts.vehicle(id) < 0)
            .sorted()
            .toList();
    int fleet = Objects.requireNonNullElse(old.vehicles(), 0);
    boolean canResize = fleet > 0 && !shop.vehicles().isEmpty() && fleet != shop.vehicles().size();
    String remedy = canResize ? "; if that is not meant, give --vehicles " + fleet : "";
    if (!gone.isEmpty()) {
      doubts.add(
          "the schedule uses %s, which the shop no longer has, so the trips that had begun count as made, and the others are planned anew%s"
              .formatted(String.join(" and ", gone), remedy));
    } else if (canResize) {
      doubts.add(
          "the result was made with %s, but the shop now has %s%s"
              .formatted(Numbers.count(fleet, "vehicle"), shop.vehicles().size(), remedy));
    }
  }

  /** The state of a plant says until when a resource is busy, but not with what. */
  private static void addBusy(History history, Downtime downtime, List<String> doubts) {
    Shop shop = history.shop();
    Parts parts = new Parts(shop);
    int resource =
        downtime.isMachine()
            ? parts.machine(downtime.id())
            : shop.machines().size() + parts.vehicle(downtime.id());
    double ready = shop.readyTimes()[resource];
    if (ready > downtime.time().from()
        && downtime.time().length() > 0
        && !isCharging(history, downtime, ready)) {
      doubts.add(
          "%s is busy until %s in the last state, and that work still counts as done; if it has to be done again, correct the state"
              .formatted(downtime.id(), shop.clock().moment(ready)));
    }
  }

  /** Charging goes on through an outage, so there is nothing to do again. */
  private static boolean isCharging(History history, Downtime downtime, double until) {
    return !downtime.isMachine()
        && history.past().charges().stream()
            .anyMatch(
                each -> each.vehicle().equals(downtime.id()) && Objectives.same(each.end(), until));
  }
}
