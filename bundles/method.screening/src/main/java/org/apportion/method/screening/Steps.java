package org.apportion.method.screening;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apportion.api.BadInputException;
import org.apportion.api.Factors;
import org.apportion.api.Law;
import org.apportion.api.Layout;
import org.apportion.api.Sample;
import org.apportion.numerics.law.Laws;

/**
 * The move of one group in each trajectory, as the inputs show it.
 *
 * @param rows the row that each move ends at
 * @param sizes its length in the unit cube; for a single factor, negative if it goes down
 */
record Steps(int[] rows, double[] sizes) {
  /** The layout's property that gives the length for factors whose law is only their column. */
  static final String LENGTH = "step";

  /** Labels are as far apart as the two values of a coin. */
  private static final double BETWEEN_LABELS = 0.5;

  static Steps of(Sample sample, Factors.Group group) {
    int size = sample.layout().blockSize();
    int[] members = group.members();
    int[] rows = new int[sample.blocks()];
    double[] sizes = new double[sample.blocks()];
    for (int factor : members) {
      double[] x = sample.input(factor);
      DoubleBinaryOperator length = length(sample.factors().get(factor).law(), sample.layout());
      for (int block = 0; block < rows.length; block++) {
        int row = moveIn(x, block * size, size);
        double step = row < 0 ? 0 : length.applyAsDouble(x[row - 1], x[row]);
        if (step == 0 || (factor != members[0] && row != rows[block])) {
          throw new BadInputException(
              "'%s' does not make one move with its group in trajectory %s"
                  .formatted(sample.factors().get(factor).name(), sample.blockNumber(block) + 1),
              "Declare the laws and the groups that the design was made with.");
        }
        rows[block] = row;
        sizes[block] += members.length == 1 ? step : Math.abs(step) / members.length;
      }
    }
    return new Steps(rows, sizes);
  }

  /** The first row of a block that differs from the one before it, or -1. */
  static int moveIn(double[] x, int start, int size) {
    for (int row = start + 1; row < start + size; row++) {
      if (x[row] != x[row - 1]) {
        return row;
      }
    }
    return -1;
  }

  private static DoubleBinaryOperator length(Law law, Layout layout) {
    if (law.kind() == Law.Kind.CATEGORICAL) {
      return (from, to) -> BETWEEN_LABELS;
    }
    if (Laws.isEmpirical(law) && layout.properties().containsKey(LENGTH)) {
      double stated = Double.parseDouble(layout.property(LENGTH));
      return (from, to) -> Math.copySign(stated, to - from);
    }
    DoubleUnaryOperator position = LawShapes.position(law);
    return (from, to) -> position.applyAsDouble(to) - position.applyAsDouble(from);
  }

  /** The elementary effects on an output. */
  double[] effects(double[] y) {
    double[] effects = new double[rows.length];
    Arrays.setAll(effects, i -> (y[rows[i]] - y[rows[i] - 1]) / sizes[i]);
    return effects;
  }
}
