package ejsp.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Packs schedules into short texts, which {@code unpacking.js} reads. They are most of the page's
 * size. A task is its job, its kind and its four times. Each time is told as the span since its
 * resource's or its job's time before. Kinds and spans recur, so all schedules share a list of
 * each.
 */
final class TaskPacker {
  /** A number is written lowest digit first, and its last digit comes from the first half. */
  static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+,-./:;=>?@[]^_{|}~`";

  private static final int BASE = DIGITS.length() / 2;

  /** Times are rounded to six decimals, which is the checker's tolerance. */
  private static final double TICKS_PER_UNIT = 1e6;

  private final Map<List<Integer>, Integer> kinds = new LinkedHashMap<>();
  private final Map<Double, Integer> spans = new LinkedHashMap<>();

  /** Takes the tasks as {@link TaskLists} gives them. */
  String packed(List<TimedTask> tasks) {
    double[] ofResource =
        new double[tasks.stream().mapToInt(TimedTask::resource).max().orElse(0) + 1];
    double[] ofJob = new double[tasks.stream().mapToInt(TimedTask::job).max().orElse(0) + 1];
    StringBuilder text = new StringBuilder();
    for (TimedTask task : byStart(tasks)) {
      int resource = task.resource();
      write(task.job(), text);
      List<Integer> kind =
          List.of(resource, task.step(), task.level(), task.origin(), task.target());
      write(kinds.computeIfAbsent(kind, added -> kinds.size()), text);
      for (double time :
          new double[] {task.leadStart(), task.leadEnd(), task.start(), task.end()}) {
        ofResource[resource] =
            writeTime(ticks(time), ofResource[resource], ofJob[task.job()], text);
      }
      ofJob[task.job()] = ofResource[resource];
    }
    return text.toString();
  }

  /**
   * For each charge: the job and step of the trip after it, its charger and level, and five times.
   */
  static String packedCharges(List<TimedTask> tasks) {
    return packed(tasks.stream().flatMapToDouble(TaskPacker::chargeBefore));
  }

  private static DoubleStream chargeBefore(TimedTask trip) {
    TimedCharge charge = trip.charge();
    if (charge == null) {
      return DoubleStream.empty();
    }
    return DoubleStream.concat(
        DoubleStream.of(trip.job(), trip.step(), charge.charger(), charge.level()),
        DoubleStream.of(
                charge.legStart(), charge.legEnd(), charge.turn(), charge.start(), charge.end())
            .map(time -> Math.max(0, ticks(time))));
  }

  /** For each late job: its position, its holder's plus 1, and three lengths of time. */
  static String packedHoldups(List<Holdup> holdups) {
    StringBuilder text = new StringBuilder();
    for (Holdup holdup : holdups) {
      write(holdup.job(), text);
      write(holdup.holder() + 1, text);
      write(ticks(holdup.longestWait()), text);
      write(ticks(holdup.otherWaits()), text);
      write(ticks(holdup.closed()), text);
    }
    return text.toString();
  }

  /** Takes whole numbers that are not negative. */
  static String packed(DoubleStream numbers) {
    StringBuilder text = new StringBuilder();
    numbers.forEachOrdered(number -> write(number, text));
    return text.toString();
  }

  /** The time as the scripts have those of packed tasks. */
  static double rounded(double time) {
    return ticks(time) / TICKS_PER_UNIT;
  }

  /** Those of the tasks packed so far: resource, step, level, origin and target. */
  List<List<Integer>> kinds() {
    return new ArrayList<>(kinds.keySet());
  }

  /** Those of the tasks packed so far, in millionths of the unit of time. */
  List<Double> spans() {
    return new ArrayList<>(spans.keySet());
  }

  /** Gives the time as the reader will have it, so that no rounding adds up. */
  private double writeTime(double ticks, double ofResource, double ofJob, StringBuilder text) {
    boolean followsJob = ofResource < ofJob && ofJob <= ticks;
    double before = followsJob ? ofJob : ofResource;
    int span = spans.computeIfAbsent(ticks - before, added -> spans.size());
    write(2.0 * span + (followsJob ? 1 : 0), text);
    return before + (ticks - before);
  }

  /** Keeps the order on each resource, even where rounding has put a start before the last. */
  private static List<TimedTask> byStart(List<TimedTask> tasks) {
    double[] keys = new double[tasks.size()];
    for (int at = 0; at < keys.length; at++) {
      boolean follows = at > 0 && tasks.get(at - 1).resource() == tasks.get(at).resource();
      keys[at] = Math.max(tasks.get(at).start(), follows ? keys[at - 1] : 0);
    }
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> keys[at]))
        .map(tasks::get)
        .toList();
  }

  static double ticks(double time) {
    return Math.rint(time * TICKS_PER_UNIT);
  }

  /** Takes a whole number that is not negative. Ticks can outgrow a long. */
  private static void write(double number, StringBuilder text) {
    double rest = number;
    while (rest >= BASE) {
      double digit = rest % BASE;
      text.append(DIGITS.charAt(BASE + (int) digit));
      rest = Math.rint((rest - digit) / BASE);
    }
    text.append(DIGITS.charAt((int) rest));
  }
}
