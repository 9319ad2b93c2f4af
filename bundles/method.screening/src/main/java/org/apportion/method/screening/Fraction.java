package org.apportion.method.screening;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apportion.api.Context;
import org.apportion.api.Layout;

/**
 * A regular two-level design of 2^m runs. Each factor has a column, a set of the m bits of the
 * run's number, and is high where an even number of those bits are set. The product of some factors
 * has the exclusive or of their columns, so effects with one column are aliases.
 */
record Fraction(int runs, int[] columns) {
  static final String KIND = "factorial";
  private static final String COLUMNS = "columns";

  /** Shortest words are searched for up to this length; longer ones hardly matter. */
  private static final int HIGHEST_RESOLUTION = 13;

  static Fraction of(Layout layout) {
    return new Fraction(
        layout.blockSize(),
        Pattern.compile(",")
            .splitAsStream(layout.property(COLUMNS))
            .mapToInt(Integer::parseInt)
            .toArray());
  }

  /** One block: without any one of its runs, the effects are no longer apart. */
  Layout layout() {
    String list = Arrays.stream(columns).mapToObj(String::valueOf).collect(Collectors.joining(","));
    return new Layout(KIND, runs, Map.of(COLUMNS, list, Layout.GRID, "true"));
  }

  boolean isFull() {
    return columns.length == Integer.numberOfTrailingZeros(runs);
  }

  boolean isHigh(int factor, int run) {
    return Integer.bitCount(columns[factor] & run) % 2 == 0;
  }

  /** The least number of factors whose product is constant; 0 for a full design, which has none. */
  int resolution() {
    // For each column, the fewest of the factors so far whose product has it.
    int[] fewest = new int[runs];
    Arrays.fill(fewest, 1, runs, runs);
    int shortest = runs;
    for (int column : columns) {
      shortest = Math.min(shortest, fewest[column] + 1);
      int[] before = fewest.clone();
      Arrays.setAll(fewest, other -> Math.min(before[other], before[other ^ column] + 1));
    }
    return isFull() ? 0 : shortest;
  }

  /**
   * The design of the highest resolution that a greedy search finds, for more runs than factors.
   */
  static Fraction search(int factors, int runs, Context context) {
    int bits = Integer.numberOfTrailingZeros(runs);
    for (int resolution = Math.min(bits + 1, HIGHEST_RESOLUTION); resolution > 3; resolution--) {
      for (boolean fewestWords : List.of(true, false)) {
        context.checkCancelled();
        int[] columns = grow(factors, runs, resolution, fewestWords);
        if (columns.length == factors) {
          return new Fraction(runs, columns);
        }
      }
    }
    // Columns with an odd number of bits come first, since no two of them make a third.
    int[] columns =
        IntStream.range(1, runs)
            .boxed()
            .sorted(
                Comparator.comparing((Integer column) -> Integer.bitCount(column) % 2 == 0)
                    .thenComparing(Integer::bitCount))
            .limit(factors)
            .mapToInt(Integer::intValue)
            .toArray();
    return new Fraction(runs, columns);
  }

  /**
   * Adds columns to those of a full design while some keep the resolution. Taking the one that
   * makes the fewest shortest words gives fewer aliases, but taking the first often gets further.
   */
  private static int[] grow(int factors, int runs, int resolution, boolean fewestWords) {
    // For each size and column, how many sets of so many factors have it as their product.
    double[][] sets = new double[resolution][runs];
    sets[0][0] = 1;
    int bits = Integer.numberOfTrailingZeros(runs);
    int[] columns = new int[factors];
    for (int factor = 0; factor < factors; factor++) {
      int column = factor < bits ? 1 << factor : next(sets, fewestWords);
      if (column == 0) {
        return Arrays.copyOf(columns, factor);
      }
      columns[factor] = column;
      for (int size = resolution - 1; size > 0; size--) {
        for (int other = 0; other < runs; other++) {
          sets[size][other] += sets[size - 1][other ^ column];
        }
      }
    }
    return columns;
  }

  /** A column that is no product of too few factors, or 0. */
  private static int next(double[][] sets, boolean fewestWords) {
    double[] words = sets[sets.length - 1];
    int best = 0;
    for (int column = 1; column < words.length; column++) {
      boolean free = true;
      for (int size = 1; size < sets.length - 1 && free; size++) {
        free = sets[size][column] == 0;
      }
      if (free && (best == 0 || (fewestWords && words[column] < words[best]))) {
        best = column;
      }
    }
    return best;
  }
}
