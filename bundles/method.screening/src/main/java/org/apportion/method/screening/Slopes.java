package org.apportion.method.screening;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apportion.api.Sample;
import org.apportion.numerics.Ranks;

/**
 * The finite differences of one factor at each base point.
 *
 * @param row its row in each block
 * @param steps in the factor's units
 * @param scaled the same over the root of the law's constant; empty if it has none
 * @param order the base points by the factor's value
 */
record Slopes(int row, double[] steps, double[] scaled, int[] order) {
  static Slopes of(Sample sample, int factor, int row, Poincare constant) {
    double[] x = sample.input(factor);
    int size = sample.layout().blockSize();
    double[] steps = new double[sample.blocks()];
    Arrays.setAll(steps, i -> x[i * size + row] - x[i * size]);
    double[] scaled = new double[Double.isFinite(constant.root()) ? steps.length : 0];
    Arrays.setAll(
        scaled,
        i ->
            (constant.logarithmic() ? Math.log1p(steps[i] / x[i * size]) : steps[i])
                / constant.root());
    double[] base = IntStream.range(0, steps.length).mapToDouble(i -> x[i * size]).toArray();
    return new Slopes(row, steps, scaled, Ranks.order(base));
  }

  /** Whether rounding left every step a length. */
  boolean resolved() {
    return Arrays.stream(steps).allMatch(step -> step != 0);
  }

  /** The output's change at each base point. */
  double[] changes(double[] y) {
    int size = y.length / steps.length;
    double[] changes = new double[steps.length];
    Arrays.setAll(changes, i -> y[i * size + row] - y[i * size]);
    return changes;
  }

  /** The squared slopes that these changes make. */
  double[] squares(double[] changes) {
    double[] squares = new double[steps.length];
    Arrays.setAll(squares, i -> Math.pow(changes[i] / steps[i], 2));
    return squares;
  }

  /** Adds C times the squared slopes over the output's variance to {@code sums}. */
  void addShares(double[] changes, double sd, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += Math.pow(changes[i] / sd / scaled[i], 2);
    }
  }

  /**
   * The largest |E[z; x < c]| over all c, for the standardised outputs z at the base points. By
   * Cauchy's inequality its true value is at most half the root of S1, jumps or not.
   */
  double drift(double[] scores) {
    double sum = 0;
    double largest = 0;
    for (int point : order) {
      sum += scores[point];
      largest = Math.max(largest, Math.abs(sum));
    }
    return largest / order.length;
  }
}
