package ejsp.runs;

import ejsp.command.Events;
import ejsp.command.RunningSchedule;
import ejsp.hybrid.HybridSolver;
import ejsp.io.Excerpt;
import ejsp.io.ResultFiles;
import ejsp.replan.Situation;
import ejsp.replan.SteadySolver;
import ejsp.schedule.Replan;
import ejsp.shop.Downtime;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Request;
import ejsp.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A run's order, made ready for a solver. It comes from the run's folder alone, so a run that waits
 * holds no shop in memory, and outlasts a restart.
 */
record Commission(Request request, @Nullable Replan replan, List<String> warnings) {
  static Commission of(RunFolder folder, RunOrder order, int threads) {
    List<String> warnings = new ArrayList<>();
    RunOrder.Upset upset = order.upset();
    Situation situation = upset == null ? null : situation(folder, upset, warnings::add);
    Shop shop = situation == null ? folder.shop() : situation.shop();
    return new Commission(
        order.wishes().appliedTo(order.budget().request(shop, threads)),
        situation == null ? null : situation.replan(),
        warnings);
  }

  Solver solver() {
    return replan == null ? new HybridSolver() : new SteadySolver(new HybridSolver(), replan);
  }

  private static Situation situation(
      RunFolder folder, RunOrder.Upset upset, Consumer<String> warnings) {
    Shop today = folder.shop();
    Events events = upset.events();
    double now = events.timeIn(today);
    List<Downtime> downtimes = events.downtimes(today, now);
    RunningSchedule running = new RunningSchedule(upset.solution());
    Excerpt old = ResultFiles.read(folder.oldResultFile(), running::isAt);
    return InvalidInputException.at(
        "run " + upset.run(),
        () ->
            Situation.of(today, old.result(), running.in(old, warnings), now, downtimes, warnings));
  }
}
