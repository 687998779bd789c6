package ejsp.report;

import ejsp.shop.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a schedule in a report, which lists those of its results one after another. */
final class Positions {
  private static final Pattern NUMBER = Pattern.compile("(?:(\\d{1,9}):)?(\\d{1,9})");
  private static final Pattern REPAIRED =
      Pattern.compile("(?:(\\d{1,9}):)?" + Listed.REPAIRED, Pattern.CASE_INSENSITIVE);

  private final List<CheckedResult> results;

  Positions(List<CheckedResult> results) {
    this.results = results;
  }

  int named(String text) {
    Matcher number = NUMBER.matcher(text.strip());
    if (number.matches()) {
      return numbered(resultIn(number), Integer.parseInt(number.group(2)));
    }
    Matcher repaired = REPAIRED.matcher(text.strip());
    if (repaired.matches()) {
      return repairedOf(resultIn(repaired));
    }
    Map<String, Integer> picks = new Picks(results).all();
    for (Map.Entry<String, Integer> pick : picks.entrySet()) {
      if (pick.getKey().equalsIgnoreCase(text.strip().replaceAll("[-_]", " "))) {
        return pick.getValue();
      }
    }
    String names = picks.keySet().stream().map(PickNames::typed).collect(Collectors.joining(", "));
    String further = results.get(0).replan == null ? "" : ", " + Listed.REPAIRED;
    throw new InvalidInputException(
        "'%s' names no schedule; use %s%s or a number".formatted(text, names, further));
  }

  /** The result's number, from 1. */
  private int resultIn(Matcher name) {
    int result = name.group(1) == null ? 1 : Integer.parseInt(name.group(1));
    if (result < 1 || result > results.size()) {
      throw new InvalidInputException(
          "there is no result " + result + "; give 1 to " + results.size());
    }
    return result;
  }

  private int repairedOf(int result) {
    List<Listed> listed = Listed.in(results);
    return IntStream.range(0, listed.size())
        .filter(at -> listed.get(at).isRepaired() && listed.get(at).result() == result - 1)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    results.get(result - 1).label
                        + " is not the result of a replan, so it has no repaired schedule"));
  }

  private int numbered(int result, int number) {
    CheckedResult chosen = results.get(result - 1);
    if (number < 1 || number > chosen.schedules.size()) {
      throw new InvalidInputException(
          chosen.label + " has no schedule " + number + "; give 1 to " + chosen.schedules.size());
    }
    int before = results.stream().limit(result - 1).mapToInt(each -> each.schedules.size()).sum();
    return before + number - 1;
  }
}
