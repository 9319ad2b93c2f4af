package org.apportion.method.conditional;

import java.util.Arrays;
import java.util.List;
import org.apportion.api.Context;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.Partition;

/** A constant in each class (PAMINA, section 4.1). */
record ClassMeans(Partition classes) implements Fit {
  static final Family FAMILY =
      new Family() {
        @Override
        public String unit() {
          return "number of classes";
        }

        @Override
        public int trusted() {
          return 8;
        }

        @Override
        public int finest(List<Column> columns, int parameters) {
          return Partition.finest(columns, parameters);
        }

        @Override
        public List<Fit> ladder(List<Column> columns, int[] resolutions, Context context) {
          return Arrays.stream(resolutions)
              .<Fit>mapToObj(classes -> new ClassMeans(Partition.grid(columns, classes)))
              .toList();
        }
      };

  @Override
  public int parameters() {
    return classes.count();
  }

  @Override
  public double[] residuals(double[] output) {
    double[] means = classes.means(output);
    double[] residuals = new double[output.length];
    Arrays.setAll(residuals, row -> output[row] - means[classes.classOf()[row]]);
    return residuals;
  }
}
