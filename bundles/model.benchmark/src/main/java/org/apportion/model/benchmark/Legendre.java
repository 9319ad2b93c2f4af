package org.apportion.model.benchmark;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.numerics.law.Laws;

/**
 * The Legendre polynomial of degree d at x (Saltelli, Tarantola and Chan 1999, section 5.2). The
 * polynomials are orthogonal, with mean 0 and mean square 1 / (2d + 1).
 */
record Legendre() implements Analytic {
  private static final int DEGREES = 5;
  private static final int HIGHEST_DEGREE = 10_000;

  @Override
  public Factors factors() {
    return Factors.of(
        List.of(Factor.of("x", Laws.uniform(-1, 1)), Factor.of("d", Laws.integer(1, DEGREES))));
  }

  @Override
  public double value(double[] x) {
    double degree = x[1];
    if (degree != Math.rint(degree) || degree < 0 || degree > HIGHEST_DEGREE) {
      throw new ArithmeticException(
          "the degree d is " + degree + ", not a whole number from 0 to " + HIGHEST_DEGREE);
    }
    double previous = 0;
    double current = 1;
    for (int n = 0; n < degree; n++) {
      double next = ((2 * n + 1) * x[0] * current - n * previous) / (n + 1);
      previous = current;
      current = next;
    }
    return current;
  }

  @Override
  public double closedVariance(IntPredicate u) {
    double variance =
        IntStream.rangeClosed(1, DEGREES).mapToDouble(d -> 1.0 / (2 * d + 1)).sum() / DEGREES;
    return Analytic.ofTwo(u, variance / DEGREES, 0, variance);
  }
}
