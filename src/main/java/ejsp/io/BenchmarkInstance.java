package ejsp.io;

import ejsp.io.BenchmarkLines.Line;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of a benchmark file that holds one shop. The OR-Library and Taillard put many in one
 * file, each under a title.
 *
 * @param label the name by which the user picks it: the one in its title, or else its position
 * @param firstLine the number of the line at {@code start}
 */
record BenchmarkInstance(String label, String text, int start, int firstLine, int end) {
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)\\h*+(?:instance[\\h:]++(\\S{1,100}+)\\h*+|(?:nb|number)\\.? of jobs\\h*+,.*+)");
  private static final int MOST_INSTANCES = 10_000;
  private static final int MOST_LISTED = 100;

  /** Splits a file into its instances. A file without titles is one instance. */
  static List<BenchmarkInstance> allIn(String text) {
    List<BenchmarkInstance> all = new ArrayList<>();
    BenchmarkLines lines = new BenchmarkLines(text, 0, 1, text.length());
    boolean lastHasNumbers = false;
    for (Optional<Line> next = lines.next(); next.isPresent(); next = lines.next()) {
      Line line = next.get();
      Matcher title = TITLE.matcher(line.text());
      // Two titles in a row belong to one instance.
      if (title.matches() && (all.isEmpty() || lastHasNumbers)) {
        if (all.isEmpty() && lastHasNumbers) {
          // The first instance has no title.
          all.add(new BenchmarkInstance("1", text, 0, 1, text.length()));
        }
        startNext(all, text, line, title.group(1));
        lastHasNumbers = false;
      }
      lastHasNumbers |= line.matches(BenchmarkLayout.SIZES);
    }
    return all.isEmpty() ? List.of(new BenchmarkInstance("1", text, 0, 1, text.length())) : all;
  }

  /**
   * Finds the instance with this label or position. {@code wanted} may be null if there is only
   * one.
   */
  static BenchmarkInstance pick(List<BenchmarkInstance> all, @Nullable String wanted) {
    if (wanted == null && all.size() == 1) {
      return all.get(0);
    }
    if (wanted == null) {
      throw new InvalidInputException(
          "the file holds %s instances; pick one with --instance: %s"
              .formatted(all.size(), labels(all)));
    }
    List<BenchmarkInstance> named =
        all.stream().filter(each -> each.label.equalsIgnoreCase(wanted)).toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    int position = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
    if (position < 1 || position > all.size()) {
      throw new InvalidInputException(
          "%s instances are called '%s'; give --instance a position from 1 to %s, or one of %s"
              .formatted(named.isEmpty() ? "no" : named.size(), wanted, all.size(), labels(all)));
    }
    return all.get(position - 1);
  }

  BenchmarkLines lines() {
    return new BenchmarkLines(text, start, firstLine, end);
  }

  private static void startNext(
      List<BenchmarkInstance> all, String text, Line title, @Nullable String name) {
    if (!all.isEmpty()) {
      BenchmarkInstance last = all.remove(all.size() - 1);
      all.add(new BenchmarkInstance(last.label, text, last.start, last.firstLine, title.offset()));
    }
    String label = name == null ? Integer.toString(all.size() + 1) : name;
    all.add(new BenchmarkInstance(label, text, title.offset(), title.number(), text.length()));
    Limits.require("instances", all.size(), MOST_INSTANCES);
  }

  private static String labels(List<BenchmarkInstance> all) {
    return all.stream().limit(MOST_LISTED).map(each -> each.label).collect(Collectors.joining(", "))
        + (all.size() > MOST_LISTED ? ", ..." : "");
  }
}
