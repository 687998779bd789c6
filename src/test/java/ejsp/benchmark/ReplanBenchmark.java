package ejsp.benchmark;

import static ejsp.benchmark.Trials.header;
import static ejsp.benchmark.Trials.row;

import ejsp.plan.OpenHours;
import ejsp.schedule.Changes;
import ejsp.schedule.Criteria;
import ejsp.schedule.Picking;
import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.testing.Weeks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A week's most punctual schedule runs until its busiest machine breaks down for a shift. Then 5 s
 * of {@code replan} stand against 30 s of {@code solve} from the same state, in fresh processes.
 */
@Command(name = "replans", description = "A breakdown in each week, in fresh processes.")
public final class ReplanBenchmark implements Callable<Integer> {
  private static final Launcher EJSP = new Launcher("./ejsp", "-Xmx1g");
  private static final int SHIFT = 480;

  /** The tardiness of each way to go on, and how many operations two of them move. */
  private record Breakdown(
      double repaired,
      double replanned,
      double solved,
      int moved,
      int movedBySolve,
      int compared) {}

  @Parameters(
      paramLabel = "WEEK",
      description = "Stored weeks; NAME/1 shuffles one (default: ${DEFAULT-VALUE}).")
  private List<String> weeks = List.of("two-shifts", "lights-out", "three-shifts/1");

  @Option(
      names = "--now",
      split = ",",
      description = "Minutes from Monday 00:00 (default: 10:40 on Monday and on Tuesday).")
  private List<Integer> times = List.of(640, 2080);

  @Option(names = "--seeds", paramLabel = "N", description = "Runs per week (default: 5).")
  private int seeds = 5;

  @Override
  public Integer call() {
    header(
        "Week",
        "Now",
        "Repaired",
        "Replan, 5 s",
        "Solve, 30 s",
        "Replan by seed",
        "Solve by seed",
        "Moved by replan",
        "By solve",
        "Of");
    int status = 0;
    for (String name : weeks) {
      String[] parts = name.split("/", 2);
      Shop shop =
          parts.length == 1
              ? Weeks.shop(name)
              : Weeks.shuffled(Weeks.shop(parts[0]), Long.parseLong(parts[1]));
      List<Result> running = new ArrayList<>();
      for (int seed = 1; seed <= seeds; seed++) {
        running.add(EJSP.solve(shop, seed, "--time-limit=30"));
      }
      for (int now : times) {
        List<Breakdown> runs = new ArrayList<>();
        running.forEach(old -> runs.add(breakdown(shop, old, now, runs.size() + 1)));
        print(name, now, runs);
        status |= runs.stream().anyMatch(run -> run.replanned > run.repaired + 1e-6) ? 1 : 0;
      }
    }
    return status;
  }

  private static Breakdown breakdown(Shop shop, Result old, int now, int seed) {
    int position = Picking.best(old.points(), Criteria.TARDINESS);
    Result replanned =
        EJSP.replan(
            shop,
            old,
            seed,
            "--time-limit=5",
            "--solution=" + (position + 1),
            "--now=" + now,
            "--machine-down=" + busiest(shop, old.solutions().get(position)).id() + "=" + SHIFT);
    Shop state = replanned.shopFrom(shop);
    Replan replan = replanned.replan();
    Schedule ours = mostPunctual(replanned);
    Schedule solved = mostPunctual(EJSP.solve(state, seed, "--time-limit=30"));
    Changes changes = Changes.of(state, replan, ours);
    return new Breakdown(
        tardiness(replan.repaired()),
        tardiness(ours),
        tardiness(solved),
        changes.moves().size(),
        Changes.of(state, replan, solved).moves().size(),
        changes.compared());
  }

  /** By the open time in which it sets up and works. */
  private static Machine busiest(Shop shop, Schedule schedule) {
    return Collections.max(
        shop.machines(),
        Comparator.comparingDouble(
            machine -> {
              OpenHours hours = new OpenHours(shop, machine.availability());
              return schedule.operations().stream()
                  .filter(entry -> entry.machine().equals(machine.id()))
                  .mapToDouble(entry -> hours.between(entry.setupStart(), entry.end()))
                  .sum();
            }));
  }

  private static void print(String name, int now, List<Breakdown> runs) {
    row(
        name,
        now,
        median(runs, Breakdown::repaired),
        median(runs, Breakdown::replanned),
        median(runs, Breakdown::solved),
        runs.stream().map(run -> Math.round(run.replanned)).toList(),
        runs.stream().map(run -> Math.round(run.solved)).toList(),
        Math.round(median(runs, Breakdown::moved)),
        Math.round(median(runs, Breakdown::movedBySolve)),
        Math.round(median(runs, Breakdown::compared)));
  }

  private static double median(List<Breakdown> runs, ToDoubleFunction<Breakdown> value) {
    return Trials.median(runs, value);
  }

  private static Schedule mostPunctual(Result result) {
    return result.solutions().get(Picking.best(result.points(), Criteria.TARDINESS));
  }

  private static double tardiness(Schedule schedule) {
    return schedule.objectives().get(Criteria.TARDINESS);
  }
}
