package org.apportion.numerics.sample;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Pairs of rows that agree in some factors as nearly as the sample allows, and so stand in for the
 * pairs of a pick-freeze design. Nearness is measured on ranks.
 *
 * @param first a row of each pair
 * @param second its neighbour
 */
public record Neighbours(int[] first, int[] second) {
  /** Labels lie so far apart that a row with the same labels is always the nearer. */
  private static final double LABEL_GAP = 1000;

  /** The noise that breaks ties, in ranks. */
  private static final double JITTER = 1e-3;

  /**
   * Gives rows a neighbour. Along one column that is the next row (Chatterjee 2021), or within a
   * level the next of a random cycle; along several it is the nearest (Azadkia and Chatterjee
   * 2021).
   *
   * @param pools sets of rows in random order; each row's neighbour comes from its own set
   * @param most how many rows of each set need a neighbour, where that takes a search
   */
  public static Neighbours find(
      List<Column> columns, List<int[]> pools, int most, SplittableRandom random) {
    IntStream.Builder first = IntStream.builder();
    IntStream.Builder second = IntStream.builder();
    for (int[] pool : pools) {
      int[] found =
          columns.size() == 1
              ? successors(columns.get(0), pool)
              : nearest(columns, pool, Math.min(most, pool.length), random);
      for (int i = 0; i < found.length; i++) {
        if (found[i] >= 0) {
          first.add(pool[i]);
          second.add(pool[found[i]]);
        }
      }
    }
    return new Neighbours(first.build().toArray(), second.build().toArray());
  }

  /**
   * The correlation of neighbours' values, 2 sum(a b) / sum(a^2 + b^2), for values with mean 0. It
   * estimates the share of their variance that the columns explain, and is 0 if all are 0.
   */
  public double correlation(double[] centred) {
    double products = 0;
    double squares = 0;
    for (int i = 0; i < first.length; i++) {
      double a = centred[first[i]];
      double b = centred[second[i]];
      products += a * b;
      squares += a * a + b * b;
    }
    return squares > 0 ? 2 * products / squares : 0;
  }

  /** Positions in the pool; -1 for the last row, and for one that is alone with its label. */
  private static int[] successors(Column column, int[] pool) {
    long[] keys = new long[pool.length];
    Arrays.setAll(keys, i -> ((long) column.level(pool[i]) << Integer.SIZE) + i);
    Arrays.sort(keys);
    int[] found = new int[pool.length];
    int start = 0;
    for (int i = 0; i < keys.length; i++) {
      boolean last = i + 1 == keys.length;
      int next = last ? -1 : (int) keys[i + 1];
      if (last || keys[i + 1] >> Integer.SIZE != keys[i] >> Integer.SIZE) {
        if (start < i) {
          next = (int) keys[start];
        } else if (column.isCategorical()) {
          next = -1;
        }
        start = i + 1;
      }
      found[(int) keys[i]] = next;
    }
    return found;
  }

  private static int[] nearest(
      List<Column> columns, int[] pool, int count, SplittableRandom random) {
    if (pool.length < 2) {
      return new int[0];
    }
    double[][] points = new double[pool.length][columns.size()];
    for (int axis = 0; axis < columns.size(); axis++) {
      Column column = columns.get(axis);
      for (int i = 0; i < pool.length; i++) {
        int level = column.level(pool[i]);
        double place =
            column.isCategorical()
                ? level * LABEL_GAP * column.rows()
                : ((double) column.start(level) + column.start(level + 1)) / 2;
        points[i][axis] = place + JITTER * random.nextDouble();
      }
    }
    KdTree tree = new KdTree(points);
    return IntStream.range(0, count).map(tree::nearest).toArray();
  }
}
