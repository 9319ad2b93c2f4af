package org.apportion.method.conditional;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apportion.api.Estimate;
import org.apportion.numerics.Intervals;
import org.apportion.numerics.Moments;
import org.apportion.numerics.sample.Fisher;
import org.apportion.numerics.sample.NormalEquations;

/**
 * The share of an output's variance that a fit with p parameters explains. With RSS and TSS the
 * residual and total sums of squares, VCE = 1 - RSS / TSS and ECV = 1 - (RSS / (n - p)) / (TSS / (n
 * - 1)), which takes off what the parameters fit by chance (PAMINA, section 4.1).
 */
final class Explained {
  /** A finer fit counts as better if it gains this many standard errors. */
  private static final double SIGNIFICANT = 2.75;

  private final boolean quasiRandom;
  private final int rows;
  private final double inflation;
  private final double[] residuals;
  private final double vce;
  private final double error;

  /** Fits an output that has mean 0 and mean square 1. */
  Explained(Fit fit, double[] output, boolean quasiRandom) {
    this.quasiRandom = quasiRandom;
    rows = output.length;
    residuals = fit.residuals(output);
    IntToDoubleFunction shortfalls = fit.shortfalls(rows);
    double degrees = (rows - 1.0) / rows;
    double[] squares = new double[rows];
    Arrays.setAll(
        squares, row -> residuals[row] * residuals[row] * shortfalls.applyAsDouble(row) * degrees);
    double left = Moments.mean(squares);
    double unfitted = NormalEquations.dot(residuals, residuals, rows) / rows;
    vce = 1 - unfitted;
    inflation = unfitted > 0 ? left / unfitted : 1;
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      double influence = left * output[row] * output[row] - squares[row];
      sum += influence * influence;
    }
    // Influences taken at the fitted values count the parameters' own noise twice.
    double twice = 2.0 * (fit.parameters() - 1) * left * left;
    error = Math.sqrt(Math.max(sum - twice, sum / 2) * inflation) / rows;
  }

  double vce() {
    return vce;
  }

  /**
   * Evenly spread points leave less to chance than independent ones, by how much is not known, so
   * they get half of the correction.
   */
  double ecv() {
    return quasiRandom ? (vce + corrected(vce)) / 2 : corrected(vce);
  }

  /** The ECV with the interval of its sampling error. */
  Estimate estimate(double confidence) {
    double margin = Intervals.t(confidence, rows - 1.0) * error / inflation;
    Estimate interval = Fisher.ofSquare(vce, margin);
    double high = quasiRandom ? interval.high() : corrected(interval.high());
    return new Estimate(ecv(), corrected(interval.low()), high);
  }

  /** Whether this fit explains more than a coarser one by more than chance. */
  boolean beats(Explained coarser) {
    double gain = ecv() - coarser.ecv();
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      // The noise is judged by the finer residuals, so that a real gain does not count as noise.
      double influence = 2 * residuals[row] * (coarser.residuals[row] - residuals[row]);
      sum += influence * influence;
    }
    return gain > SIGNIFICANT * Math.sqrt(sum / 2) * inflation / rows;
  }

  private double corrected(double share) {
    return 1 - (1 - share) * inflation;
  }
}
