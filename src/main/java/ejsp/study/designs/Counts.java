package ejsp.study.designs;

import ejsp.shop.InvalidInputException;
import java.util.stream.IntStream;

/** The numbers of vehicles, or of chargers, that a study tries. Both ends are among them. */
public record Counts(int from, int to) {
  IntStream all() {
    return IntStream.rangeClosed(from, to);
  }

  int size() {
    return to - from + 1;
  }

  /** Takes what is counted, such as "the fleet size". */
  void requireWithin(String what, int most) {
    if (from < 1 || to > most) {
      throw new InvalidInputException(
          "%s is %s; give 1 to %s".formatted(what, from < 1 ? from : to, most));
    }
  }

  /** Takes what is counted, such as "the fleet sizes". */
  void requireAtLeast(int size, String what) {
    if ((long) to - from + 1 < size) {
      throw new InvalidInputException(
          "%s are %s..%s; give a rising range, such as 1..10".formatted(what, from, to));
    }
  }
}
