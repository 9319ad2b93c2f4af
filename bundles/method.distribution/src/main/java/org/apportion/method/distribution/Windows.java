package org.apportion.method.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * For each bin of an axis, the bins around it over which counts are pooled.
 *
 * @param from the first bin of each window
 * @param to one past its last
 * @param rows the rows that it holds
 */
record Windows(int[] from, int[] to, int[] rows) {
  /** The widest windows reach over this share of the rows to each side. */
  private static final double WIDEST = 0.25;

  /** Each bin by itself. */
  static Windows single(int[] sizes) {
    return reaching(sizes, 0);
  }

  /**
   * Windows of halving width, down to single bins. Width is measured in rows between the middles of
   * bins, so a point mass stands alone in every window that is narrower than itself.
   */
  static List<Windows> halving(int[] sizes) {
    int rows = Arrays.stream(sizes).sum();
    double bin = (double) rows / sizes.length;
    List<Windows> all = new ArrayList<>();
    for (double reach = WIDEST * rows; reach > 0.75 * bin; reach /= 2) {
      // Half a bin more than a whole number, so that bins of slightly unequal size do not matter.
      all.add(reaching(sizes, (Math.rint(reach / bin) + 0.5) * bin));
    }
    all.add(single(sizes));
    return all;
  }

  private static Windows reaching(int[] sizes, double reach) {
    int[] starts = new int[sizes.length + 1];
    double[] middles = new double[sizes.length];
    for (int bin = 0; bin < sizes.length; bin++) {
      starts[bin + 1] = starts[bin] + sizes[bin];
      middles[bin] = starts[bin] + sizes[bin] / 2.0;
    }
    Windows windows =
        new Windows(new int[sizes.length], new int[sizes.length], new int[sizes.length]);
    int first = 0;
    int end = 0;
    for (int bin = 0; bin < sizes.length; bin++) {
      while (middles[bin] - middles[first] > reach) {
        first++;
      }
      while (end < sizes.length && middles[end] - middles[bin] <= reach) {
        end++;
      }
      windows.from[bin] = first;
      windows.to[bin] = end;
      windows.rows[bin] = starts[end] - starts[first];
    }
    return windows;
  }
}
