package ejsp.schedule;

import ejsp.Internal;
import ejsp.shop.Job;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How a schedule of a replan differs from the one that was running.
 *
 * @param delays the jobs that are complete later: first those that this makes late, then those that
 *     were late already, then the others, and within each the longest delay first
 * @param moves the operations on another machine or at another place in its queue, by their start
 * @param compared how many operations both schedules have
 */
@Internal
public record Changes(List<Delay> delays, List<Move> moves, int compared) {
  /** A job's completion in the old schedule and in the new one. */
  public record Delay(Job job, double was, double is) {
    public boolean isLate() {
      return isAfterDue(is);
    }

    public boolean isNewlyLate() {
      return isLate() && !isAfterDue(was);
    }

    private boolean isAfterDue(double time) {
      Double due = job.due();
      return due != null && !Objectives.atMost(time, due);
    }
  }

  /**
   * An operation that has moved. In a queue, the fewest count as moved that explain its new order,
   * so one that goes first does not make all the others move.
   *
   * @param oldPlace in the old machine's queue of work that has not begun, from 1
   */
  public record Move(Processing was, int oldPlace, Processing is, int newPlace) {
    public boolean changesMachine() {
      return !was.machine().equals(is.machine());
    }
  }

  private record Queued(Processing entry, int place) {}

  /** Takes a valid schedule of the shop, which has the replan's state. */
  public static Changes of(Shop shop, Replan replan, Schedule schedule) {
    Map<List<Object>, Queued> old = new HashMap<>();
    for (List<Processing> queue : queues(replan.old().operations())) {
      for (int place = 0; place < queue.size(); place++) {
        old.put(key(queue.get(place)), new Queued(queue.get(place), place + 1));
      }
    }
    List<Move> moves = new ArrayList<>();
    queues(schedule.operations()).forEach(queue -> addMoves(queue, old, moves));
    moves.sort(Comparator.comparingDouble(move -> move.is.start()));
    long compared =
        schedule.operations().stream().map(Changes::key).filter(old::containsKey).count();
    return new Changes(delays(shop, replan, schedule), List.copyOf(moves), (int) compared);
  }

  private static List<Delay> delays(Shop shop, Replan replan, Schedule schedule) {
    Map<String, Double> completions = Completions.of(shop, replan.past().then(Tasks.of(schedule)));
    List<Delay> delays = new ArrayList<>();
    for (Job job : shop.jobs()) {
      Double was = replan.oldCompletions().get(job.id());
      Double is = completions.get(job.id());
      if (was != null && is != null && !Objectives.atMost(is, was)) {
        delays.add(new Delay(job, was, is));
      }
    }
    delays.sort(
        Comparator.comparing(Delay::isNewlyLate)
            .thenComparing(Delay::isLate)
            .thenComparingDouble(delay -> delay.is - delay.was)
            .reversed());
    return List.copyOf(delays);
  }

  private static void addMoves(
      List<Processing> queue, Map<List<Object>, Queued> old, List<Move> moves) {
    List<Move> stayed = new ArrayList<>();
    for (int place = 0; place < queue.size(); place++) {
      Queued was = old.get(key(queue.get(place)));
      if (was != null) {
        Move move = new Move(was.entry, was.place, queue.get(place), place + 1);
        (move.changesMachine() ? moves : stayed).add(move);
      }
    }
    BitSet inOrder =
        RisingRun.longestIn(
            stayed.stream().mapToInt(Move::oldPlace).toArray(),
            at -> stayed.get(at).oldPlace == stayed.get(at).newPlace);
    for (int at = inOrder.nextClearBit(0); at < stayed.size(); at = inOrder.nextClearBit(at + 1)) {
      moves.add(stayed.get(at));
    }
  }

  private static List<List<Processing>> queues(List<Processing> operations) {
    return List.copyOf(
        operations.stream()
            .sorted(Processing.IN_TIME)
            .collect(
                Collectors.groupingBy(Processing::machine, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private static List<Object> key(Processing entry) {
    return List.of(entry.job(), entry.step());
  }
}
