package org.apportion.numerics.sample;

import java.util.Arrays;

/** Legendre's polynomials, which are nearly orthogonal over the ranks of any column. */
public final class Legendre {
  private Legendre() {}

  /** For each degree from 0 up to this one, its values at points from 0 to 1. */
  public static double[][] upTo(int degree, double[] points) {
    double[][] values = new double[degree + 1][points.length];
    Arrays.fill(values[0], 1);
    for (int m = 1; m <= degree; m++) {
      double rise = (2.0 * m - 1) / m;
      double fall = (m - 1.0) / m;
      double[] last = values[m - 1];
      double[] before = values[Math.max(0, m - 2)];
      for (int i = 0; i < points.length; i++) {
        values[m][i] = rise * (2 * points[i] - 1) * last[i] - fall * before[i];
      }
    }
    return values;
  }
}
