package ejsp.shop;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The checks that the records of a shop share. */
final class Require {
  private Require() {}

  static boolean isAmount(double value) {
    return value >= 0 && value <= Limits.LARGEST_NUMBER;
  }

  static void amount(String what, double value) {
    if (!isAmount(value)) {
      throw new InvalidInputException(
          what + " is " + Numbers.exact(value) + "; give a number from 0 to 1e15");
    }
  }

  static void positive(String what, double value) {
    if (!(value >= 1 / Limits.LARGEST_NUMBER && value <= Limits.LARGEST_NUMBER)) {
      throw new InvalidInputException(
          what + " is " + Numbers.exact(value) + "; give a number above 0, from 1e-15 to 1e15");
    }
  }

  static void moment(String what, double value) {
    if (!isAmount(Math.abs(value))) {
      throw new InvalidInputException(
          what + " is " + Numbers.exact(value) + "; give a number from -1e15 to 1e15");
    }
  }

  static void name(String what, String name) {
    if (name.isBlank()) {
      throw new InvalidInputException(what + " is empty; give it a name");
    }
  }

  static <T> List<T> some(String what, List<T> items) {
    if (items.isEmpty()) {
      throw new InvalidInputException("there are no " + what + "; list at least one");
    }
    return List.copyOf(items);
  }

  static void distinct(String what, List<String> names) {
    Map<String, Integer> entries = new HashMap<>();
    for (String name : names) {
      int entry = entries.size() + 1;
      Integer earlier = entries.put(name, entry);
      if (earlier != null) {
        throw new InvalidInputException(
            what
                + " '"
                + name
                + "' appears twice; change one of entries "
                + earlier
                + " and "
                + entry);
      }
    }
  }

  static void known(String what, String name, Collection<String> names) {
    if (names.isEmpty()) {
      throw new InvalidInputException(
          what + " '" + name + "' is unknown, as the shop lists none; add it");
    }
    if (!names.contains(name)) {
      String choices = names.stream().limit(12).collect(Collectors.joining(", "));
      throw new InvalidInputException(
          what
              + " '"
              + name
              + "' is unknown; use one of "
              + choices
              + (names.size() > 12 ? ", ..." : ""));
    }
  }

  static List<Speed> speeds(List<Speed> speeds) {
    distinct("speed", speeds.stream().map(level -> Numbers.exact(level.speed())).toList());
    return some("speeds", speeds);
  }
}
