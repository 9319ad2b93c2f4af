package org.apportion.method.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apportion.numerics.Moments;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.NormalEquations;
import org.apportion.numerics.sample.Parts;

/**
 * The least-squares plane through some rows of a sample, on their values or on their ranks. All
 * terms are standardised, so with C their correlation matrix and r their correlations with the
 * output, SRC = C^-1 r, R2 = SRC . r, and PCC_j = SRC_j / sqrt(SRC_j^2 + (1 - R2) (C^-1)_jj).
 */
final class LinearFit {
  /** A share of the variance below this is rounding. */
  private static final double ROUNDING = 1e-12;

  /** A term has a part in another's exact relation if its coefficient is above this. */
  private static final double INVOLVED = 1e-6;

  private static final int NONE = -1;

  private final int[] rows;
  private final boolean onRanks;
  private final double[][] terms;

  /** Each factor's term; none for a constant one, nor for labels, which have several. */
  private final int[] termOf;

  private final NormalEquations equations;
  private final double[] inflations;

  /** What a fit says of one output; each array has a figure for each factor. */
  record Figures(double[] correlations, double[] coefficients, double[] partials, double r2) {}

  LinearFit(List<Column> columns, int[] rows, boolean onRanks) {
    this.rows = rows;
    this.onRanks = onRanks;
    termOf = new int[columns.size()];
    Arrays.fill(termOf, NONE);
    List<double[]> found = new ArrayList<>();
    for (int factor = 0; factor < columns.size(); factor++) {
      Column column = columns.get(factor);
      if (column.isCategorical()) {
        addIndicators(column, found);
      } else {
        double[] term = standardised(column);
        if (!Double.isNaN(term[0])) {
          termOf[factor] = found.size();
          found.add(term);
        }
      }
    }
    terms = found.toArray(double[][]::new);
    double[][] products = NormalEquations.products(terms);
    equations = new NormalEquations(products);
    inflations = inflations(products);
  }

  /** The number of slopes that the fit has spent. */
  int slopes() {
    return equations.rank(terms.length);
  }

  /** A factor's variance inflation factor; infinite if others fix it, NaN if it has no slope. */
  double inflation(int factor) {
    return termOf[factor] == NONE ? Double.NaN : inflations[termOf[factor]];
  }

  Figures of(Column output) {
    double[] y = standardised(output);
    double[] sums = new double[terms.length];
    Arrays.setAll(sums, term -> NormalEquations.dot(terms[term], y, y.length));
    double[] slopes = equations.solve(sums);
    double r2 = Math.min(1, NormalEquations.dot(slopes, sums, sums.length) / rows.length);
    double[] correlations = undefined();
    double[] coefficients = undefined();
    double[] partials = undefined();
    for (int factor = 0; factor < termOf.length; factor++) {
      int term = termOf[factor];
      if (term != NONE) {
        correlations[factor] = Math.max(-1, Math.min(1, sums[term] / rows.length));
        if (Double.isFinite(inflations[term])) {
          coefficients[factor] = slopes[term];
          partials[factor] = partial(slopes[term], inflations[term], 1 - r2);
        }
      }
    }
    return new Figures(correlations, coefficients, partials, r2);
  }

  /** Undefined where the other factors leave nothing of the output to be explained. */
  private static double partial(double slope, double inflation, double unexplained) {
    double own = slope * slope / inflation;
    double left = own + (unexplained < ROUNDING ? 0 : unexplained);
    return left < ROUNDING ? Double.NaN : Math.signum(slope) * Math.sqrt(own / left);
  }

  private double[] inflations(double[][] products) {
    double[] found = new double[terms.length];
    Arrays.setAll(found, term -> equations.inverseDiagonal(term) * rows.length);
    for (int term = 0; term < terms.length; term++) {
      if (equations.isSpanned(term)) {
        // The terms that span it could as well have been the ones left out.
        found[term] = Double.POSITIVE_INFINITY;
        double[] relation = equations.solve(Arrays.copyOf(products[term], term));
        for (int other = 0; other < term; other++) {
          if (Math.abs(relation[other]) > INVOLVED) {
            found[other] = Double.POSITIVE_INFINITY;
          }
        }
      }
    }
    return found;
  }

  private void addIndicators(Column column, List<double[]> found) {
    for (int level = 1; level < column.levels(); level++) {
      double[] indicator = new double[rows.length];
      for (int i = 0; i < rows.length; i++) {
        indicator[i] = column.level(rows[i]) == level ? 1 : 0;
      }
      if (!Moments.isConstant(indicator)) {
        found.add(Moments.standardised(indicator));
      }
    }
  }

  private double[] standardised(Column column) {
    return Moments.standardised(
        onRanks ? column.ranksAmong(rows) : Parts.pick(column.values(), rows));
  }

  private double[] undefined() {
    double[] figures = new double[termOf.length];
    Arrays.fill(figures, Double.NaN);
    return figures;
  }
}
