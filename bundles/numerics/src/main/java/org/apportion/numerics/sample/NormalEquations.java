package org.apportion.numerics.sample;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Least squares by a Cholesky factor that passes over each term that the earlier ones already span.
 * The terms keep their order, so one factor solves every fit on the leading terms. The libraries'
 * decompositions either reorder the terms or give up on a singular matrix.
 */
public final class NormalEquations {
  /** A term counts as spanned if no more than this share of its square is its own. */
  private static final double LEAST_OWN = 1e-10;

  private final double[][] lower;

  /** Factors a matrix of sums of products, of which only the lower triangle is read. */
  public NormalEquations(double[][] products) {
    lower = new double[products.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] row = Arrays.copyOf(forward(products[i], i), i + 1);
      double own = products[i][i] - dot(row, row, i);
      row[i] = own > LEAST_OWN * products[i][i] ? Math.sqrt(own) : 0;
      lower[i] = row;
    }
  }

  /** The lower triangle of the sums of products of some columns. */
  public static double[][] products(double[][] terms) {
    double[][] products = new double[terms.length][terms.length];
    addProducts(products, terms, terms.length == 0 ? 0 : terms[0].length);
    return products;
  }

  /** Adds the products of the first {@code rows} rows to the lower triangle. */
  public static void addProducts(double[][] products, double[][] terms, int rows) {
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] += dot(terms[i], terms[j], rows);
      }
    }
  }

  /** The sum of the first {@code length} products. */
  public static double dot(double[] a, double[] b, int length) {
    // Four sums, since one would make each addition wait for the last.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 4 <= length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  /** Whether the earlier terms span this one, which then gets the coefficient 0. */
  public boolean isSpanned(int term) {
    return lower[term][term] == 0;
  }

  /** How many of the first {@code terms} terms are not spanned. */
  public int rank(int terms) {
    return (int) IntStream.range(0, terms).filter(term -> !isSpanned(term)).count();
  }

  /** The coefficients of as many leading terms as there are sums of term times target. */
  public double[] solve(double[] sums) {
    double[] solution = forward(sums, sums.length);
    for (int i = sums.length - 1; i >= 0; i--) {
      if (!isSpanned(i)) {
        solution[i] /= lower[i][i];
        for (int j = 0; j < i; j++) {
          solution[j] -= lower[i][j] * solution[i];
        }
      }
    }
    return solution;
  }

  /** An element on the diagonal of the inverse matrix, to which a coefficient's variance is due. */
  public double inverseDiagonal(int term) {
    double[] unit = new double[lower.length];
    unit[term] = 1;
    double[] column = forward(unit, unit.length);
    return dot(column, column, column.length);
  }

  /**
   * Turns the first {@code rows} rows of the terms into those of orthonormal terms, in place. The
   * squares of a row then add up to its leverage.
   */
  public void orthonormalise(double[][] terms, int rows) {
    for (int i = 0; i < terms.length; i++) {
      double[] term = terms[i];
      for (int j = 0; j < i; j++) {
        double weight = lower[i][j];
        double[] earlier = terms[j];
        for (int row = 0; row < rows; row++) {
          term[row] -= weight * earlier[row];
        }
      }
      double scale = isSpanned(i) ? 0 : 1 / lower[i][i];
      for (int row = 0; row < rows; row++) {
        term[row] *= scale;
      }
    }
  }

  private double[] forward(double[] sums, int terms) {
    double[] solved = new double[terms];
    for (int i = 0; i < terms; i++) {
      solved[i] = isSpanned(i) ? 0 : (sums[i] - dot(lower[i], solved, i)) / lower[i][i];
    }
    return solved;
  }
}
