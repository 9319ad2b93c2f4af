package org.apportion.method.sobol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apportion.numerics.Moments;

/**
 * The per-block terms whose means make the indices of one output. Each is computed once and stored,
 * so that an interval only has to average them with other weights.
 */
final class Terms {
  private final double[] output;
  private final int blockSize;
  private final int blocks;
  private final List<double[]> columns = new ArrayList<>();
  private final Map<List<Object>, Mean> known = new HashMap<>();

  /** A figure that depends on the sample only through the means of the terms. */
  @FunctionalInterface
  interface Mean {
    double of(double[] means);
  }

  /** Takes the output centred on the mean of all runs and scaled, which no index notices. */
  Terms(double[] output, int blockSize) {
    this.output = Moments.standardised(output);
    this.blockSize = blockSize;
    this.blocks = output.length / blockSize;
  }

  /** The mean of f at this row of the blocks. */
  Mean value(int x) {
    return term(List.of("value", x), at -> output[at + x]);
  }

  /** The mean of f_x * f_y. */
  Mean product(int x, int y) {
    return term(List.of("product", x, y), at -> output[at + x] * output[at + y]);
  }

  /** The mean of f_x * f_y - f_u * f_v. */
  Mean productLess(int x, int y, int u, int v) {
    return term(
        List.of("product less", x, y, u, v),
        at -> output[at + x] * output[at + y] - output[at + u] * output[at + v]);
  }

  /** The mean of (f_x - f_y)^2 / 2. */
  Mean halfSquare(int x, int y) {
    return term(
        List.of("half square", x, y),
        at -> (output[at + x] - output[at + y]) * (output[at + x] - output[at + y]) / 2);
  }

  /** The variance of f at one row, with divisor N; NaN if it is nothing but rounding. */
  Mean variance(int x) {
    Mean mean = value(x);
    Mean square = product(x, x);
    return m -> spread(square.of(m), mean.of(m));
  }

  /** The variance of f at two rows together, with divisor 2N; NaN if it is nothing but rounding. */
  Mean variance(int x, int y) {
    Mean meanX = value(x);
    Mean meanY = value(y);
    Mean squareX = product(x, x);
    Mean squareY = product(y, y);
    return m -> spread((squareX.of(m) + squareY.of(m)) / 2, (meanX.of(m) + meanY.of(m)) / 2);
  }

  private static double spread(double meanSquare, double mean) {
    double variance = meanSquare - mean * mean;
    return variance > 1e-11 * meanSquare ? variance : Double.NaN;
  }

  /** The terms asked for so far, each with a value for every block. */
  double[][] columns() {
    return columns.toArray(double[][]::new);
  }

  private Mean term(List<Object> key, IntToDoubleFunction ofBlockStart) {
    return known.computeIfAbsent(
        key,
        unused -> {
          double[] column = new double[blocks];
          for (int block = 0; block < blocks; block++) {
            column[block] = ofBlockStart.applyAsDouble(block * blockSize);
          }
          int position = columns.size();
          columns.add(column);
          return means -> means[position];
        });
  }
}
