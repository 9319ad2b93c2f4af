package org.apportion.method.conditional;

import java.util.function.IntToDoubleFunction;

/** A least-squares fit on some inputs, ready for any output. */
interface Fit {
  /** The number of free parameters, the mean included. */
  int parameters();

  /** What the fit leaves of an output, row by row. */
  double[] residuals(double[] output);

  /**
   * By how much each row's squared residual falls short of its conditional variance, for having
   * been fitted. By default all rows share alike: n / (n - p).
   */
  default IntToDoubleFunction shortfalls(int rows) {
    double pooled = (double) rows / (rows - parameters());
    return row -> pooled;
  }
}
