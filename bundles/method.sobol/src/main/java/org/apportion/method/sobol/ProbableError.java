package org.apportion.method.sobol;

import org.apportion.api.Context;

/**
 * The probable error of crude Monte Carlo, which half of all estimates stay within (Saltelli and
 * Sobol' 1995, eqs. 14 to 17): dS = dD_u / D + |D_u| dD / D^2, where dD = 0.6745 s / sqrt(N) and s
 * is the standard deviation over blocks of the terms of D. It adds the two parts as if they never
 * cancelled, so it errs on the large side.
 */
final class ProbableError {
  /** The upper quartile of the normal law. */
  static final double QUARTILE = 0.6744897501960817;

  private static final double STEP = 1e-6;

  private ProbableError() {}

  /**
   * The probable error of each figure. A block's term of D_u = S * D is found as the slope of D_u
   * towards that block's values, which serves every formula alike.
   */
  static double[] of(Figures figures, Context context) {
    double[][] terms = figures.terms();
    int blocks = terms[0].length;
    double[] means = figures.means();
    double[] values = figures.values(means);
    double variance = figures.variance(means);
    double[] partialSquares = new double[values.length];
    double varianceSquares = 0;
    double[] moved = new double[means.length];
    for (int block = 0; block < blocks; block++) {
      context.checkCancelled();
      for (int term = 0; term < means.length; term++) {
        moved[term] = means[term] + STEP * (terms[term][block] - means[term]);
      }
      double movedVariance = figures.variance(moved);
      double[] movedValues = figures.values(moved);
      varianceSquares += square((movedVariance - variance) / STEP);
      for (int i = 0; i < values.length; i++) {
        partialSquares[i] += square((movedValues[i] * movedVariance - values[i] * variance) / STEP);
      }
    }
    double[] errors = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      double spread =
          Math.sqrt(partialSquares[i]) + Math.abs(values[i]) * Math.sqrt(varianceSquares);
      errors[i] = QUARTILE * spread / blocks / variance;
    }
    return errors;
  }

  private static double square(double value) {
    return value * value;
  }
}
