package ejsp.report;

import ejsp.front.Front;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Pick;
import ejsp.shop.InvalidInputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a schedule in a report, which lists those of its results one after another. */
final class Positions {
  private static final Pattern NUMBER = Pattern.compile("(?:(\\d{1,9}):)?(\\d{1,9})");

  private final List<CheckedResult> results;
  private final List<Objectives> points;
  private final List<Integer> front;

  Positions(List<CheckedResult> results) {
    this.results = results;
    this.points = results.stream().flatMap(result -> result.points().stream()).toList();
    // One weak result must not stretch the ranges by which the balanced schedule is found.
    Front<Integer> best = new Front<>(Objective.ALL);
    IntStream.range(0, points.size()).forEach(at -> best.offer(points.get(at), () -> at));
    this.front = best.sorted();
  }

  int of(Pick pick) {
    return front.get(pick.in(front.stream().map(points::get).toList()));
  }

  int named(String text) {
    Matcher number = NUMBER.matcher(text.strip());
    if (number.matches()) {
      int result = number.group(1) == null ? 1 : Integer.parseInt(number.group(1));
      return numbered(result, Integer.parseInt(number.group(2)));
    }
    for (Pick pick : Pick.values()) {
      if (pick.label().equalsIgnoreCase(text.strip().replaceAll("[-_]", " "))) {
        return of(pick);
      }
    }
    throw new InvalidInputException(
        "'"
            + text
            + "' names no schedule; use fastest, least-idle, most-frugal, balanced or a number");
  }

  private int numbered(int result, int number) {
    if (result < 1 || result > results.size()) {
      throw new InvalidInputException(
          "there is no result " + result + "; give 1 to " + results.size());
    }
    CheckedResult chosen = results.get(result - 1);
    if (number < 1 || number > chosen.schedules.size()) {
      throw new InvalidInputException(
          chosen.label + " has no schedule " + number + "; give 1 to " + chosen.schedules.size());
    }
    int before = results.stream().limit(result - 1).mapToInt(each -> each.schedules.size()).sum();
    return before + number - 1;
  }
}
