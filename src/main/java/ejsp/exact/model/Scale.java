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
  /** Enough digits for what people type, and few enough to drop the rounding in 7.3 * 1.5625. */
  private static final MathContext DIGITS = new MathContext(14);

  private static final double ALL_DIGITS_FROM = 1e9;

  /** A quotient of two decimal numbers, such as a distance over a speed. */
  record Ratio(double amount, double divisor) {
    static Ratio of(double amount) {
      return new Ratio(amount, 1);
    }

    /** The largest number of which all are whole multiples. */
    static double commonUnit(Collection<Ratio> ratios) {
      BigInteger top = BigInteger.ZERO;
      BigInteger bottom = BigInteger.ONE;
      for (Ratio ratio : ratios) {
        Fraction fraction = Fraction.of(decimal(ratio.amount), decimal(ratio.divisor));
        top = top.gcd(fraction.top);
        bottom = leastMultiple(bottom, fraction.bottom);
      }
      return new BigDecimal(top)
          .divide(new BigDecimal(bottom), MathContext.DECIMAL64)
          .doubleValue();
    }

    /** The denominator of the quotient in lowest terms. */
    BigInteger denominator() {
      return Fraction.of(new BigDecimal(amount, DIGITS), new BigDecimal(divisor, DIGITS)).bottom;
    }

    /**
     * Rounds a small number to 14 digits. A huge one keeps all, as its last may be whole minutes.
     */
    private static BigDecimal decimal(double number) {
      return number < ALL_DIGITS_FROM ? new BigDecimal(number, DIGITS) : new BigDecimal(number);
    }
  }

  /** A fraction in lowest terms. */
  private record Fraction(BigInteger top, BigInteger bottom) {
    static Fraction of(BigDecimal amount, BigDecimal divisor) {
      int shift = Math.max(amount.scale(), divisor.scale());
      BigInteger top = amount.movePointRight(shift).toBigIntegerExact();
      BigInteger bottom = divisor.movePointRight(shift).toBigIntegerExact();
      BigInteger common = top.gcd(bottom);
      return new Fraction(top.divide(common), bottom.divide(common));
    }
  }

  /**
   * The least common denominator of the values, or if that is too large, {@code most} with
   * rounding.
   */
  static Scale of(Collection<Ratio> values, double most) {
    BigInteger common = BigInteger.ONE;
    for (Ratio value : values) {
      common = leastMultiple(common, value.denominator());
      if (common.doubleValue() > most) {
        return new Scale(most, false);
      }
    }
    return new Scale(common.doubleValue(), true);
  }

  long count(double value) {
    return exact ? Math.round(value * ticks) : (long) (value * ticks);
  }

  /** Like {@link #count}, but rounds up. */
  long countUp(double value) {
    return exact ? count(value) : (long) Math.ceil(value * ticks);
  }

  /** Whether the value is a whole number of ticks, as far as its 14 digits tell. */
  boolean divides(double value) {
    return Math.abs(value * ticks - Math.rint(value * ticks)) <= 1e-13 * value * ticks;
  }

  /** If this scale rounds, the nearest coarser one in which a unit is whole, where there is one. */
  Scale keepingWhole(double unit) {
    return exact || unit * ticks < 1 ? this : new Scale(Math.floor(unit * ticks) / unit, false);
  }

  private static BigInteger leastMultiple(BigInteger one, BigInteger other) {
    return one.multiply(other.divide(other.gcd(one)));
  }
}
