package ejsp.io;

import ejsp.shop.InvalidInputException;
import java.nio.CharBuffer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Walks through a stretch of a benchmark file, past comments, rules and empty lines. */
final class BenchmarkLines {
  private static final Pattern LINE =
      Pattern.compile("([^#\\r\\n]*+)[^\\r\\n]*+(?:\\r\\n?|\\n|\\z)");

  /**
   * Matches a line without data: a blank one, a rule such as the OR-Library's plus signs, or an end
   * mark such as EOF.
   */
  private static final Pattern EMPTY =
      Pattern.compile(
          "[\\s\\h]*+(?:\\+{3}.*+|(?:[-=*]{3,}+|\\x1A|(?i:eof|end(?: of \\w++)?+)|-1\\h++-1)[\\s\\h]*+)?");

  /**
   * A line without its comment. Its text is not copied, since one line may fill the whole file.
   *
   * @param offset where the line starts in the file's text
   */
  record Line(int number, int offset, CharSequence text) {
    NumberLine numbers() {
      return new NumberLine("line " + number, text);
    }

    boolean matches(Pattern pattern) {
      return pattern.matcher(text).matches();
    }
  }

  private final String text;
  private final Matcher lines;
  private int number;

  /**
   * Walks from offset {@code start}, where the line with this number begins, up to offset {@code
   * end}.
   */
  BenchmarkLines(String text, int start, int number, int end) {
    this.text = text;
    this.lines = LINE.matcher(text).region(start, end);
    this.number = number - 1;
  }

  Optional<Line> next() {
    while (lines.find()) {
      number++;
      Line line =
          new Line(number, lines.start(), CharBuffer.wrap(text, lines.start(1), lines.end(1)));
      if (!line.matches(EMPTY)) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }

  Line require(String what) {
    return next()
        .orElseThrow(
            () -> new InvalidInputException("the file ends before " + what + "; is it cut off?"));
  }
}
