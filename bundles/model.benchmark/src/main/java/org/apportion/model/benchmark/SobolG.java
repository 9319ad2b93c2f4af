package org.apportion.model.benchmark;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apportion.api.Factors;
import org.apportion.api.Option;
import org.apportion.api.Options;

/**
 * Sobol's g function, the product of (|4 x_i - 2| + a_i) / (1 + a_i) on the unit cube (Saltelli and
 * Sobol' 1995, eqs. 23 and 24). Each term has mean 1 and variance 1 / (3 (1 + a_i)^2).
 */
record SobolG(double... a) implements Analytic {
  static final Option<double[]> A =
      NumberLists.option(
          "a", "0, 1, 4.5, 9, 99, 99, 99, 99", "one for each factor; 0 is strongest");

  /** Beyond this, rounding in the output drowns the factor's effect. */
  private static final double LARGEST = 1e9;

  static SobolG of(Options options) {
    double[] a = options.get(A);
    if (a.length == 0 || Arrays.stream(a).anyMatch(each -> each < 0 || each > LARGEST)) {
      throw options
          .setting(A)
          .error(
              "a is '" + options.setting(A) + "'",
              "Give a number from 0 to 1e9 for each factor, as in a: [0, 1, 9].");
    }
    return new SobolG(a);
  }

  @Override
  public Factors factors() {
    return Benchmark.unitFactors(a.length);
  }

  @Override
  public double value(double[] x) {
    double product = 1;
    for (int i = 0; i < a.length; i++) {
      product *= (Math.abs(4 * x[i] - 2) + a[i]) / (1 + a[i]);
    }
    return product;
  }

  @Override
  public double closedVariance(IntPredicate u) {
    // The product of (1 + variance), less 1, without losing the digits of small variances.
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      if (u.test(i)) {
        sum += Math.log1p(1 / (3 * (1 + a[i]) * (1 + a[i])));
      }
    }
    return Math.expm1(sum);
  }
}
