package org.apportion.report.html;

import java.util.Arrays;

/**
 * How much of a result a page holds. The page says what it has left out.
 *
 * @param outputs the most outputs, steps of series included
 * @param figures the most indices
 * @param runValues the most inputs and outputs of runs, counted one by one
 * @param curvePoints the most points of diagnostic curves
 */
record Room(int outputs, int figures, int runValues, int curvePoints) {
  static final Room FULL = new Room(500, 50_000, 180_000, 40_000);

  private static final int LEAST_FIGURES = 1000;

  /** Outputs give way last, when those that remain would have fewer figures each than this. */
  private static final int FIGURES_OF_AN_OUTPUT = 50;

  Room smaller() {
    int fewer = figures * 2 / 3;
    return new Room(
        Math.min(outputs, fewer / FIGURES_OF_AN_OUTPUT),
        fewer,
        runValues * 2 / 3,
        curvePoints * 2 / 3);
  }

  boolean isLeast() {
    return figures < LEAST_FIGURES;
  }

  /** The largest allowance that, given to each who needs it, keeps the total within the budget. */
  static int allowance(int[] needs, int budget) {
    int[] sorted = needs.clone();
    Arrays.sort(sorted);
    int left = budget;
    for (int i = 0; i < sorted.length; i++) {
      int even = left / (sorted.length - i);
      if (sorted[i] > even) {
        return even;
      }
      left -= sorted[i];
    }
    return Integer.MAX_VALUE;
  }
}
