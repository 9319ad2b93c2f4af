package org.apportion.engine.analysis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Compares a sample with the distribution that it should have. */
public final class Distributions {
  private Distributions() {}

  /**
   * The gap that chance exceeds with at most this probability. For m independent draws, P(gap &gt;
   * D) is at most 2 exp(-2 m D^2) (Dvoretzky, Kiefer and Wolfowitz, with Massart's constant).
   */
  public static double limit(int draws, double probability) {
    return Math.sqrt(Math.log(2 / probability) / (2 * draws));
  }

  /** The largest gap between the distribution function of these values and another. */
  public static double gap(double[] values, DoubleUnaryOperator cdf) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double largest = 0;
    int first = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i + 1 == sorted.length || sorted[i + 1] > sorted[i]) {
        double below = cdf.applyAsDouble(Math.nextDown(sorted[i])) - (double) first / sorted.length;
        double upTo = cdf.applyAsDouble(sorted[i]) - (i + 1.0) / sorted.length;
        largest = Math.max(largest, Math.max(Math.abs(below), Math.abs(upTo)));
        first = i + 1;
      }
    }
    return largest;
  }

  /** The distribution function of these values. */
  static DoubleUnaryOperator of(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return x -> {
      int low = 0;
      int high = sorted.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (sorted[middle] <= x) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return (double) low / sorted.length;
    };
  }
}
