package org.apportion.numerics;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them, in every locale alike. */
public final class Numbers {
  private Numbers() {}

  /**
   * A number rounded to so many significant digits, with an exponent only if it is long without.
   */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < Math.max(digits, 7)) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
