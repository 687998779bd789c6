package ejsp.shop;

import ejsp.Internal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
@Internal
public final class Numbers {
  private Numbers() {}

  /** Rounds to at most the given decimals, without trailing zeros or an exponent. */
  public static String rounded(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
  }

  /** The shortest text that reads back as the same number. */
  public static String exact(double value) {
    boolean readable = value == 0 || (Math.abs(value) > 1e-9 && Math.abs(value) < 1e18);
    return readable ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** A count with its noun, such as "1 job" or "1,200 jobs". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
