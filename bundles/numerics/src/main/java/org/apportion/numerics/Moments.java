package org.apportion.numerics;

/** Means and variances that survive a huge offset and any scale that a double can hold. */
public final class Moments {
  /** Values this close, in units in the last place, differ by rounding alone. */
  private static final int ROUNDING_ULPS = 256;

  private Moments() {}

  /** The mean; NaN for no values. */
  public static double mean(double[] values) {
    if (values.length == 0) {
      return Double.NaN;
    }
    double unit = unit(values);
    double shift = values[0] / unit;
    double sum = 0;
    for (double value : values) {
      sum += value / unit - shift;
    }
    return (shift + sum / values.length) * unit;
  }

  /** The standard deviation with divisor n. */
  public static double populationSd(double[] values) {
    double unit = unit(values);
    double mean = mean(values) / unit;
    double sum = 0;
    for (double value : values) {
      double deviation = value / unit - mean;
      sum += deviation * deviation;
    }
    return Math.sqrt(sum / values.length) * unit;
  }

  /** The standard deviation with divisor n - 1; NaN for fewer than two values. */
  public static double sd(double[] values) {
    int n = values.length;
    return n < 2 ? Double.NaN : populationSd(values) * Math.sqrt(n / (n - 1.0));
  }

  /** A copy with mean 0 and mean square 1; all NaN if the values are equal. */
  public static double[] standardised(double[] values) {
    double unit = unit(values);
    double mean = mean(values) / unit;
    double[] result = new double[values.length];
    // The mean of values with a large offset is rounded, so what is left of it is removed again.
    double rest = 0;
    for (int i = 0; i < values.length; i++) {
      result[i] = values[i] / unit - mean;
      rest += result[i];
    }
    rest /= values.length;
    double sd = populationSd(result);
    for (int i = 0; i < values.length; i++) {
      result[i] = (result[i] - rest) / sd;
    }
    return result;
  }

  /** Whether the values differ by no more than rounding, relative to their own size. */
  public static boolean isConstant(double[] values) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      min = value < min ? value : min;
      max = value > max ? value : max;
    }
    return max - min <= ROUNDING_ULPS * Math.ulp(Math.max(Math.abs(min), Math.abs(max)));
  }

  /** Pearson's correlation; NaN if either column is constant. */
  public static double correlation(double[] x, double[] y) {
    double[] a = standardised(x);
    double[] b = standardised(y);
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum / a.length;
  }

  /**
   * A power of two near the largest magnitude. Dividing by it is exact and keeps squares finite.
   */
  private static double unit(double[] values) {
    double largest = 0;
    for (double value : values) {
      double size = Math.abs(value);
      largest = size > largest ? size : largest;
    }
    return Math.scalb(1.0, Math.getExponent(largest));
  }
}
