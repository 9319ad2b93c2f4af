package org.apportion.method.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apportion.numerics.Moments;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.NormalEquations;

/**
 * A kernel matrix as a few centred columns whose products give it back, by Cholesky's method with
 * pivoting (Fine and Scheinberg 2001), so that nothing is quadratic in the rows. The kernel is
 * exp(-|u - v|^2 / (2 d s^2)) on the ranks of d numeric columns, where s^2 = 1 / 12 is the variance
 * of a rank, and it is 0 between rows whose labels differ.
 */
final class Features {
  /** One numeric column takes about eight. */
  static final int MOST = 64;

  private static final double TOLERANCE = 1e-5;
  private static final double RANK_VARIANCE = 1.0 / 12;

  private final double[][] columns;
  private final double[] squares;
  private final double[][] covariance;

  Features(List<Column> set, int[] rows) {
    columns = factorise(set, rows);
    squares = new double[rows.length];
    for (double[] column : columns) {
      double mean = Moments.mean(column);
      for (int i = 0; i < column.length; i++) {
        column[i] -= mean;
        squares[i] += column[i] * column[i];
      }
    }
    covariance = NormalEquations.products(columns);
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] /= rows.length;
        covariance[j][i] = covariance[i][j];
      }
    }
  }

  int rows() {
    return squares.length;
  }

  /** The sum of the first, second or third powers of the covariance's eigenvalues. */
  double trace(int power) {
    return MatrixUtils.createRealMatrix(covariance).power(power).getTrace();
  }

  /** HSIC with another set on the same rows, as the mean over all pairs of rows. */
  double withDiagonal(Features other) {
    double sum = 0;
    for (double[] own : columns) {
      for (double[] theirs : other.columns) {
        double mean = NormalEquations.dot(own, theirs, rows()) / rows();
        sum += mean * mean;
      }
    }
    return sum;
  }

  /** Takes the pairs of a row with itself, which bias it, out of {@link #withDiagonal}. */
  double withoutDiagonal(Features other, double withDiagonal) {
    double diagonal = NormalEquations.dot(squares, other.squares, rows()) / rows();
    return (rows() * withDiagonal - diagonal) / (rows() - 1);
  }

  /** The root of the unbiased HSIC with itself. */
  double norm() {
    double sum = 0;
    for (double[] row : covariance) {
      sum += NormalEquations.dot(row, row, row.length);
    }
    return Math.sqrt(withoutDiagonal(this, sum));
  }

  private static double[][] factorise(List<Column> set, int[] rows) {
    double[][] ranks = set.stream().map(each -> each.ranksAmong(rows)).toArray(double[][]::new);
    double[] left = new double[rows.length];
    Arrays.fill(left, 1);
    List<double[]> found = new ArrayList<>();
    int pivot = 0;
    while (found.size() < MOST && left[pivot] > TOLERANCE) {
      double[] column = kernel(set, ranks, pivot);
      for (double[] earlier : found) {
        double weight = earlier[pivot];
        for (int i = 0; i < column.length; i++) {
          column[i] -= weight * earlier[i];
        }
      }
      double scale = 1 / Math.sqrt(left[pivot]);
      pivot = 0;
      for (int i = 0; i < column.length; i++) {
        column[i] *= scale;
        left[i] -= column[i] * column[i];
        pivot = left[i] > left[pivot] ? i : pivot;
      }
      found.add(column);
    }
    return found.toArray(double[][]::new);
  }

  private static double[] kernel(List<Column> set, double[][] ranks, int pivot) {
    long numeric = set.stream().filter(each -> !each.isCategorical()).count();
    double rate = 1 / (2 * Math.max(1, numeric) * RANK_VARIANCE);
    double[] values = new double[ranks[0].length];
    for (int axis = 0; axis < ranks.length; axis++) {
      boolean labels = set.get(axis).isCategorical();
      for (int i = 0; i < values.length; i++) {
        double gap = ranks[axis][i] - ranks[axis][pivot];
        values[i] += labels && gap != 0 ? Double.POSITIVE_INFINITY : rate * gap * gap;
      }
    }
    Arrays.setAll(values, i -> Math.exp(-values[i]));
    return values;
  }
}
