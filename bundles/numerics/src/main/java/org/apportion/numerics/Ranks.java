package org.apportion.numerics;

import java.util.SplittableRandom;

/** Orders, ranks and quantiles of columns without NaN. */
public final class Ranks {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private Ranks() {}

  /** The positions of the values in ascending order; equal values keep their order. */
  public static int[] order(double[] values) {
    int n = values.length;
    long[] keys = new long[n];
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      // Adding 0 turns -0 into 0. The flip makes the bits sort as the numbers do.
      long bits = Double.doubleToRawLongBits(values[i] + 0.0);
      keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
      order[i] = i;
    }
    // The JDK sorts positions only as boxed values, so this is a radix sort.
    long[] spareKeys = new long[n];
    int[] spareOrder = new int[n];
    for (int shift = 0; shift < Long.SIZE; shift += 2 * DIGIT_BITS) {
      sortByDigit(keys, order, spareKeys, spareOrder, shift);
      sortByDigit(spareKeys, spareOrder, keys, order, shift + DIGIT_BITS);
    }
    return order;
  }

  private static void sortByDigit(
      long[] keys, int[] order, long[] toKeys, int[] toOrder, int shift) {
    int[] starts = new int[DIGITS + 1];
    for (long key : keys) {
      starts[((int) (key >>> shift) & (DIGITS - 1)) + 1]++;
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (int i = 0; i < keys.length; i++) {
      int to = starts[(int) (keys[i] >>> shift) & (DIGITS - 1)]++;
      toKeys[to] = keys[i];
      toOrder[to] = order[i];
    }
  }

  /** Ranks from 1 to n; equal values share the mean of their ranks. */
  public static double[] of(double[] values) {
    int[] order = order(values);
    double[] ranks = new double[values.length];
    int start = 0;
    while (start < order.length) {
      int end = start + 1;
      while (end < order.length && values[order[end]] == values[order[start]]) {
        end++;
      }
      for (int i = start; i < end; i++) {
        ranks[order[i]] = (start + 1.0 + end) / 2;
      }
      start = end;
    }
    return ranks;
  }

  /** The p-quantile of sorted values by linear interpolation, as NumPy and R give by default. */
  public static double quantile(double[] sorted, double p) {
    double position = p * (sorted.length - 1);
    int below = (int) position;
    if (below >= sorted.length - 1 || sorted[below] == sorted[below + 1]) {
      return sorted[below];
    }
    double share = position - below;
    return (1 - share) * sorted[below] + share * sorted[below + 1];
  }

  /** The numbers 0 to n - 1 in a uniformly random order. */
  public static int[] shuffled(int n, SplittableRandom random) {
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
