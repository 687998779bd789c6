package ejsp.replan;

import ejsp.schedule.Charge;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Numbers;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import ejsp.solver.Result;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Two vehicles that share a charger, and a schedule worked out by hand. It is 4 from In to the
 * mill, 2 from there to the dock, and 3 from there to In. A unit of way takes 2 of a battery's 20,
 * and the charger puts in 2 per unit of time.
 *
 * <pre>
 * A1  J1 0-4 (12 left), to the dock 4-6 (8), charges 6-12, to In 12-15 (14), J3 15-19 (6)
 * A2  J2 0-4 (12), to the dock 5-7 (8), charges 12-18, to In 18-21 (14), J4 21-25 (6)
 * </pre>
 */
final class HandCharges {
  static final Shop SHOP = with(new Battery(20, 2));

  static final Schedule SCHEDULE =
      new Schedule(
          new Objectives(26, 22, 52),
          null,
          List.of(milled("J1", 4), milled("J2", 5), milled("J3", 19), milled("J4", 25)),
          List.of(
              new Transport("J1", 1, "A1", 1, 0, 0, 4),
              new Transport("J2", 1, "A2", 1, 0, 0, 4),
              new Transport("J3", 1, "A1", 1, 12, 15, 19),
              new Transport("J4", 1, "A2", 1, 18, 21, 25)),
          List.of(new Charge("A1", "C1", 1, 4, 6, 12), new Charge("A2", "C1", 1, 5, 12, 18)));

  static final Result OLD = Replans.resultOf(SHOP, SCHEDULE);

  private HandCharges() {}

  static Shop with(Battery battery) {
    Matrix distances = Matrix.of(new double[][] {{0, 4, 3}, {4, 0, 2}, {3, 2, 0}});
    return new Shop(
            "depot",
            Stream.of("J1", "J2", "J3", "J4")
                .map(id -> new Job(id, 0, List.of(Operation.on("Mill", 1))))
                .toList(),
            List.of(Machine.plain("Mill")),
            Stream.of("A1", "A2")
                .map(id -> new Vehicle(id, List.of(new Speed(1, 2)), 0).withBattery(battery))
                .toList(),
            new Layout(List.of("In", "Mill", "Dock"), distances, "In", null))
        .withChargers(List.of(new Charger("C1", "Dock")));
  }

  static Shop without(String... jobs) {
    return SHOP.withParts(
        SHOP.jobs().stream().filter(job -> !List.of(jobs).contains(job.id())).toList(),
        SHOP.machines(),
        SHOP.vehicles());
  }

  static Processing milled(String job, double start) {
    return new Processing(job, 1, "Mill", 1, start, start, start + 1);
  }

  /** Each vehicle's place and charge, and until when it or a charger is busy. */
  static String words(Situation situation) {
    StringJoiner words = new StringJoiner(", ");
    situation
        .replan()
        .state()
        .vehicles()
        .forEach(
            (id, each) ->
                words.add(
                    id
                        + " "
                        + each.location()
                        + (each.charge() == null ? "" : " " + Numbers.exact(each.charge()))
                        + until(each.ready())));
    situation
        .replan()
        .state()
        .chargers()
        .forEach((id, each) -> words.add(id + until(each.ready())));
    return words.toString();
  }

  private static String until(double ready) {
    return ready == 0 ? "" : " until " + Numbers.exact(ready);
  }
}
