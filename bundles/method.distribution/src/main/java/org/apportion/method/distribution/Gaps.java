package org.apportion.method.distribution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apportion.numerics.Ranks;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.NormalEquations;
import org.apportion.numerics.sample.Partition;

/**
 * How far a column's distribution within each class of rows lies from that over all rows: the
 * Kolmogorov-Smirnov distance, or for labels, which have no order, the largest difference in the
 * probability of any set of them.
 *
 * @param sizes each class's distance
 * @param shares each class's share of the rows
 */
record Gaps(double[] sizes, double[] shares) {
  static Gaps of(Column column, Partition classes) {
    byte[] once = new byte[column.rows()];
    Arrays.fill(once, (byte) 1);
    return of(column, classes, once);
  }

  /** The same in a resample, which holds each row so many times; the counts add up to the rows. */
  static Gaps of(Column column, Partition classes, byte[] counts) {
    int[] totals = new int[classes.count()];
    int[] classOf = classes.classOf();
    for (int row = 0; row < counts.length; row++) {
      totals[classOf[row]] += counts[row];
    }
    double[] steps = Arrays.stream(totals).mapToDouble(total -> 1.0 / Math.max(1, total)).toArray();
    return new Gaps(
        column.isCategorical()
            ? ofLabels(column, classOf, counts, steps)
            : ofNumbers(column, classOf, counts, steps),
        Arrays.stream(totals).mapToDouble(total -> (double) total / counts.length).toArray());
  }

  /** The mean over the classes, each weighted by its share. */
  double mean() {
    return NormalEquations.dot(sizes, shares, sizes.length);
  }

  double max() {
    return occupied().mapToDouble(each -> sizes[each]).max().orElseThrow();
  }

  /** The weighted median, interpolated so that classes of equal size give the usual one. */
  double median() {
    double below = 0;
    double lastMiddle = 0;
    double lastSize = 0;
    for (int each : Ranks.order(sizes)) {
      if (shares[each] > 0) {
        double middle = below + shares[each] / 2;
        if (middle >= 0.5) {
          return lastSize + (sizes[each] - lastSize) * (0.5 - lastMiddle) / (middle - lastMiddle);
        }
        below += shares[each];
        lastMiddle = middle;
        lastSize = sizes[each];
      }
    }
    return lastSize;
  }

  /** The distance between two classes, which the distribution over all rows divides. */
  double betweenTwo() {
    return occupied().count() == 2 ? sizes[0] + sizes[1] : Double.NaN;
  }

  private IntStream occupied() {
    return IntStream.range(0, sizes.length).filter(each -> shares[each] > 0);
  }

  /** A class is furthest below the whole just before one of its rows, and above it just after. */
  private static double[] ofNumbers(Column column, int[] classOf, byte[] counts, double[] steps) {
    int[] order = column.order();
    double[] sizes = new double[steps.length];
    double[] reached = new double[steps.length];
    double step = 1.0 / counts.length;
    int passed = 0;
    for (int level = 0; level < column.levels(); level++) {
      int from = column.start(level);
      int to = column.start(level + 1);
      double before = passed * step;
      for (int i = from; i < to; i++) {
        passed += counts[order[i]];
      }
      for (int i = from; i < to; i++) {
        int each = classOf[order[i]];
        double lag = before - reached[each];
        reached[each] += counts[order[i]] * steps[each];
        double lead = reached[each] - passed * step;
        if (lag > sizes[each] || lead > sizes[each]) {
          sizes[each] = Math.max(lag, lead);
        }
      }
    }
    return sizes;
  }

  private static double[] ofLabels(Column column, int[] classOf, byte[] counts, double[] steps) {
    double[] sizes = new double[steps.length];
    for (int level = 0; level < column.levels(); level++) {
      double[] within = new double[steps.length];
      double overall = 0;
      for (int i = column.start(level); i < column.start(level + 1); i++) {
        int row = column.order()[i];
        within[classOf[row]] += counts[row] * steps[classOf[row]];
        overall += (double) counts[row] / counts.length;
      }
      for (int each = 0; each < sizes.length; each++) {
        sizes[each] += Math.max(0, within[each] - overall);
      }
    }
    return sizes;
  }
}
