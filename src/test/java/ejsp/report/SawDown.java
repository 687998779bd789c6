package ejsp.report;

import ejsp.io.ShopFiles;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import ejsp.shop.Downtime;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.shop.Stretch;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import java.util.List;
import java.util.Map;

/**
 * A replan at minute 20, worked out on paper. The bush is finished, after its due time. The shaft
 * is on the saw until 30, and then the saw is down until 1,030. The cover was to be sawn next.
 */
final class SawDown {
  static final String COVER = "=<b>Cover";
  static final Shop SHOP = ShopFiles.read(Samples.SHOP.resolveSibling("breakdown.json"));

  private static final State STATE =
      new State(
          20,
          Map.of("Bush", new State.OfJob(1, null, 0), "Shaft", new State.OfJob(1, null, 30)),
          Map.of("Saw", new State.OfMachine(null, 30)),
          Map.of());

  private static final Processing SHAFT = on("Mill", "Shaft", 2, 30, 60);
  private static final Processing PIN = on("Mill", "Pin", 1, 60, 65);

  /**
   * After the first two come a machine, a step, a job and a vehicle that the shop does not have.
   */
  private static final Tasks PAST =
      new Tasks(
          List.of(
              on("Saw", "Bush", 1, 0, 10),
              on("Saw", "Shaft", 1, 10, 30),
              on("Drill", "Shaft", 1, 0, 5),
              on("Mill", "Bush", 2, 0, 5),
              on("Mill", "Axle", 1, 5, 9)),
          List.of(new Transport("Shaft", 1, "Saw", 1, 0, 1, 2)));

  private SawDown() {}

  static Report report() {
    return Report.of(List.of(result(100)));
  }

  /** The repaired schedule waits for the saw, and takes an energy of 100. */
  static CheckedResult result(double statedEnergyOfRepair) {
    Replan replan =
        new Replan(
            STATE,
            State.at(STATE.now()),
            List.of(new Downtime(true, "Saw", new Stretch(30, 1030))),
            PAST,
            Tasks.NONE,
            new Tasks(List.of(on("Saw", COVER, 1, 30, 40), SHAFT, PIN), List.of()),
            Map.of("Bush", 10.0, "Shaft", 60.0, COVER, 40.0, "Pin", 65.0),
            schedule(1040, 10, statedEnergyOfRepair, on("Saw", COVER, 1, 1030, 1040), SHAFT, PIN));
    List<Schedule> solutions =
        List.of(
            schedule(65, 0, 90, on("Mill", COVER, 1, 20, 30), SHAFT, PIN),
            schedule(
                70,
                5,
                95,
                on("Mill", "Pin", 1, 25, 30),
                on("Mill", COVER, 1, 30, 40),
                on("Mill", "Shaft", 2, 40, 70)));
    Result result = new Result(SHOP.name(), 0, null, Proof.NONE, solutions);
    return new CheckedResult("paper", SHOP, result.withReplan(replan));
  }

  private static Schedule schedule(double end, double idle, double energy, Processing... work) {
    return new Schedule(new Objectives(end, idle, energy), null, List.of(work), List.of());
  }

  private static Processing on(String machine, String job, int step, double start, double end) {
    return new Processing(job, step, machine, 1, start, start, end);
  }
}
