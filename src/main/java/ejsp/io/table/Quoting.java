package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts double quotes around those names of one kind that would not read back without them. */
final class Quoting {
  private final Map<String, Long> spellings;

  Quoting(Stream<String> names) {
    spellings =
        names.distinct().collect(Collectors.groupingBy(Spelling::key, Collectors.counting()));
  }

  /** Quotes a text, if need be, that cannot be confused with any other. */
  static String alone(@Nullable String text) {
    return text == null ? "" : new Quoting(Stream.of(text)).of(text);
  }

  String of(String name) {
    if (name.length() + 2 > TableQuota.LETTERS) {
      throw new InvalidInputException(
          "a name of " + name.length() + " letters does not fit a cell; shorten it, or use JSON");
    }
    boolean isPlain =
        !name.isEmpty()
            && name.equals(Spelling.tidy(name))
            && spellings.getOrDefault(Spelling.key(name), 1L) == 1
            && !isSpecial(name);
    return isPlain ? name : '"' + name + '"';
  }

  /**
   * For a name that may stand alone in its row or column, where it could pass for a title or a
   * blank.
   */
  String strictly(String name) {
    return name.matches("(?i)[-–—]|n/a|none|product|family|routing|calendar|\\(always\\)")
        ? '"' + name + '"'
        : of(name);
  }

  boolean has(String name) {
    return spellings.containsKey(Spelling.key(name));
  }

  private static boolean isSpecial(String name) {
    return Names.isQuoted(name)
        || name.startsWith("'")
        || name.equals(SetupTable.ANY)
        || name.equalsIgnoreCase(SetupTable.START)
        || Spelling.isTotal(name)
        || Spelling.isError(name);
  }
}
