package ejsp.serve;

import ejsp.command.Events;
import ejsp.runs.Office;
import ejsp.runs.Pulse;
import ejsp.runs.RunEntry;
import ejsp.runs.RunOrder;
import ejsp.runs.RunState;
import ejsp.runs.SavedFront;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run as the API states it. {@code openapi.json} describes each component. */
record RunStatus(
    int id,
    RunState state,
    String created,
    String shop,
    String file,
    List<String> objectives,
    @Nullable String deadline,
    @Nullable Double timeLimit,
    @Nullable ReplanOf replanOf,
    long runsAhead,
    @Nullable Pulse progress,
    @Nullable SavedFront front,
    @Nullable String runningSolution,
    List<String> warnings,
    List<String> errors) {

  record ReplanOf(
      int run,
      @Nullable String solution,
      @Nullable String now,
      List<String> machineDown,
      List<String> vehicleDown,
      boolean newShop) {
    static ReplanOf of(RunOrder.Upset upset) {
      Events events = upset.events();
      return new ReplanOf(
          upset.run(),
          upset.solution(),
          events.now(),
          events.machines(),
          events.vehicles(),
          upset.newShop());
    }
  }

  static RunStatus of(RunEntry entry, Office office) {
    RunOrder order = entry.order();
    RunOrder.Upset upset = order.upset();
    return new RunStatus(
        entry.id(),
        entry.state(),
        entry.created(),
        entry.source().shop(),
        entry.source().file(),
        entry.objectives(),
        order.wishes().deadline(),
        Double.isFinite(order.seconds()) ? order.seconds() : null,
        upset == null ? null : ReplanOf.of(upset),
        office.queue().runsAhead(entry),
        office.queue().pulseOf(entry).orElse(null),
        entry.front(),
        office.book().runningIn(entry.id()).orElse(null),
        entry.warnings(),
        entry.errors());
  }
}
