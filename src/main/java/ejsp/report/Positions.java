package ejsp.report;

import ejsp.shop.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a schedule in a report, which lists those of its results one after another. */
final class Positions {
  private static final Pattern NUMBER = Pattern.compile("(?:(\\d{1,9}):)?(\\d{1,9})");

  private final List<CheckedResult> results;

  Positions(List<CheckedResult> results) {
    this.results = results;
  }

  int named(String text) {
    Matcher number = NUMBER.matcher(text.strip());
    if (number.matches()) {
      int result = number.group(1) == null ? 1 : Integer.parseInt(number.group(1));
      return numbered(result, Integer.parseInt(number.group(2)));
    }
    Map<String, Integer> picks = new Picks(results).all();
    for (Map.Entry<String, Integer> pick : picks.entrySet()) {
      if (pick.getKey().equalsIgnoreCase(text.strip().replaceAll("[-_]", " "))) {
        return pick.getValue();
      }
    }
    String names = picks.keySet().stream().map(PickNames::typed).collect(Collectors.joining(", "));
    throw new InvalidInputException(
        "'%s' names no schedule; use %s or a number".formatted(text, names));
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
