package ejsp.io.table;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the value that occurs most often. */
final class Commonest {
  private Commonest() {}

  /** The commonest value, or the smallest of those that are equally common. */
  static <T extends Comparable<T>> Optional<T> of(Stream<T> values) {
    return values
        .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }
}
