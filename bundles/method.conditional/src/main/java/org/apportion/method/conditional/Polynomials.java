package org.apportion.method.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apportion.api.Context;
import org.apportion.numerics.Moments;
import org.apportion.numerics.sample.Column;

/**
 * Polynomials of bounded total degree (PAMINA, section 4.2). A fixed degree is in the factors'
 * values, as in the paper. The degrees that the data choose among are in their ranks, which no
 * outlier can crowd into a corner, with a linear term in each value.
 */
final class Polynomials implements Family {
  private static final int MOST_DEGREE_ALONE = 64;
  private static final int MOST_DEGREE_TOGETHER = 16;

  /** Time grows with the square of the terms. */
  private static final int MOST_TERMS = 300;

  private static final int MOST_FIXED_TERMS = 2000;

  @Override
  public String unit() {
    return "degree";
  }

  @Override
  public int trusted() {
    return 8;
  }

  @Override
  public int finest(List<Column> columns, int parameters) {
    // Beyond about 2 sqrt(n), polynomials on n evenly spaced points are ill-conditioned.
    int stable = (int) (2 * Math.sqrt(columns.get(0).rows()));
    int most = Math.min(stable, columns.size() == 1 ? MOST_DEGREE_ALONE : MOST_DEGREE_TOGETHER);
    return degree(Monomials.upTo(columns, most, Math.min(parameters, MOST_TERMS), true));
  }

  @Override
  public List<Fit> ladder(List<Column> columns, int[] resolutions, Context context) {
    int degree = resolutions[resolutions.length - 1];
    List<Monomials.Term> terms = Monomials.upTo(columns, degree, MOST_TERMS, true);
    return new Basis(columns, Column::ranks, terms, context).fits(resolutions, context);
  }

  @Override
  public Optional<Fit> fixed(List<Column> columns, int degree, int parameters, Context context) {
    List<Monomials.Term> terms =
        Monomials.upTo(columns, degree, Math.min(parameters, MOST_FIXED_TERMS), false);
    if (degree(terms) < Math.min(degree, Monomials.saturation(columns))) {
      return Optional.empty();
    }
    Basis basis = new Basis(columns, Polynomials::scaled, terms, context);
    return Optional.of(basis.fits(new int[] {degree}, context).get(0));
  }

  private static int degree(List<Monomials.Term> terms) {
    return terms.get(terms.size() - 1).degree();
  }

  /** The values, moved and scaled to run from 0 to 1. */
  private static double[] scaled(Column column) {
    double[] values = Moments.standardised(column.values());
    double least = values[column.order()[0]];
    double range = values[column.order()[values.length - 1]] - least;
    Arrays.setAll(values, row -> (values[row] - least) / range);
    return values;
  }
}
