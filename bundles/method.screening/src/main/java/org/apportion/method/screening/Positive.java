package org.apportion.method.screening;

import java.util.Arrays;
import org.apportion.api.Estimate;
import org.apportion.numerics.Intervals;
import org.apportion.numerics.Moments;

/**
 * Intervals for figures that cannot be negative. They are symmetric in the logarithm, which suits
 * the skew of sizes and squares, and keeps the lower end above 0.
 */
final class Positive {
  private Positive() {}

  /** The mean of independent values, with Student's interval. */
  static Estimate mean(double[] values, double confidence) {
    double mean = Moments.mean(values);
    double error = Moments.sd(values) / Math.sqrt(values.length);
    return around(mean, Intervals.t(confidence, values.length - 1) * error / mean);
  }

  /**
   * The standard deviation s of independent values. With their kurtosis k, ln s has the variance (k
   * - (n - 3) / (n - 1)) / 4n, so no normal law is assumed.
   */
  static Estimate sd(double[] values, double confidence) {
    int n = values.length;
    double sd = Moments.sd(values);
    double kurtosis =
        Arrays.stream(Moments.standardised(values)).map(z -> Math.pow(z, 4)).sum() / n;
    double error = Math.sqrt((kurtosis - (n - 3.0) / (n - 1)) / (4 * n));
    return around(sd, Intervals.t(confidence, n - 1) * error);
  }

  /** The value, divided and multiplied by e to the margin. */
  static Estimate around(double value, double margin) {
    double factor = value == 0 ? 1 : Math.exp(margin);
    return new Estimate(value, value / factor, value * factor);
  }
}
