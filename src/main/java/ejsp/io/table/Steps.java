package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the column of steps: numbers, numbers with words such as OP10, or plain names. */
final class Steps {
  private static final String WORD = "operation|step|sequence|seq|stage|task|op|o|s";
  private static final Pattern PLAIN =
      Pattern.compile("(?i)(?:(?:" + WORD + ")[ .:#_-]*)?(\\d{1,15})");
  private static final Pattern NUMBERED =
      Pattern.compile(PLAIN.pattern() + "(?:[ .:)-]+\\p{L}.*)?");

  /** Any letters will do in front of the number, if all steps have the same. */
  private static final Pattern CODED = Pattern.compile("(\\p{L}{1,20})[ ._-]?(\\d{1,15})");

  private Steps() {}

  /** Whether the steps are numbered and not named. If most are numbers, the rest count as slips. */
  static boolean areNumbered(List<SheetCell> steps) {
    List<String> texts =
        steps.stream()
            .filter(cell -> !cell.isBlank())
            .map(cell -> Spelling.key(cell.text()))
            .toList();
    long plain = texts.stream().filter(text -> !hasWords(text)).count();
    return 2 * plain >= texts.size()
        || texts.stream().allMatch(text -> numberIn(text).isPresent())
        || shareACode(texts);
  }

  /** Whether a step says more than its number, as "20 Milling" does and "OP20" does not. */
  static boolean hasWords(String text) {
    return !NumberReader.looksLikeNumber(text) && !PLAIN.matcher(text).matches();
  }

  static OptionalLong numberIn(String text) {
    Matcher parts = NUMBERED.matcher(Spelling.key(text));
    return parts.matches() ? OptionalLong.of(Long.parseLong(parts.group(1))) : OptionalLong.empty();
  }

  /** Reads a step's number, in a column for which {@link #areNumbered} holds. */
  static long number(SheetCell cell, NumberReader numbers) {
    String text = Spelling.key(cell.value("step"));
    if (!NumberReader.looksLikeNumber(text)) {
      Matcher coded = CODED.matcher(text);
      return coded.matches()
          ? Long.parseLong(coded.group(2))
          : numberIn(text).orElseThrow(() -> notWhole(cell));
    }
    double number = numbers.amount(cell, "step");
    if (number != Math.rint(number)) {
      throw notWhole(cell);
    }
    return (long) number;
  }

  private static boolean shareACode(List<String> texts) {
    List<Matcher> codes = texts.stream().map(CODED::matcher).filter(Matcher::matches).toList();
    return codes.size() == texts.size()
        && codes.stream().map(code -> code.group(1)).distinct().count() == 1;
  }

  private static InvalidInputException notWhole(SheetCell cell) {
    return cell.error(
        "the step is %s; give a whole number, and the same one to alternative machines"
            .formatted(cell.shown()));
  }
}
