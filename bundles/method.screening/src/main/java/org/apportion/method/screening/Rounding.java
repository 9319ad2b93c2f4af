package org.apportion.method.screening;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Finds how coarsely a model rounds an output, which limits what a small step can show. */
final class Rounding {
  private static final int MOST_DIGITS = 13;
  private static final int MOST_INSPECTED = 1000;

  private Rounding() {}

  /**
   * For each of these values, the standard deviation of the difference of two numbers near it that
   * were rounded to a unit r: r / sqrt(6). The unit is the largest that all of {@code output} fits:
   * that of a double or a float, of so many significant digits, or of so many decimals.
   */
  static double[] noise(double[] values, double[] output) {
    double[] some = Arrays.stream(output).filter(y -> y != 0).limit(MOST_INSPECTED).toArray();
    boolean single = Arrays.stream(some).allMatch(y -> (float) y == y);
    List<BigDecimal> written =
        Arrays.stream(some).mapToObj(y -> BigDecimal.valueOf(y).stripTrailingZeros()).toList();
    int digits = written.stream().mapToInt(BigDecimal::precision).max().orElse(0);
    int decimals = written.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    return Arrays.stream(values)
        .map(
            y -> {
              double unit = single ? Math.ulp((float) y) : Math.ulp(y);
              if (digits <= MOST_DIGITS) {
                double lastDigit = Math.floor(Math.log10(Math.abs(y))) + 1 - digits;
                unit = Math.max(unit, Math.pow(10, Math.max(lastDigit, -decimals)));
              }
              return unit / Math.sqrt(6);
            })
        .toArray();
  }
}
