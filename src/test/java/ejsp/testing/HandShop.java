package ejsp.testing;

import ejsp.plan.Plan;
import ejsp.schedule.Energy;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Recipe;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import java.util.List;

/**
 * Two jobs, two machines and one vehicle, with a schedule worked out by hand.
 *
 * <pre>
 * A1  J1 MW-M1  speed 1    0..4                 J1 on M1  speed 2  setup 4..6,   work 6..11
 *     J2 MW-M2  speed 0.5  empty 4..12, ..24    J2 on M2  speed 1  setup 24..27, work 27..35
 *     J1 M1-M2  speed 1    empty 24..26, ..28   J1 on M2  speed 1  setup 35..40, work 40..46
 *     J2 M2-PW  speed 1    waits 28..35, ..38
 *     J1 M2-PW  speed 1    empty 38..41, waits ..46, ..49
 *
 * idle  M1 4, M2 24                            = 28
 * E1    5 x 24 + 8 x 5 + 6 x 5                 = 190
 * E2    2 x 3 + (3 + 5) x 2                    = 22
 * E3    4 x 1.5 + 24 x 1                       = 30
 * E4    (4 + 4 + 3 + 6) x 4 + 20 x 1           = 88
 * E5    (7 + 5) x 2                            = 24
 * </pre>
 */
public final class HandShop {
  public static final Shop SHOP =
      new Shop(
          "hand",
          List.of(
              new Job("J1", 0, List.of(Operation.on("M1", 10), Operation.on("M2", 6))),
              new Job("J2", 9, List.of(Operation.on("M2", 8)))),
          List.of(
              new Machine(
                  "M1",
                  "M1",
                  List.of(new Speed(1, 6), new Speed(2, 24)),
                  1.5,
                  3,
                  new Setups(List.of(2.0, 9.0), Matrix.EMPTY)),
              new Machine(
                  "M2",
                  "M2",
                  List.of(new Speed(1, 5)),
                  1,
                  2,
                  new Setups(
                      List.of(1.0, 3.0), Matrix.of(new double[] {0, 7}, new double[] {5, 0})))),
          List.of(new Vehicle("A1", List.of(new Speed(1, 4), new Speed(0.5, 1)), 2)),
          Recipe.layout(
              Matrix.of(
                  new double[] {0, 4, 6, 1},
                  new double[] {4, 0, 2, 5},
                  new double[] {6, 2, 0, 3},
                  new double[] {1, 5, 3, 0})));

  /** Tasks 0 to 4 are J1's, and 5 to 7 J2's. */
  public static final Plan PLAN =
      new Plan(
          new int[] {0, 1, 5, 6, 2, 3, 7, 4},
          new int[] {0, 0, 0, 1, 0, 0, 1, 0},
          new int[] {1, 1, 1, 0, 1, 0, 0, 1});

  public static final Schedule SCHEDULE =
      new Schedule(
          new Objectives(49, 28, 354),
          new Energy(190, 22, 30, 88, 24),
          List.of(
              new Processing("J1", 1, "M1", 2, 4, 6, 11),
              new Processing("J2", 1, "M2", 1, 24, 27, 35),
              new Processing("J1", 2, "M2", 1, 35, 40, 46)),
          List.of(
              new Transport("J1", 1, "A1", 1, 0, 0, 4),
              new Transport("J2", 1, "A1", 0.5, 4, 12, 24),
              new Transport("J1", 2, "A1", 1, 24, 26, 28),
              new Transport("J2", 2, "A1", 1, 28, 35, 38),
              new Transport("J1", 3, "A1", 1, 38, 46, 49)));

  private HandShop() {}
}
