package org.apportion.method.conditional;

import java.util.Arrays;
import java.util.List;
import org.apportion.api.Context;
import org.apportion.numerics.Moments;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.NormalEquations;
import org.apportion.numerics.sample.Partition;
import org.apportion.numerics.sample.Parts;

/** A line or a plane in each class (PAMINA, section 4.3). Labels make classes and get no slope. */
final class ClassPlanes implements Fit {
  static final Family FAMILY =
      new Family() {
        @Override
        public String unit() {
          return "number of classes";
        }

        @Override
        public int trusted() {
          return 4;
        }

        @Override
        public int finest(List<Column> columns, int parameters) {
          return Partition.finest(columns, parameters / (1 + numeric(columns).size()));
        }

        @Override
        public List<Fit> ladder(List<Column> columns, int[] resolutions, Context context) {
          return Arrays.stream(resolutions)
              .<Fit>mapToObj(classes -> new ClassPlanes(columns, classes))
              .toList();
        }
      };

  private final List<Column> sloped;
  private final ClassMeans means;
  private final int[][] members;
  private final int parameters;

  private ClassPlanes(List<Column> columns, int classes) {
    sloped = numeric(columns);
    means = new ClassMeans(Partition.grid(columns, classes));
    members = means.classes().members();
    int count = 0;
    for (int[] rows : members) {
      double[][] terms = terms(rows);
      count += 1 + new NormalEquations(NormalEquations.products(terms)).rank(terms.length);
    }
    parameters = count;
  }

  @Override
  public int parameters() {
    return parameters;
  }

  @Override
  public double[] residuals(double[] output) {
    double[] residuals = means.residuals(output);
    for (int[] rows : members) {
      double[][] terms = terms(rows);
      double[] centred = Parts.pick(residuals, rows);
      double[] sums = new double[terms.length];
      Arrays.setAll(sums, term -> NormalEquations.dot(terms[term], centred, rows.length));
      double[] slopes = new NormalEquations(NormalEquations.products(terms)).solve(sums);
      for (int term = 0; term < terms.length; term++) {
        for (int i = 0; i < rows.length; i++) {
          residuals[rows[i]] -= slopes[term] * terms[term][i];
        }
      }
    }
    return residuals;
  }

  /** The inputs that vary within a class, standardised there. */
  private double[][] terms(int[] rows) {
    double[][] terms = new double[sloped.size()][];
    int count = 0;
    for (Column column : sloped) {
      double[] values = Parts.pick(column.values(), rows);
      if (!Moments.isConstant(values)) {
        terms[count++] = Moments.standardised(values);
      }
    }
    return Arrays.copyOf(terms, count);
  }

  private static List<Column> numeric(List<Column> columns) {
    return columns.stream().filter(column -> !column.isCategorical()).toList();
  }
}
