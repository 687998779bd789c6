package ejsp.report;

import ejsp.schedule.Changes;
import ejsp.schedule.Processing;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * Packs what schedules change into short texts, which {@code changes.js} reads. The old side of a
 * change is the same in each schedule, so all share a list of those.
 */
final class ChangePacker {
  private final Map<String, Integer> jobs = new HashMap<>();
  private final Map<List<Object>, Integer> origins = new LinkedHashMap<>();

  ChangePacker(Shop shop) {
    shop.jobs().forEach(job -> jobs.put(job.id(), jobs.size()));
  }

  /** For each delay: its origin, its verdict, and the new completion. */
  String packedDelays(Changes changes) {
    return TaskPacker.packed(changes.delays().stream().flatMapToDouble(this::numbers));
  }

  /** For each move: its origin, 1 if it changes the machine, and its new place. */
  String packedMoves(Changes changes) {
    return TaskPacker.packed(changes.moves().stream().flatMapToDouble(this::numbers));
  }

  /**
   * Those of the changes packed so far. A delay's is its job and the old completion. A move's is
   * its job and step, and the old machine, place and start.
   */
  List<List<Object>> origins() {
    return new ArrayList<>(origins.keySet());
  }

  private DoubleStream numbers(Changes.Delay delay) {
    int origin = origin(job(delay.job().id()), TaskPacker.rounded(delay.was()));
    return DoubleStream.of(origin, verdict(delay), TaskPacker.ticks(delay.is()));
  }

  private DoubleStream numbers(Changes.Move move) {
    Processing was = move.was();
    double start = TaskPacker.rounded(was.start());
    int origin = origin(job(was.job()), was.step(), was.machine(), move.oldPlace(), start);
    return DoubleStream.of(origin, move.changesMachine() ? 1 : 0, move.newPlace());
  }

  /** The position among the script's verdicts. */
  private static int verdict(Changes.Delay delay) {
    if (delay.isLate()) {
      return delay.isNewlyLate() ? 0 : 1;
    }
    return delay.job().due() != null ? 2 : 3;
  }

  private int origin(Object... fields) {
    return origins.computeIfAbsent(List.of(fields), added -> origins.size());
  }

  private int job(String id) {
    return Objects.requireNonNull(jobs.get(id));
  }
}
