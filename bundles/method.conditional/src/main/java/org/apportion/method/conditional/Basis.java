package org.apportion.method.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apportion.api.Context;
import org.apportion.numerics.Moments;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.Legendre;
import org.apportion.numerics.sample.NormalEquations;

/** Polynomial terms over a sample. They are made for a few rows at a time, and never kept. */
final class Basis {
  private static final int CHUNK = 256;

  /** A row whose leverage is nearer to 1 than this has a residual of mere rounding. */
  private static final double LEAST_FREEDOM = 1e-6;

  private final List<Column> columns;
  private final double[][] points;
  private final double[][] values;
  private final List<Monomials.Term> terms;
  private final int rows;
  private final NormalEquations equations;

  /** Prepares fits; {@code coordinate} gives a column's points between 0 and 1. */
  Basis(
      List<Column> columns,
      Function<Column, double[]> coordinate,
      List<Monomials.Term> terms,
      Context context) {
    this.columns = columns;
    this.terms = terms;
    points = columns.stream().map(coordinate).toArray(double[][]::new);
    values =
        columns.stream().map(each -> Moments.standardised(each.values())).toArray(double[][]::new);
    rows = columns.get(0).rows();
    double[][] products = new double[terms.size()][terms.size()];
    double[][] chunk = new double[terms.size()][CHUNK];
    for (int first = 0; first < rows; first += CHUNK) {
      context.checkCancelled();
      NormalEquations.addProducts(products, chunk, fill(first, chunk));
    }
    equations = new NormalEquations(products);
  }

  /** The fits on the terms of up to each of these ascending total degrees. */
  List<Fit> fits(int[] degrees, Context context) {
    int[] counts =
        Arrays.stream(degrees)
            .map(degree -> (int) terms.stream().filter(term -> term.degree() <= degree).count())
            .toArray();
    double[][] leverages = new double[counts.length][rows];
    double[][] chunk = new double[terms.size()][CHUNK];
    for (int first = 0; first < rows; first += CHUNK) {
      context.checkCancelled();
      int length = fill(first, chunk);
      equations.orthonormalise(chunk, length);
      for (int fit = 0; fit < counts.length; fit++) {
        for (int term = 0; term < counts[fit]; term++) {
          for (int i = 0; i < length; i++) {
            leverages[fit][first + i] += chunk[term][i] * chunk[term][i];
          }
        }
      }
    }
    return IntStream.range(0, counts.length).mapToObj(i -> fit(counts[i], leverages[i])).toList();
  }

  private Fit fit(int count, double[] leverages) {
    return new Fit() {
      @Override
      public int parameters() {
        return equations.rank(count);
      }

      @Override
      public double[] residuals(double[] output) {
        return subtract(output, equations.solve(sums(output, count)));
      }

      /** A polynomial clings to the rows at the edges, which is where outputs often vary most. */
      @Override
      public IntToDoubleFunction shortfalls(int all) {
        return row -> 1 / Math.max(LEAST_FREEDOM, 1 - leverages[row]);
      }
    };
  }

  private double[] sums(double[] output, int count) {
    double[] sums = new double[count];
    double[][] chunk = new double[count][CHUNK];
    for (int first = 0; first < rows; first += CHUNK) {
      int length = fill(first, chunk);
      double[] part = Arrays.copyOfRange(output, first, first + length);
      for (int term = 0; term < count; term++) {
        sums[term] += NormalEquations.dot(chunk[term], part, length);
      }
    }
    return sums;
  }

  private double[] subtract(double[] output, double[] coefficients) {
    double[] residuals = output.clone();
    double[][] chunk = new double[coefficients.length][CHUNK];
    for (int first = 0; first < rows; first += CHUNK) {
      int length = fill(first, chunk);
      for (int term = 0; term < coefficients.length; term++) {
        for (int i = 0; i < length; i++) {
          residuals[first + i] -= coefficients[term] * chunk[term][i];
        }
      }
    }
    return residuals;
  }

  /** Writes as many leading terms as the chunk has room for, and returns the number of rows. */
  private int fill(int first, double[][] chunk) {
    int length = Math.min(CHUNK, rows - first);
    int degree = terms.get(chunk.length - 1).degree();
    double[][][] legendre = new double[points.length][][];
    Arrays.setAll(
        legendre,
        column -> Legendre.upTo(degree, Arrays.copyOfRange(points[column], first, first + length)));
    Arrays.fill(chunk[0], 1);
    for (int t = 1; t < chunk.length; t++) {
      Monomials.Term term = terms.get(t);
      Column column = columns.get(term.column());
      double[] parent = chunk[term.parent()];
      if (term.function() == Monomials.VALUE) {
        System.arraycopy(values[term.column()], first, chunk[t], 0, length);
      } else if (column.isCategorical()) {
        for (int i = 0; i < length; i++) {
          chunk[t][i] = column.level(first + i) == term.function() ? parent[i] : 0;
        }
      } else {
        double[] factor = legendre[term.column()][term.function()];
        for (int i = 0; i < length; i++) {
          chunk[t][i] = parent[i] * factor[i];
        }
      }
    }
    return length;
  }
}
