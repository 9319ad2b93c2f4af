package org.apportion.method.shapley;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apportion.numerics.Memory;
import org.apportion.numerics.Moments;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.Legendre;
import org.apportion.numerics.sample.NormalEquations;
import org.apportion.numerics.sample.Parts;

/**
 * Additive least-squares fits of the outputs on any set of groups. Taking such a fit off leaves the
 * conditional variance as it is, and spares neighbours that are far apart most of their error.
 */
final class Trend {
  private static final int MOST_DEGREE = 6;
  private static final int MOST_TERMS = 160;
  private static final int ROWS_A_TERM = 25;

  private final double[][] outputs;
  private final double[][] terms;
  private final int[] groupOf;
  private final double[][] products;
  private final double[][] sums;

  /** Prepares fits of outputs that have mean 0. */
  Trend(List<List<Column>> groups, double[][] outputs) {
    this.outputs = outputs;
    int rows = outputs[0].length;
    int columns = groups.stream().mapToInt(List::size).sum();
    int each = Math.min(MOST_TERMS, rows / ROWS_A_TERM) / Math.max(1, columns);
    List<double[]> found = new ArrayList<>();
    IntStream.Builder owners = IntStream.builder();
    for (int group = 0; group < groups.size(); group++) {
      for (Column column : groups.get(group)) {
        for (double[] term : terms(column, each)) {
          found.add(Moments.standardised(term));
          owners.add(group);
        }
      }
    }
    Memory.require(
        (double) found.size() * rows, "Shapley effects of " + rows + " runs", "Use fewer");
    terms = found.toArray(double[][]::new);
    groupOf = owners.build().toArray();
    products = NormalEquations.products(terms);
    sums = new double[outputs.length][terms.length];
    for (int output = 0; output < outputs.length; output++) {
      for (int term = 0; term < terms.length; term++) {
        sums[output][term] = NormalEquations.dot(terms[term], outputs[output], rows);
      }
    }
  }

  /** Gives each output's residuals on a set of groups. */
  IntFunction<double[]> residuals(BitSet set) {
    int[] used = IntStream.range(0, terms.length).filter(term -> set.get(groupOf[term])).toArray();
    double[][] among = new double[used.length][];
    Arrays.setAll(among, i -> Parts.pick(products[used[i]], used));
    NormalEquations equations = new NormalEquations(among);
    int rows = outputs[0].length;
    return output -> {
      double[] coefficients = equations.solve(Parts.pick(sums[output], used));
      double[] residuals = outputs[output].clone();
      for (int i = 0; i < used.length; i++) {
        double[] term = terms[used[i]];
        for (int row = 0; row < rows; row++) {
          residuals[row] -= coefficients[i] * term[row];
        }
      }
      return residuals;
    };
  }

  /** The value and then polynomials in the rank, or an indicator of each label if they are few. */
  private static List<double[]> terms(Column column, int most) {
    List<double[]> terms = new ArrayList<>();
    if (column.isCategorical()) {
      for (int i = 1; i < column.levels() && column.levels() <= most + 2; i++) {
        int level = i;
        terms.add(
            IntStream.range(0, column.rows())
                .mapToDouble(row -> column.level(row) == level ? 1 : 0)
                .toArray());
      }
      return terms;
    }
    terms.add(column.values());
    int degree = Math.min(Math.min(MOST_DEGREE, most - 1), column.levels() - 1);
    double[][] polynomials = Legendre.upTo(Math.max(0, degree), column.ranks());
    Arrays.stream(polynomials).filter(term -> !Moments.isConstant(term)).forEach(terms::add);
    return terms;
  }
}
