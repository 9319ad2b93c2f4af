package org.apportion.method.distribution;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apportion.api.Estimate;
import org.apportion.numerics.Intervals;
import org.apportion.numerics.sample.Fisher;

/**
 * HSIC(X, Y) / sqrt(HSIC(X, X) HSIC(Y, Y)) on some rows. Under independence, n HSIC is a weighted
 * sum of chi-squares (Gretton and others 2008), for which a shifted chi-square with the same three
 * moments stands in.
 */
final class Hsic {
  private final Features input;
  private final Features output;
  private final double biased;
  private final double unbiased;
  private final double norm;

  /** A figure with its floor and its p-value. */
  record Figure(Estimate estimate, double floor, double chance) {
    static final Figure UNDEFINED = new Figure(Estimate.UNDEFINED, Double.NaN, Double.NaN);
  }

  Hsic(Features input, Features output) {
    this.input = input;
    this.output = output;
    biased = input.withDiagonal(output);
    unbiased = input.withoutDiagonal(output, biased);
    norm = input.norm() * output.norm();
  }

  double value() {
    return unbiased / norm;
  }

  /** The figure, given the value with each part of the rows left out. */
  Figure figure(double[] leftOut, double confidence) {
    if (!Double.isFinite(value())) {
      return Figure.UNDEFINED;
    }
    double margin = Intervals.jackknife(value(), leftOut, confidence).high() - value();
    Estimate skewed = Fisher.ofSquare(biased / norm, margin);
    double bias = skewed.value() - value();
    double variance = 2 * input.trace(2) * output.trace(2);
    double third = 8 * input.trace(3) * output.trace(3);
    double scale = third / (4 * variance);
    double degrees = variance / (2 * scale * scale);
    double unit = scale / (input.rows() - 1);
    double limit = new ChiSquaredDistribution(degrees).inverseCumulativeProbability(confidence);
    double seen = Math.max(0, degrees + unbiased / unit);
    return new Figure(
        new Estimate(value(), skewed.low() - bias, skewed.high() - bias),
        (limit - degrees) * unit / norm,
        Gamma.regularizedGammaQ(degrees / 2, seen / 2));
  }
}
