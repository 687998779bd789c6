package ejsp.io;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Finds {@code name=[rows]} and {@code name=2.5} in MATLAB-like text, and passes over prose. */
final class MatlabText {
  /**
   * The numbers that one assignment gives a name.
   *
   * @param name empty where saving the file has replaced or dropped it
   */
  record MatlabTable(String name, String place, List<double[]> rows) {}

  /**
   * Counts down the rows and numbers that a folder may hold, so that a huge one is refused before
   * it fills the memory.
   */
  static final class Allowance {
    private long rows = 2L * Limits.OPERATIONS;
    private long numbers =
        Limits.SETUP_ENTRIES + (long) Limits.LOCATIONS * Limits.LOCATIONS + 4L * Limits.OPERATIONS;

    private void take(int rowCount, int numberCount, String place) {
      rows -= rowCount;
      numbers -= numberCount;
      if (rows < 0 || numbers < 0) {
        throw new InvalidInputException(
            place + ": the tables are larger than any shop within the limits; use a smaller shop");
      }
    }
  }

  private static final Pattern TOKEN =
      Pattern.compile("%[^\\r\\n]*+|\\r\\n?|[\\n\\[\\];=]|[^\\s\\h%\\[\\];=]++");
  private static final int LONGEST_NAME = 40;
  private static final String LINE_END = "\n";
  private static final String FILE_END = "";

  private final String file;
  private final Matcher tokens;
  private final Allowance allowance;
  private int line = 1;
  private String place;

  MatlabText(String file, String text, Allowance allowance) {
    this.file = file;
    this.tokens = TOKEN.matcher(text);
    this.allowance = allowance;
    place = file + ", line 1";
  }

  void forEachTable(Consumer<MatlabTable> action) {
    String before = "";
    String namePlace = place;
    for (String token = nextOnAnyLine(); !token.equals(FILE_END); token = nextOnAnyLine()) {
      if (token.equals("=")) {
        String name = nameAtEndOf(before);
        action.accept(new MatlabTable(name, name.isEmpty() ? place : namePlace, value(name)));
      }
      before = token;
      namePlace = place;
    }
  }

  private List<double[]> value(String name) {
    String label = name.isEmpty() ? "the list" : name;
    String first = nextOnAnyLine();
    if (first.equals("[")) {
      return rows(label);
    }
    // A full stop after the number ends a sentence, and is no decimal point.
    String word = first.endsWith(".") ? first.substring(0, first.length() - 1) : first;
    allowance.take(1, 0, place);
    return List.of(new double[] {NumberLine.amount(place, word, "the value of " + label)});
  }

  private List<double[]> rows(String label) {
    String start = place;
    String what = "an entry of " + label;
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder row = DoubleStream.builder();
    String token;
    do {
      token = next();
      switch (token) {
        case FILE_END, "[", "=" ->
            throw new InvalidInputException(
                start + ": " + label + " has no closing ]; is the file cut off?");
        case LINE_END, ";", "]" -> {
          add(row.build().toArray(), rows);
          row = DoubleStream.builder();
        }
        default -> {
          allowance.take(0, 1, place);
          row.add(NumberLine.amount(place, token, what));
        }
      }
    } while (!token.equals("]"));
    if (rows.isEmpty()) {
      throw new InvalidInputException(start + ": " + label + " is empty; list its numbers");
    }
    return rows;
  }

  private void add(double[] row, List<double[]> rows) {
    if (row.length > 0) {
      allowance.take(1, 0, place);
      rows.add(row);
    }
  }

  private String nextOnAnyLine() {
    String token = next();
    while (token.equals(LINE_END)) {
      token = next();
    }
    return token;
  }

  private String next() {
    while (tokens.find()) {
      String token = tokens.group();
      char first = token.charAt(0);
      if (first == '\r' || first == '\n') {
        line++;
        place = file + ", line " + line;
        return LINE_END;
      }
      if (first != '%') {
        return token;
      }
    }
    return FILE_END;
  }

  private static String nameAtEndOf(String word) {
    int start = word.length();
    int earliest = Math.max(0, start - LONGEST_NAME);
    while (start > earliest && Character.isLetterOrDigit(word.charAt(start - 1))) {
      start--;
    }
    return word.substring(start);
  }
}
