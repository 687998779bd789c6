package ejsp.io.table;

import org.apache.commons.lang3.StringUtils;

/**
 * A name, ready to be compared with thousands of others. Names in a series, such as J1 and J2 or
 * "Shaft A" and "Shaft B", are no slips for each other.
 *
 * @param bare the key without spaces, punctuation and leading zeros, in which 1-2 still differs
 *     from 12
 */
record Lookalike(String typed, String key, String bare) {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 100;

  static Lookalike of(String name) {
    String key = Spelling.key(name);
    String bare =
        key.replaceAll("(?<=\\d)[^\\p{L}\\d]++(?=\\d)", "a")
            .replaceAll("[ .#_-]|(?<![\\d.])0+(?=\\d)", "");
    // Positions must be the same in both spellings, but a few letters change their length with
    // their case.
    return new Lookalike(name.length() == key.length() ? name : key, key, bare);
  }

  /**
   * Whether two names differ only in spacing, in one letter, or in the order of two neighbouring
   * letters.
   */
  boolean isSlipFor(Lookalike other) {
    if (key.equals(other.key) || key.length() > LONGEST) {
      return false;
    }
    if (bare.equals(other.bare)) {
      return true;
    }
    int shorter = Math.min(key.length(), other.key.length());
    if (shorter < SHORTEST || Math.abs(key.length() - other.key.length()) > 1) {
      return false;
    }
    int start = StringUtils.indexOfDifference(key, other.key);
    int tail = 0;
    while (start + tail < shorter && fromEnd(tail) == other.fromEnd(tail)) {
      tail++;
    }
    String own = key.substring(start, key.length() - tail);
    String theirs = other.key.substring(start, other.key.length() - tail);
    boolean isOneSlip =
        (own.length() <= 1 && theirs.length() <= 1)
            || (own.length() == 2 && StringUtils.reverse(own).equals(theirs));
    // Many words differ in their first letter alone, as TIG and MIG do, and few slips are made
    // there.
    boolean isAnotherWord = start == 0 && own.length() == 1 && theirs.length() == 1;
    return isOneSlip
        && !isAnotherWord
        && !(marksSeries(start, own) && other.marksSeries(start, theirs));
  }

  boolean hasLettersOf(Lookalike other) {
    return Spelling.haveSameLetters(bare, other.bare);
  }

  private char fromEnd(int distance) {
    return key.charAt(key.length() - 1 - distance);
  }

  /**
   * Whether the part in which two names differ only numbers a series: it is empty, digits, or a
   * letter that stands by itself.
   */
  private boolean marksSeries(int at, String part) {
    if (part.chars().allMatch(Character::isDigit)) {
      return true;
    }
    char before = at == 0 ? ' ' : typed.charAt(at - 1);
    boolean startsWord =
        !Character.isLetter(before)
            || (Character.isLowerCase(before) && Character.isUpperCase(typed.charAt(at)));
    return part.length() == 1
        && startsWord
        && (at + 1 == typed.length() || !Character.isLetter(typed.charAt(at + 1)));
  }
}
