package org.apportion.method.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apportion.api.Context;
import org.apportion.api.Sample;
import org.apportion.numerics.Moments;
import org.apportion.numerics.Ranks;

/**
 * The runs in random order, dealt into folds. A fold's surrogate is fitted to the other folds, so
 * its residuals are honest whatever the learner chose.
 */
final class Folds {
  /** Fresh points that lead each fold's {@link #probed} points, the same for every fold. */
  static final int PROBES = 192;

  private static final int FEW_RUNS = 400;
  private static final int MOST_FITTED = 6000;
  private static final int MOST_USED = 200_000;

  /** The runs in use times the factors stay below this, unless all of them are fitted. */
  private static final int MOST_VALUES = 1_000_000;

  private final int[] order;
  private final Points points;
  private final int count;
  private final int[][] probes;

  Folds(Sample sample, Context context) {
    int factors = sample.factors().size();
    int most = Math.max(2 * MOST_FITTED, Math.min(MOST_USED, MOST_VALUES / factors));
    int[] shuffled = Ranks.shuffled(sample.rows(), context.random("folds", 0));
    order = Arrays.copyOf(shuffled, Math.min(most, shuffled.length));
    points = Points.of(sample, order);
    count = order.length <= FEW_RUNS ? 8 : 5;
    probes = new int[factors][];
    Arrays.setAll(probes, j -> context.random("probes", j).ints(PROBES, 0, order.length).toArray());
  }

  int count() {
    return count;
  }

  /** The runs in use. */
  Points points() {
    return points;
  }

  /** The standardised values of an output at the runs in use; 0 if it is constant over them. */
  double[] standardised(double[] output) {
    double[] used = inUse(output);
    return Moments.isConstant(used) ? new double[used.length] : Moments.standardised(used);
  }

  double[] inUse(double[] column) {
    return Vectors.pick(column, order);
  }

  int[] fitted(int fold) {
    return IntStream.range(0, order.length)
        .filter(i -> i % count != fold)
        .limit(MOST_FITTED)
        .toArray();
  }

  int[] held(int fold) {
    return IntStream.iterate(fold, i -> i < order.length, i -> i + count).toArray();
  }

  /** The probes, then the runs that a fold holds out. */
  Points probed(int fold) {
    int[] held = held(fold);
    List<Column> columns = new ArrayList<>();
    for (int factor = 0; factor < probes.length; factor++) {
      int[] rows = IntStream.concat(Arrays.stream(probes[factor]), Arrays.stream(held)).toArray();
      columns.add(points.column(factor).rows(rows));
    }
    return new Points(points.axes(), columns);
  }
}
