package ejsp.exact.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collection;

/**
 * A number of ticks per unit.
 *
 * @param exact whether every value that it was made for is a whole number of ticks
 */
record Scale(double ticks, boolean exact) {
  /** Enough for what people type, and few enough to shed the noise of 7.3 * 1.5625. */
  private static final MathContext DIGITS = new MathContext(14);

  /** A quotient of two decimal numbers, such as a distance over a speed. */
  record Ratio(double amount, double divisor) {
    static Ratio of(double amount) {
      return new Ratio(amount, 1);
    }

    /** In lowest terms. */
    BigInteger denominator() {
      BigDecimal top = new BigDecimal(amount, DIGITS);
      BigDecimal bottom = new BigDecimal(divisor, DIGITS);
      int shift = Math.max(top.scale(), bottom.scale());
      BigInteger whole = bottom.movePointRight(shift).toBigIntegerExact();
      return whole.divide(whole.gcd(top.movePointRight(shift).toBigIntegerExact()));
    }
  }

  /** The least common denominator, or if that is above {@code most}, a rounding scale. */
  static Scale of(Collection<Ratio> values, double most) {
    BigInteger common = BigInteger.ONE;
    for (Ratio value : values) {
      BigInteger denominator = value.denominator();
      common = common.multiply(denominator.divide(denominator.gcd(common)));
      if (common.doubleValue() > most) {
        return new Scale(most, false);
      }
    }
    return new Scale(common.doubleValue(), true);
  }

  long count(double value) {
    return exact ? Math.round(value * ticks) : (long) (value * ticks);
  }
}
