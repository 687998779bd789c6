package ejsp.io.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares texts as a person would, and recognises slips. */
public final class Spelling {
  private static final String INVISIBLE = "\0\u200B\u2060\uFEFF";
  private static final Pattern GAP = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern ERROR = Pattern.compile("#(N/A|NV|[A-Z][A-Z/0]{2,11}[!?])");
  private static final Pattern TOTAL =
      Pattern.compile("(.* )?((sub)?totals?|sum|summe|gesamt|gesamtergebnis|ergebnis):?");
  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "remark", "remarks", "description", "help");

  private Spelling() {}

  static String strip(String text) {
    return StringUtils.strip(text, " \t\r\n\u00A0\u2007\u2009\u202F\u3000" + INVISIBLE);
  }

  /**
   * The text with single spaces, without invisible characters, and with each accented letter as one
   * character.
   */
  public static String tidy(String text) {
    if (isPlain(text)) {
      return text;
    }
    String visible = StringUtils.replaceChars(text, INVISIBLE, "");
    return Normalizer.normalize(GAP.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  /** A key that is equal for names which differ only in case, spacing or width. */
  static String key(String name) {
    if (isPlain(name)) {
      return name.toLowerCase(Locale.ROOT);
    }
    return tidy(name)
        .codePoints()
        .map(Spelling::narrow)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString()
        .toLowerCase(Locale.ROOT);
  }

  /**
   * Whether a text is ASCII with single spaces inside. Nearly all cells are, and can skip the
   * slower normalisation.
   */
  private static boolean isPlain(String text) {
    char before = ' ';
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter < ' ' || letter > '~' || (letter == ' ' && before == ' ')) {
        return false;
      }
      before = letter;
    }
    return before != ' ';
  }

  /** East Asian keyboards type Latin letters and digits in a wide form too. */
  private static int narrow(int letter) {
    return letter >= '！' && letter <= '～' ? letter - '！' + '!' : letter;
  }

  /** Only the letters and digits, in lower case, so that "Standby power" equals "standby_power". */
  public static String letters(String label) {
    // Decomposing drops accents, and also the dot of a Turkish capital I.
    String plain = Normalizer.normalize(label, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return PUNCTUATION.matcher(plain).replaceAll("");
  }

  /** Whether a label may be a mistyped one of ours. */
  static boolean isNear(String label, String ours) {
    String typed = letters(label);
    String right = letters(ours);
    return new LevenshteinDistance(right.length() < 7 ? 1 : 2).apply(typed, right) >= 0
        || haveSameLetters(typed, right);
  }

  /** Whether two texts have the same letters, in any order. */
  static boolean haveSameLetters(String one, String other) {
    return Arrays.equals(one.chars().sorted().toArray(), other.chars().sorted().toArray());
  }

  static boolean isError(String text) {
    return text.startsWith("#") && ERROR.matcher(text).matches();
  }

  static boolean isTotal(String text) {
    return TOTAL.matcher(key(text)).matches();
  }

  /** Whether a column or sheet of this name is plainly for people alone. */
  static boolean isRemark(String label) {
    return REMARKS.contains(letters(label));
  }

  /** Lists the first twelve names, for a message. */
  static String some(Collection<String> names) {
    String first =
        names.stream()
            .limit(12)
            .map(name -> StringUtils.abbreviate(name, 60))
            .collect(Collectors.joining(", "));
    return names.size() > 12 ? first + ", ..." : first;
  }
}
